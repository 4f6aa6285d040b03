/* Both routes factor the matrix scaled to a unit diagonal, so that rank does not depend on units,
 * and yield R' with a column for each pivot. */
#include "linalg/root.h"

#include <math.h>

#include "linalg/cholmod_session.h"
#include "linalg/lapack.h"
#include "linalg/vector.h"

typedef struct {
  mc_arena arena;
  const mc_matrix *a;
  double sign;
  double *size; /* the root of each diagonal entry */
  mc_matrix transposed;
  const mc_control *control;
} rooting;

static double scaled_entry(const rooting *r, mc_index i, mc_index j, double value) {
  return r->size[i] > 0 && r->size[j] > 0 ? r->sign * value / r->size[i] / r->size[j] : 0;
}

/* Cholesky with pivoting, down to pivots of `tolerance`. MC_NUMERICAL_FAILURE if a pivot that was
 * mere rounding has blown up a column. */
static mc_status try_dense(rooting *r, double tolerance) {
  const mc_index n = r->a->rows;
  double *l = MC_NEW(&r->arena, double, mc_times(n, n));
  double *work = MC_NEW(&r->arena, double, 2 * n);
  int *order = MC_NEW(&r->arena, int, n);
  MC_TRY(mc_arena_status(&r->arena));
  for (mc_index j = 0; j < n; j++)
    for (mc_index i = j; i < n; i++)
      l[i + j * n] = scaled_entry(r, i, j, r->a->value[i + j * n]);
  MC_TRY(mc_control_grace(r->control));
  int rank = 0, info = 0;
  dpstrf_("L", &(int){(int)n}, l, &(int){(int)n}, order, &rank, &tolerance, work, &info, 1);
  double *lengths = work + n;
  mc_fill(n, 0, lengths);
  for (mc_index j = 0; j < rank; j++) {
    double *column = l + j * n;
    mc_copy(n, column, work);
    for (mc_index i = 0; i < n; i++) {
      lengths[i] += work[i] * work[i];
      column[order[i] - 1] = work[i] * r->size[order[i] - 1];
    }
  }
  if (info < 0 || !(mc_norm_inf(n, lengths) <= 1 + 1e3 * tolerance))
    return MC_NUMERICAL_FAILURE;
  return mc_matrix_dense(&r->arena, n, rank, l, &r->transposed);
}

/* Leaves out the columns that only the shift has made. Rows are not in order. */
static mc_status copy_factor(rooting *r, const cholmod_factor *factor, double shift) {
  const mc_index n = r->a->rows, *first = factor->p, *count = factor->nz, *row = factor->i,
                 *order = factor->Perm;
  const double *l = factor->x;
  mc_index *start = MC_NEW(&r->arena, mc_index, n + 1);
  mc_index *index = MC_NEW(&r->arena, mc_index, (mc_index)factor->nzmax);
  double *value = MC_NEW(&r->arena, double, (mc_index)factor->nzmax);
  MC_TRY(mc_arena_status(&r->arena));
  mc_index rank = 0, next = 0;
  for (mc_index j = 0; j < n; j++) {
    if (mc_norm_inf(count[j], l + first[j]) <= sqrt(100 * shift))
      continue;
    for (mc_index p = first[j]; p < first[j] + count[j]; p++, next++) {
      index[next] = order[row[p]];
      value[next] = l[p] * r->size[index[next]];
    }
    start[++rank] = next;
  }
  r->transposed = (mc_matrix){n, rank, start, index, value};
  return MC_OK;
}

/* Cholesky of the matrix plus `shift` times its diagonal. */
static mc_status try_sparse(rooting *r, double shift) {
  const mc_matrix *a = r->a;
  double *value = MC_NEW(&r->arena, double, mc_matrix_entries(a));
  MC_TRY(mc_arena_status(&r->arena));
  for (mc_index j = 0; j < a->columns; j++)
    for (mc_index p = a->start[j]; p < a->start[j + 1]; p++)
      value[p] = scaled_entry(r, a->index[p], j, a->value[p]);
  cholmod_common common;
  mc_cholmod_start(&common);
  common.final_asis = common.final_super = false;
  common.final_resymbol = true;
  cholmod_factor *factor = NULL;
  mc_status status = mc_cholmod_cholesky(a, value, shift, r->control, &common, &factor);
  if (status == MC_OK)
    status = copy_factor(r, factor, shift);
  cholmod_l_free_factor(&factor, &common);
  cholmod_l_finish(&common);
  return status;
}

static mc_status find_root(rooting *r, mc_arena *arena, mc_matrix *root) {
  static const double tolerances[] = {1e-14, 1e-12, 1e-10, 1e-7};
  r->size = MC_NEW(&r->arena, double, r->a->rows);
  MC_TRY(mc_arena_status(&r->arena));
  for (mc_index j = 0; j < r->a->rows; j++)
    r->size[j] = sqrt(mc_larger(0, r->sign * mc_matrix_at(r->a, j, j)));
  mc_status status = MC_NUMERICAL_FAILURE;
  for (int i = 0; i < 4 && status == MC_NUMERICAL_FAILURE; i++) {
    MC_TRY(mc_control_grace(r->control));
    status = (mc_matrix_is_dense(r->a) ? try_dense : try_sparse)(r, tolerances[i]);
  }
  MC_TRY(status);
  MC_TRY(mc_control_grace(r->control));
  mc_matrix with_zeros;
  MC_TRY(mc_matrix_transpose(&r->arena, &r->transposed, &with_zeros));
  MC_TRY(mc_control_grace(r->control));
  return mc_matrix_stack(arena, 1, &with_zeros, r->a->columns, root);
}

mc_status mc_matrix_root(mc_arena *arena, const mc_matrix *a, double sign,
                         const mc_control *control, mc_matrix *root) {
  rooting r = {.a = a, .sign = sign, .control = control};
  const mc_status status = find_root(&r, arena, root);
  mc_arena_release(&r.arena);
  return status;
}
