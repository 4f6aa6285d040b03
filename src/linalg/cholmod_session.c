#include "linalg/cholmod_session.h"

#include <math.h>

_Static_assert(sizeof(SuiteSparse_long) == sizeof(mc_index), "CHOLMOD must have 64-bit indices");

void mc_cholmod_start(cholmod_common *common) {
  cholmod_l_start(common);
  common->print = 0;
  common->nmethods = 1;
  common->method[0].ordering = CHOLMOD_AMD;
}

mc_status mc_cholmod_status(const cholmod_common *common) {
  if (common->status == CHOLMOD_OUT_OF_MEMORY || common->status == CHOLMOD_TOO_LARGE)
    return MC_NO_MEMORY;
  return common->status == CHOLMOD_OK ? MC_OK : MC_NUMERICAL_FAILURE;
}

cholmod_sparse mc_cholmod_view(const mc_matrix *a, int stype) {
  return (cholmod_sparse){.nrow = (size_t)a->rows,
                          .ncol = (size_t)a->columns,
                          .nzmax = (size_t)mc_matrix_entries(a),
                          .p = (mc_index *)a->start,
                          .i = (mc_index *)a->index,
                          .x = (double *)a->value,
                          .stype = stype,
                          .itype = CHOLMOD_LONG,
                          .xtype = CHOLMOD_REAL,
                          .dtype = CHOLMOD_DOUBLE,
                          .packed = true};
}

/* CHOLMOD does not report a pivot that overflow has made NaN. */
static bool has_finite_pivots(const cholmod_factor *factor) {
  const double *value = factor->x;
  bool finite = true;
  if (factor->is_super) {
    const mc_index *first = factor->super, *rows = factor->pi, *start = factor->px;
    for (size_t s = 0; s < factor->nsuper; s++)
      for (mc_index j = 0; j < first[s + 1] - first[s]; j++)
        finite &= isfinite(value[start[s] + j * (rows[s + 1] - rows[s] + 1)]) != 0;
  } else {
    const mc_index *start = factor->p;
    for (size_t j = 0; j < factor->n; j++)
      finite &= isfinite(value[start[j]]) != 0;
  }
  return finite;
}

mc_status mc_cholmod_cholesky(const mc_matrix *a, const double *value, double shift,
                              const mc_control *control, cholmod_common *common,
                              cholmod_factor **factor) {
  cholmod_sparse view =
      mc_cholmod_view(&(mc_matrix){a->rows, a->columns, a->start, a->index, value}, 1);
  common->final_ll = true;
  *factor = cholmod_l_analyze(&view, common);
  MC_TRY(mc_cholmod_status(common));
  MC_TRY(mc_control_grace(control));
  cholmod_l_factorize_p(&view, (double[2]){shift, 0}, NULL, 0, *factor, common);
  MC_TRY(mc_cholmod_status(common));
  return has_finite_pivots(*factor) ? mc_control_grace(control) : MC_NUMERICAL_FAILURE;
}
