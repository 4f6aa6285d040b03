#include "linalg/dense_tail.h"

#include "linalg/square.h"

enum { BATCH = 128, ROWS_BETWEEN_CHECKS = 16 };

mc_status mc_dense_tail_create(mc_arena *arena, mc_index head, mc_index width,
                               mc_dense_tail *tail) {
  *tail = (mc_dense_tail){width, MC_NEW(arena, double, mc_times(head, width)),
                          MC_NEW(arena, double, mc_times(width, width)),
                          MC_NEW(arena, double, mc_times(width, BATCH)),
                          MC_NEW(arena, double, mc_times(width, width))};
  return mc_arena_status(arena);
}

/* Takes the terms of Z' D^-1 Z whose pivots have one sign from S. */
static mc_status subtract_rows(mc_dense_tail *tail, const mc_simplicial *head, double sign,
                               const mc_control *control) {
  const mc_index width = tail->width;
  mc_index count = 0;
  mc_fill(width * width, 0, tail->sum);
  for (mc_index j = 0; j < head->n; j++) {
    const double pivot = sign * head->value[head->start[j]];
    if (pivot < 0)
      continue;
    mc_copy(width, tail->z + j * width, tail->batch + count * width);
    mc_scale(width, 1 / sqrt(pivot), tail->batch + count * width);
    if (++count == BATCH) {
      mc_square_add_outer(width, count, tail->batch, tail->sum);
      count = 0;
      MC_TRY(mc_control_check(control));
    }
  }
  mc_square_add_outer(width, count, tail->batch, tail->sum);
  mc_add_scaled(width * width, -sign, tail->sum, tail->complement);
  return MC_OK;
}

/* Column k of the upper triangle becomes row k of L, followed by the pivot. */
static mc_status factor_complement(mc_dense_tail *tail, const bool *positive,
                                   const mc_control *control) {
  const mc_index width = tail->width;
  for (mc_index k = 0; k < width; k++) {
    MC_TRY(mc_control_check_every(control, k, ROWS_BETWEEN_CHECKS));
    double *row = tail->complement + k * width;
    for (mc_index i = 0; i < k; i++)
      row[i] -= mc_dot(i, tail->complement + i * width, row);
    for (mc_index i = 0; i < k; i++) {
      const double multiplier = row[i] / tail->complement[i * width + i];
      row[k] -= multiplier * row[i];
      row[i] = multiplier;
    }
    if (!isfinite(row[k]))
      return MC_NUMERICAL_FAILURE;
    row[k] = mc_guard_pivot(row[k], positive[k]);
  }
  return MC_OK;
}

mc_status mc_dense_tail_factor(mc_dense_tail *tail, const mc_simplicial *head,
                               const mc_matrix *upper, const bool *positive,
                               const mc_control *control) {
  const mc_index width = tail->width, n = head->n;
  mc_fill(n * width, 0, tail->z);
  mc_fill(width * width, 0, tail->complement);
  for (mc_index k = 0; k < width; k++) {
    const mc_column column = mc_matrix_column(upper, n + k);
    for (mc_index p = 0; p < column.count; p++) {
      const mc_index i = column.index[p];
      *(i < n ? tail->z + i * width + k : tail->complement + k * width + i - n) = column.value[p];
    }
  }
  for (mc_index j = 0; j < n; j++) {
    MC_TRY(mc_control_check_every(control, j, ROWS_BETWEEN_CHECKS));
    for (mc_index p = head->start[j] + 1; p < head->start[j] + head->count[j]; p++)
      mc_add_scaled(width, -head->value[p], tail->z + j * width, tail->z + head->index[p] * width);
  }
  MC_TRY(subtract_rows(tail, head, 1, control));
  MC_TRY(subtract_rows(tail, head, -1, control));
  return factor_complement(tail, positive + n, control);
}

void mc_dense_tail_solve(const mc_dense_tail *tail, const mc_simplicial *head, double *x) {
  const mc_index width = tail->width;
  double *rest = x + head->n;
  for (mc_index j = 0; j < head->n; j++)
    mc_add_scaled(width, -x[j], tail->z + j * width, rest);
  for (mc_index k = 0; k < width; k++)
    rest[k] -= mc_dot(k, tail->complement + k * width, rest);
  for (mc_index k = 0; k < width; k++)
    rest[k] /= tail->complement[k * width + k];
  for (mc_index k = width; k-- > 0;)
    mc_add_scaled(k, -rest[k], tail->complement + k * width, rest);
  for (mc_index j = 0; j < head->n; j++)
    x[j] -= mc_dot(width, tail->z + j * width, rest) / head->value[head->start[j]];
}
