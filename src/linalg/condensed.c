#include "linalg/condensed.h"

#include <string.h>

#include "linalg/square.h"

enum { DENSE_BATCH = 256, COLUMNS_BETWEEN_CHECKS = 8 };

static mc_factor_cost dense_cost(double n) {
  return (mc_factor_cost){60 * n + n * n * (1.5 + n / 120), 100 + 0.3 * n * n};
}

/* Adds the cost of factoring M, and of the complement that follows from it. */
static void add_cost(mc_condensed *self, double n, mc_factor_cost cost) {
  self->cost.factor += cost.factor;
  self->cost.solve += cost.solve;
  if (self->form == MC_FORM_QUASI_DEFINITE)
    return;
  const double kept = (double)self->kept_count;
  const double column = self->form == MC_FORM_DENSE ? n * n / 15 : cost.solve;
  self->cost.factor += kept * (column + kept * n / 8) + dense_cost(kept).factor;
  self->cost.solve += 0.3 * kept * n + dense_cost(kept).solve;
}

mc_status mc_condensed_plan(const mc_saddle_system *system, const bool *kept,
                            mc_condensed_form form, mc_condensed *self) {
  const mc_index m = system->rows.columns;
  const double n = (double)system->rows.rows;
  *self = (mc_condensed){.form = form};
  bool *own_kept = MC_NEW(&self->arena, bool, m);
  self->kept_rows = MC_NEW(&self->arena, mc_index, m);
  MC_TRY(mc_arena_status(&self->arena));
  for (mc_index i = 0; i < m; i++) {
    own_kept[i] = kept[i];
    if (kept[i])
      self->kept_rows[self->kept_count++] = i;
    else
      self->cost.solve += 4 + (double)mc_saddle_row(system, i).count;
  }
  MC_TRY(mc_normal_matrix_plan(&self->arena, system, own_kept, &self->normal));
  self->cost.factor = self->normal.cost;
  if (form == MC_FORM_DENSE)
    add_cost(self, n, dense_cost(n));
  return MC_OK;
}

/* Each kept row follows M as one more column, and ends with its diagonal. */
static mc_status analyse_sparse(mc_condensed *self, const mc_saddle_system *system) {
  const mc_index n = system->rows.rows;
  const mc_index rows = self->form == MC_FORM_QUASI_DEFINITE ? self->kept_count : 0;
  mc_index spare = rows, *index = NULL, *start = MC_NEW(&self->arena, mc_index, n + rows + 1);
  MC_TRY(mc_arena_status(&self->arena));
  for (mc_index k = 0; k < rows; k++)
    spare += mc_saddle_row(system, self->kept_rows[k]).count;
  MC_TRY(mc_normal_matrix_pattern(&self->arena, system, &self->normal, spare, start, &index));
  for (mc_index k = 0; k < rows; k++) {
    const mc_column row = mc_saddle_row(system, self->kept_rows[k]);
    memcpy(index + start[n + k], row.index, (size_t)row.count * sizeof(mc_index));
    index[start[n + k] + row.count] = n + k;
    start[n + k + 1] = start[n + k] + row.count + 1;
  }
  self->value = MC_NEW(&self->arena, double, start[n + rows]);
  MC_TRY(mc_arena_status(&self->arena));
  self->half = (mc_matrix){n + rows, n + rows, start, index, self->value};
  MC_TRY(mc_sparse_factor_create(&self->half, n, system->control, &self->sparse));
  self->cost.factor += 2 * (double)start[n + rows];
  add_cost(self, (double)n, mc_sparse_factor_cost(self->sparse));
  return MC_OK;
}

mc_status mc_condensed_analyse(mc_condensed *self, const mc_saddle_system *system) {
  const mc_index n = system->rows.rows, kept = self->kept_count;
  MC_TRY(mc_normal_matrix_prepare(&self->arena, system, &self->normal));
  self->unknowns = MC_NEW(&self->arena, double, n + kept);
  if (self->form != MC_FORM_QUASI_DEFINITE) {
    self->border = MC_NEW(&self->arena, double, mc_times(n, kept));
    self->complement = MC_NEW(&self->arena, double, mc_times(kept, kept));
  }
  if (self->form != MC_FORM_DENSE)
    return analyse_sparse(self, system);
  self->value = MC_NEW(&self->arena, double, mc_times(n, n));
  return mc_arena_status(&self->arena);
}

void mc_condensed_release(mc_condensed *self) {
  mc_sparse_factor_free(self->sparse);
  mc_arena_release(&self->arena);
  *self = (mc_condensed){0};
}

static mc_status solve_normal(mc_condensed *self, const mc_saddle_system *system, mc_index count,
                              double *x) {
  const mc_index n = system->rows.rows, batch = self->sparse ? 1 : DENSE_BATCH;
  for (mc_index k = 0; k < count; k += batch) {
    if (count > 1)
      MC_TRY(mc_control_check(system->control));
    if (self->sparse) {
      MC_TRY(mc_sparse_factor_solve(self->sparse, x + k * n));
    } else {
      mc_square_solve(n, self->value, true, mc_min(batch, count - k), x + k * n);
      mc_square_solve(n, self->value, false, mc_min(batch, count - k), x + k * n);
    }
  }
  return MC_OK;
}

static mc_status factor_complement(mc_condensed *self, const mc_saddle_system *system,
                                   double inflation) {
  const mc_index n = system->rows.rows, kept = self->kept_count;
  mc_fill(n * kept, 0, self->border);
  for (mc_index k = 0; k < kept; k++)
    mc_row_add(mc_saddle_row(system, self->kept_rows[k]), 1, self->border + k * n);
  MC_TRY(solve_normal(self, system, kept, self->border));
  for (mc_index k = 0; k < kept; k++) {
    MC_TRY(mc_control_check_every(system->control, k, COLUMNS_BETWEEN_CHECKS));
    double *column = self->complement + k * kept;
    for (mc_index i = 0; i <= k; i++)
      column[i] = mc_row_dot(mc_saddle_row(system, self->kept_rows[i]), self->border + k * n);
    column[k] = (column[k] + system->lower_diagonal[self->kept_rows[k]]) * inflation;
  }
  return mc_square_cholesky(kept, self->complement) ? MC_OK : MC_NUMERICAL_FAILURE;
}

mc_status mc_condensed_factor(mc_condensed *self, const mc_saddle_system *system,
                              double inflation) {
  const mc_index n = system->rows.rows;
  if (self->form == MC_FORM_DENSE) {
    MC_TRY(mc_normal_matrix_dense(system, &self->normal, inflation, self->value));
    if (!mc_square_cholesky(n, self->value))
      return MC_NUMERICAL_FAILURE;
  } else {
    MC_TRY(mc_normal_matrix_sparse(system, &self->normal, &self->half, inflation, self->value));
    for (mc_index k = 0; n + k < self->half.columns; k++) {
      const mc_column row = mc_saddle_row(system, self->kept_rows[k]);
      double *column = self->value + self->half.start[n + k];
      mc_copy(row.count, row.value, column);
      column[row.count] = -system->lower_diagonal[self->kept_rows[k]];
    }
    MC_TRY(mc_sparse_factor_compute(self->sparse, &self->half));
  }
  return self->complement ? factor_complement(self, system, inflation) : MC_OK;
}

static mc_status solve_bordered(mc_condensed *self, const mc_saddle_system *system) {
  const mc_index n = system->rows.rows, kept = self->kept_count;
  double *x = self->unknowns, *y = x + n;
  MC_TRY(solve_normal(self, system, 1, x));
  for (mc_index k = 0; k < kept; k++)
    y[k] = mc_row_dot(mc_saddle_row(system, self->kept_rows[k]), x) - y[k];
  mc_square_solve(kept, self->complement, true, 1, y);
  mc_square_solve(kept, self->complement, false, 1, y);
  for (mc_index k = 0; k < kept; k++)
    mc_add_scaled(n, -y[k], self->border + k * n, x);
  return MC_OK;
}

mc_status mc_condensed_solve(mc_condensed *self, const mc_saddle_system *system, double *upper,
                             double *lower) {
  const mc_index n = system->rows.rows, m = system->rows.columns;
  const bool *kept = self->normal.kept;
  double *x = self->unknowns;
  mc_copy(n, upper, x);
  for (mc_index i = 0, k = n; i < m; i++)
    if (kept[i])
      x[k++] = lower[i];
    else
      mc_row_add(mc_saddle_row(system, i), lower[i] / system->lower_diagonal[i], x);
  MC_TRY(self->complement ? solve_bordered(self, system) : mc_sparse_factor_solve(self->sparse, x));
  for (mc_index i = 0, k = n; i < m; i++)
    lower[i] =
        kept[i] ? x[k++]
                : (mc_row_dot(mc_saddle_row(system, i), x) - lower[i]) / system->lower_diagonal[i];
  mc_copy(n, x, upper);
  return MC_OK;
}
