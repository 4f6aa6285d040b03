#include "solver/short_step/barrier_system.h"

#include <math.h>

static const double absent = 1e60; /* the diagonal of an unknown that must stay zero */
/* In place of a zero diagonal. Refinement takes it out again. */
static const double free_regularisation = 1e-10, equation_regularisation = 1e-13;
static const double allowed_error = 1e-4;   /* of a solve, in the local norm */
static const double tolerated_excess = 100; /* over that, before a solve is tried again */
enum { ATTEMPTS = 6 };

static mc_status analyse(mc_arena *arena, mc_barrier *self, mc_index size) {
  const mc_program *program = self->program;
  const mc_index bounded = mc_program_bounded(program);
  mc_pivot_kind *pivots = MC_NEW(arena, mc_pivot_kind, size);
  MC_TRY(mc_arena_status(arena));
  for (mc_index j = 0; j < program->variables; j++)
    if (isinf(program->lower[j]) && isinf(program->upper[j]))
      pivots[j] = MC_PIVOT_TINY;
  for (mc_index e = program->variables; e < bounded + self->cones.size; e++)
    pivots[mc_barrier_place(self, e)] =
        e < bounded && mc_is_fixed(program, e) ? MC_PIVOT_TINY : MC_PIVOT_SAFE;
  return mc_elimination_create(&self->exact, pivots, false, &self->elimination);
}

mc_status mc_barrier_system_create(mc_arena *arena, mc_barrier *self) {
  const mc_program *program = self->program;
  MC_TRY(mc_kkt_rows_create(arena, program, &self->cones, &self->rows));
  const mc_index columns = self->rows.matrix.rows, size = columns + self->rows.matrix.columns;
  mc_matrix *hessians = MC_NEW(arena, mc_matrix, program->term_count);
  self->factors = MC_NEW(arena, double, program->term_count);
  double **vectors[] = {&self->diagonal,  &self->regularised_diagonal,
                        &self->right,     &self->weight,
                        &self->unknowns,  &self->residual,
                        &self->correction};
  for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++)
    *vectors[i] = MC_NEW(arena, double, size);
  MC_TRY(mc_arena_status(arena));
  mc_index count = 0;
  for (mc_index t = 0; t < program->term_count; t++)
    if (mc_term_is_quadratic(&program->terms[t]))
      hessians[count++] = program->terms[t].hessian;
  self->exact = self->regularised = (mc_saddle_system){count,          hessians,
                                                       self->factors,  self->rows.matrix,
                                                       self->diagonal, self->diagonal + columns,
                                                       self->control};
  self->regularised.upper_diagonal = self->regularised_diagonal;
  self->regularised.lower_diagonal = self->regularised_diagonal + columns;
  self->refinement = (mc_refinement){.arena = arena,
                                     .elimination = &self->elimination,
                                     .factored = &self->regularised,
                                     .exact = &self->exact};
  return analyse(arena, self, size);
}

/* A residual r against a diagonal d has the local norm r / sqrt(mu d). */
static void set_entry(mc_barrier *self, mc_index entry) {
  const mc_path_point *point = self->point;
  const bool is_row = entry >= self->program->variables;
  const double mu = self->mu, below = point->below[entry], above = point->above[entry];
  double diagonal = is_row ? 0 : absent, regularisation = equation_regularisation,
         least = 1e-8 * mu;
  if (!mc_is_fixed(self->program, entry)) {
    const double theta = mu / (below * below) + mu / (above * above);
    diagonal = !is_row ? theta : theta > 0 ? 1 / theta : absent;
    least = is_row ? 0 : mu / (1 + point->x[entry] * point->x[entry]);
    regularisation = theta > 0 || is_row ? 0 : free_regularisation * least / mu;
  }
  const mc_index place = mc_barrier_place(self, entry);
  self->diagonal[place] = diagonal + 1e-10 * regularisation;
  self->regularised_diagonal[place] = diagonal + regularisation;
  self->weight[place] =
      diagonal == absent ? 0 : 1 / (allowed_error * sqrt(mu * (diagonal + least)));
}

static void set_unit_entries(mc_barrier *self, mc_index first, mc_index end) {
  for (mc_index i = first; i < end; i++) {
    self->regularised_diagonal[i] = self->diagonal[i];
    self->weight[i] = 1 / (allowed_error * sqrt(self->mu * self->diagonal[i]));
  }
}

static void set_matrix(mc_barrier *self) {
  const mc_index n = self->program->variables, bounded = mc_program_bounded(self->program);
  const mc_index columns = self->rows.matrix.rows, cone_rows = mc_barrier_place(self, bounded);
  for (mc_index e = 0; e < bounded; e++)
    set_entry(self, e);
  mc_fill(columns - n, 1, self->diagonal + n);
  set_unit_entries(self, n, columns);
  mc_kkt_rows_update(&self->rows, self->program, self->diagonal + cone_rows);
  set_unit_entries(self, cone_rows, cone_rows + self->cones.size);
}

static mc_status factor(mc_barrier *self, double inflation) {
  self->work->factorizations++;
  self->work->effort += self->elimination.condensed.cost.factor;
  const mc_status status =
      mc_elimination_factor(&self->elimination, &self->regularised, 1 + inflation);
  self->is_factored = status == MC_OK;
  return status;
}

/* Adds the solution for `residual` to the unknowns, and finds what is really left. */
static mc_status improve(mc_barrier *self, mc_index size, double *error) {
  MC_TRY(mc_refinement_solve(&self->refinement, self->residual, self->weight, self->correction));
  mc_add_scaled(size, 1, self->correction, self->unknowns);
  mc_saddle_system_multiply(&self->exact, self->unknowns, self->residual);
  *error = 0;
  for (mc_index i = 0; i < size; i++) {
    self->residual[i] = self->right[i] - self->residual[i];
    *error = mc_larger(*error, fabs(self->residual[i]) * self->weight[i]);
  }
  return MC_OK;
}

/* Along a face that is nearly optimal, the Hessian's condition grows as t^2, and rounding decides
 * its small pivots. One that comes out too small ruins the solve; one that is too large, as a more
 * inflated diagonal makes it, only costs refinement. */
static mc_status solve_with_retries(mc_barrier *self) {
  const mc_index size = self->rows.matrix.rows + self->rows.matrix.columns;
  mc_status status = MC_NUMERICAL_FAILURE;
  double inflation = 1e-15, error = INFINITY;
  for (int attempt = 0; attempt < ATTEMPTS && !(error <= tolerated_excess); attempt++) {
    status = attempt == 0 && self->is_factored ? MC_OK : factor(self, inflation);
    inflation *= 10;
    mc_fill(size, 0, self->unknowns);
    mc_copy(size, self->right, self->residual);
    for (int pass = 0; pass < 3 && status == MC_OK && !(error <= tolerated_excess); pass++)
      status = improve(self, size, &error);
    if (status != MC_NUMERICAL_FAILURE)
      MC_TRY(status);
  }
  return status;
}

mc_status mc_barrier_system_solve(mc_barrier *self, const double *weights) {
  const mc_program *program = self->program;
  for (mc_index t = 0, count = 0; t < program->term_count; t++) {
    if (!mc_term_is_quadratic(&program->terms[t]))
      continue;
    const double share =
        weights ? self->mu * self->point->t * weights[t] * program->terms[t].sign : 0;
    self->is_factored &= self->factors[count] == share;
    self->factors[count++] = share;
  }
  if (!self->is_factored)
    set_matrix(self);
  return solve_with_retries(self);
}

/* A sum of squares, which no cancellation can spoil. */
double mc_barrier_system_energy(mc_barrier *self) {
  const mc_index n = self->program->variables;
  const double *unknowns = self->unknowns;
  mc_fill(n, 0, self->workspace);
  for (mc_index t = 0; t < self->exact.term_count; t++)
    if (self->factors[t] != 0)
      mc_matrix_multiply(&self->exact.terms[t], self->factors[t], unknowns, self->workspace);
  double energy = mc_larger(0, mc_dot(n, unknowns, self->workspace));
  for (mc_index i = 0; i < self->rows.matrix.rows + self->rows.matrix.columns; i++)
    energy += self->diagonal[i] * unknowns[i] * unknowns[i];
  return energy;
}
