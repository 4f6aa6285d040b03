#include "linalg/definite.h"

#include <math.h>

#include "linalg/cholmod_session.h"
#include "linalg/square.h"
#include "linalg/vector.h"

/* The diagonal entry d of sign * a becomes  d * factor + floor. */
typedef struct {
  double sign, factor, floor;
} shift;

static mc_status try_dense(mc_arena *arena, const mc_matrix *a, shift s) {
  const mc_index n = a->rows;
  double *copy = MC_RESIZE(arena, double, NULL, mc_times(n, n));
  MC_TRY(mc_arena_status(arena));
  for (mc_index j = 0; j < n; j++) {
    for (mc_index p = j + j * n; p < (j + 1) * n; p++)
      copy[p] = s.sign * a->value[p];
    copy[j + j * n] = copy[j + j * n] * s.factor + s.floor;
  }
  return mc_square_cholesky_lower(n, copy, n) ? MC_OK : MC_NUMERICAL_FAILURE;
}

static mc_status try_sparse(mc_arena *arena, const mc_matrix *a, shift s,
                            const mc_control *control) {
  double *value = MC_NEW(arena, double, mc_matrix_entries(a));
  MC_TRY(mc_arena_status(arena));
  for (mc_index j = 0; j < a->columns; j++)
    for (mc_index p = a->start[j]; p < a->start[j + 1]; p++)
      value[p] = s.sign * a->value[p] * (a->index[p] == j ? s.factor : 1);
  cholmod_common common;
  mc_cholmod_start(&common);
  cholmod_factor *factor = NULL;
  const mc_status status = mc_cholmod_cholesky(a, value, s.floor, control, &common, &factor);
  cholmod_l_free_factor(&factor, &common);
  cholmod_l_finish(&common);
  return status;
}

/* MC_OK if the shifted matrix has a Cholesky factor, and MC_NUMERICAL_FAILURE if not. */
static mc_status try_cholesky(const mc_matrix *a, shift s, const mc_control *control) {
  MC_TRY(mc_control_grace(control));
  mc_arena arena = {0};
  const mc_status status =
      mc_matrix_is_dense(a) ? try_dense(&arena, a, s) : try_sparse(&arena, a, s, control);
  mc_arena_release(&arena);
  return status;
}

/* What Gershgorin's discs prove; MC_INDEFINITE where they prove nothing. */
static mc_definiteness by_dominance(const mc_matrix *a, double sign) {
  mc_definiteness result = MC_DEFINITE;
  for (mc_index j = 0; j < a->columns; j++) {
    const mc_column column = mc_matrix_column(a, j);
    const double diagonal = sign * mc_matrix_at(a, j, j);
    double radius = 0;
    for (mc_index p = 0; p < column.count; p++)
      radius += column.index[p] == j ? 0 : fabs(column.value[p]);
    if (radius > diagonal * (1 + 1e-12))
      return MC_INDEFINITE;
    if (radius >= diagonal * (1 - 1e-9))
      result = MC_SEMIDEFINITE;
  }
  return result;
}

mc_status mc_find_definiteness(const mc_matrix *a, double sign, const mc_control *control,
                               mc_definiteness *result) {
  *result = by_dominance(a, sign);
  if (*result != MC_INDEFINITE)
    return MC_OK;
  double smallest = INFINITY, largest = 0;
  for (mc_index j = 0; j < a->columns; j++) {
    smallest = mc_smaller(smallest, sign * mc_matrix_at(a, j, j));
    largest = mc_larger(largest, sign * mc_matrix_at(a, j, j));
  }
  mc_status status =
      smallest > 0 ? try_cholesky(a, (shift){sign, 1 - 1e-9, 0}, control) : MC_NUMERICAL_FAILURE;
  if (status == MC_OK)
    *result = MC_DEFINITE;
  else if (status == MC_NUMERICAL_FAILURE)
    status = try_cholesky(a, (shift){sign, 1 + 1e-8, 1e-14 * largest}, control);
  if (status == MC_OK && *result != MC_DEFINITE)
    *result = MC_SEMIDEFINITE;
  return status == MC_NUMERICAL_FAILURE ? MC_OK : status;
}
