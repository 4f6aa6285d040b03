#include "solver/short_step/barrier.h"

#include <math.h>

#include "cone/barrier.h"
#include "solver/short_step/barrier_system.h"

/* Up to this t, slacks are large enough to be computed from x. */
static const double last_fresh_t = 1e5;

mc_status mc_barrier_create(mc_arena *arena, const mc_program *program, const mc_control *control,
                            mc_work *work, mc_barrier *self) {
  const mc_index n = program->variables, bounded = mc_program_bounded(program);
  const mc_index conic = program->cone_rows.rows;
  *self = (mc_barrier){.program = program,
                       .control = control,
                       .work = work,
                       .point_size = 3 * bounded + conic,
                       .pull = MC_NEW(arena, double, bounded),
                       .cone_pull = MC_NEW(arena, double, conic),
                       .gradient = MC_NEW(arena, double, n),
                       .workspace = MC_NEW(arena, double, bounded + conic)};
  MC_TRY(mc_cone_product_create(arena, program->cone_count, program->cones, &self->cones));
  self->parameter = mc_cone_barrier_parameter(&self->cones);
  for (mc_index e = 0; e < bounded; e++)
    if (!mc_is_fixed(program, e))
      self->parameter += !isinf(program->lower[e]) + !isinf(program->upper[e]);
  self->parameter = mc_larger(1, self->parameter);
  return mc_barrier_system_create(arena, self);
}

void mc_barrier_release(mc_barrier *self) {
  mc_elimination_release(&self->elimination);
}

mc_status mc_path_point_create(mc_arena *arena, const mc_barrier *barrier, mc_path_point *point) {
  const mc_index bounded = mc_program_bounded(barrier->program);
  double *all = MC_NEW(arena, double, barrier->point_size);
  if (!all)
    return MC_NO_MEMORY;
  *point = (mc_path_point){.x = all,
                           .multipliers = all + barrier->program->variables,
                           .below = all + bounded,
                           .above = all + 2 * bounded,
                           .cone_slack = all + 3 * bounded};
  return MC_OK;
}

void mc_path_point_copy(const mc_barrier *barrier, const mc_path_point *from, mc_path_point *to) {
  to->t = from->t;
  mc_copy(barrier->point_size, from->x, to->x);
}

/* Adds what the vector v of variables adds to each slack. */
static void shift_slacks(const mc_barrier *self, const double *v, mc_path_point *point) {
  const mc_program *program = self->program;
  const mc_index n = program->variables, bounded = mc_program_bounded(program);
  double *change = self->workspace;
  mc_copy(n, v, change);
  mc_fill(bounded - n, 0, change + n);
  mc_matrix_multiply(&program->rows, 1, v, change + n);
  mc_add_scaled(bounded, 1, change, point->below);
  mc_add_scaled(bounded, -1, change, point->above);
  mc_matrix_multiply(&program->cone_rows, 1, v, point->cone_slack);
}

static void compute_slacks(const mc_barrier *self, mc_path_point *point) {
  const mc_program *program = self->program;
  for (mc_index e = 0; e < mc_program_bounded(program); e++) {
    point->below[e] = -program->lower[e];
    point->above[e] = program->upper[e];
  }
  mc_copy(self->cones.size, program->cone_offset, point->cone_slack);
  shift_slacks(self, point->x, point);
}

mc_status mc_barrier_move_to(mc_barrier *self, mc_path_point *point) {
  const mc_program *program = self->program;
  const mc_index n = program->variables;
  self->point = point;
  self->mu = 1 / mc_larger(1, point->t);
  self->is_factored = false;
  if (point->t <= last_fresh_t)
    compute_slacks(self, point);
  for (mc_index e = 0; e < mc_program_bounded(program); e++)
    if (mc_is_fixed(program, e))
      self->pull[e] = e < n ? 0 : point->multipliers[e - n];
    else if (point->below[e] > 0 && point->above[e] > 0)
      self->pull[e] = self->mu / point->below[e] - self->mu / point->above[e];
    else
      return MC_NUMERICAL_FAILURE;
  if (!mc_cone_barrier_at(&self->cones, point->cone_slack, self->mu, self->cone_pull,
                          self->workspace))
    return MC_NUMERICAL_FAILURE;
  for (mc_index j = 0; j < n; j++)
    self->gradient[j] = -self->pull[j];
  mc_matrix_multiply_transposed(&program->rows, -1, self->pull + n, self->gradient);
  mc_matrix_multiply_transposed(&program->cone_rows, -1, self->cone_pull, self->gradient);
  return MC_OK;
}

static void clear_right_side(mc_barrier *self) {
  mc_fill(self->rows.matrix.rows + self->rows.matrix.columns, 0, self->right);
}

mc_status mc_barrier_newton(mc_barrier *self, const double *weights, const double *tilt,
                            double *decrement) {
  const mc_program *program = self->program;
  const mc_index n = program->variables;
  clear_right_side(self);
  if (weights) {
    mc_program_linear(program, weights, self->right);
    mc_program_add_curvature(program, weights, self->point->x, self->right);
    mc_scale(n, -self->mu * self->point->t, self->right);
  }
  if (tilt)
    mc_add_scaled(n, -self->mu, tilt, self->right);
  mc_add_scaled(n, -1, self->gradient, self->right);
  for (mc_index e = 0; e < mc_program_bounded(program); e++)
    if (mc_is_fixed(program, e))
      self->right[mc_barrier_place(self, e)] = e < n ? 0 : self->point->above[e];
  MC_TRY(mc_barrier_system_solve(self, weights));
  *decrement = sqrt(mc_barrier_system_energy(self) / self->mu);
  return isfinite(*decrement) ? MC_OK : MC_NUMERICAL_FAILURE;
}

void mc_barrier_step(mc_barrier *self, mc_path_point *point) {
  const mc_program *program = self->program;
  const mc_index n = program->variables;
  for (mc_index e = 0; e < mc_program_bounded(program); e++)
    if (mc_is_fixed(program, e) && e < n)
      self->unknowns[e] = 0;
    else if (mc_is_fixed(program, e))
      point->multipliers[e - n] -= self->unknowns[mc_barrier_place(self, e)];
  mc_add_scaled(n, 1, self->unknowns, point->x);
  shift_slacks(self, self->unknowns, point);
}

mc_status mc_barrier_dual_norm(mc_barrier *self, const double *p, double *norm, bool *is_sound) {
  const mc_index n = self->program->variables;
  clear_right_side(self);
  mc_add_scaled(n, self->mu, p, self->right);
  MC_TRY(mc_barrier_system_solve(self, NULL));
  *norm = sqrt(mc_barrier_system_energy(self) / self->mu);
  *is_sound = *norm < 1e7 * (1 + mc_norm_inf(n, self->point->x)) * mc_norm_inf(n, p) &&
              *norm * *norm + 1e-3 >= 0.1 * fabs(mc_dot(n, p, self->unknowns));
  return MC_OK;
}

/* The duals are -F' / t, moved along the step to first order. With them the gradient of the
 * Lagrangian vanishes at the end of the step. */
void mc_barrier_export(mc_barrier *self, mc_solution *solution) {
  const mc_program *program = self->program;
  const mc_index n = program->variables, bounded = mc_program_bounded(program);
  const double per_t = 1 / (self->mu * self->point->t);
  mc_copy(n, self->point->x, solution->value);
  mc_add_scaled(n, 1, self->unknowns, solution->value);
  for (mc_index e = n; e < bounded; e++)
    solution->dual[e] = per_t * (self->pull[e] - self->unknowns[mc_barrier_place(self, e)]);
  mc_copy(self->cones.size, self->point->cone_slack, solution->cone_slack);
  mc_matrix_multiply(&program->cone_rows, 1, self->unknowns, solution->cone_slack);
  mc_kkt_rows_turn_back(&self->rows, self->unknowns + mc_barrier_place(self, bounded),
                        solution->cone_dual);
  for (mc_index i = 0; i < self->cones.size; i++)
    solution->cone_dual[i] = per_t * (self->cone_pull[i] - solution->cone_dual[i]);
  for (mc_index e = 0; e < bounded; e++) {
    const double distance = self->pull[e] > 0 ? self->point->below[e] : self->point->above[e];
    solution->side[e] = per_t * fabs(self->pull[e]) <= distance ? MC_BETWEEN
                        : self->pull[e] > 0                     ? MC_AT_LOWER
                                                                : MC_AT_UPPER;
  }
  solution->sides_kind = MC_SIDES_GUESSED;
}
