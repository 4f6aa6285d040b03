#include "linalg/refinement.h"

#include <math.h>

/* Finds the next step, and its weighted image of length 1, at right angles to the earlier ones. */
static mc_status extend(mc_refinement *self, mc_index size, const double *weight, int k) {
  if (!self->steps[k]) {
    self->steps[k] = MC_NEW(self->arena, double, 2 * size);
    MC_TRY(mc_arena_status(self->arena));
    self->images[k] = self->steps[k] + size;
  }
  MC_TRY(mc_control_check(self->exact->control));
  double *step = self->steps[k], *image = self->images[k];
  for (mc_index i = 0; i < size; i++)
    step[i] = weight[i] > 0 ? self->residual[i] / weight[i] : 0;
  self->solves++;
  MC_TRY(mc_elimination_solve(self->elimination, self->factored, step));
  mc_saddle_system_multiply(self->exact, step, image);
  for (mc_index i = 0; i < size; i++)
    image[i] *= weight[i];
  for (int earlier = 0; earlier < k; earlier++) {
    const double overlap = mc_dot(size, image, self->images[earlier]);
    mc_add_scaled(size, -overlap, self->images[earlier], image);
    mc_add_scaled(size, -overlap, self->steps[earlier], step);
  }
  const double scale = 1 / sqrt(mc_dot(size, image, image));
  mc_scale(size, scale, image);
  mc_scale(size, scale, step);
  return MC_OK;
}

static void diagnose(mc_refinement *self, const double *weight, const double *x) {
  const mc_index sizes[] = {self->exact->rows.rows, self->exact->rows.columns};
  const double *exact[] = {self->exact->upper_diagonal, self->exact->lower_diagonal};
  const double *factored[] = {self->factored->upper_diagonal, self->factored->lower_diagonal};
  for (mc_index block = 0, i = 0; block < 2; block++)
    for (mc_index k = 0; k < sizes[block]; k++, i++) {
      const double bias =
          (factored[block][k] - exact[block][k]) * (block ? -x[i] : x[i]) * weight[i];
      self->bias[block] = mc_larger(self->bias[block], fabs(bias));
      self->noise[block] = mc_larger(self->noise[block], fabs(self->residual[i] - bias));
    }
}

mc_status mc_refinement_solve(mc_refinement *self, const double *right, const double *weight,
                              double *x) {
  const mc_index size = self->exact->rows.rows + self->exact->rows.columns;
  if (!self->residual)
    self->residual = MC_NEW(self->arena, double, size);
  MC_TRY(mc_arena_status(self->arena));
  MC_TRY(mc_control_check(self->exact->control));
  double *residual = self->residual;
  mc_copy(size, right, x);
  self->solves++;
  MC_TRY(mc_elimination_solve(self->elimination, self->factored, x));
  mc_saddle_system_multiply(self->exact, x, residual);
  for (mc_index i = 0; i < size; i++)
    residual[i] = (right[i] - residual[i]) * weight[i];
  self->error = mc_norm_inf(size, residual);
  if (self->error > 1)
    diagnose(self, weight, x);
  for (int k = 0, idle = 0; k < MC_REFINEMENT_STEPS && idle < 2 && self->error > 1; k++) {
    MC_TRY(extend(self, size, weight, k));
    const double length = mc_dot(size, residual, self->images[k]);
    if (!isfinite(length))
      break;
    idle = length * length < 0.1 * mc_dot(size, residual, residual) ? idle + 1 : 0;
    mc_add_scaled(size, length, self->steps[k], x);
    mc_add_scaled(size, -length, self->images[k], residual);
    self->error = mc_norm_inf(size, residual);
  }
  return isfinite(self->error) ? MC_OK : MC_NUMERICAL_FAILURE;
}
