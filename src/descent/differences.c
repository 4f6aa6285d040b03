#include "descent/differences.h"

#include <math.h>

#include "linalg/vector.h"

/* The square, cube and fourth roots of the machine precision balance truncation and rounding. */
static const double forward_step = 1.5e-8, central_step = 6e-6, second_step = 1.2e-4;

/* A step in variable j that fits `times` times between x and a bound; upwards where it can. */
static double step_inside(const mc_functions *f, const double *x, mc_index j, double relative,
                          double times) {
  const double wanted = mc_functions_step(f, x, j, relative);
  const double above = (f->upper[j] - x[j]) / times, below = (x[j] - f->lower[j]) / times;
  if (above >= wanted || above >= below)
    return mc_smaller(wanted, above);
  return -mc_smaller(wanted, below);
}

/* The source's values with variable j moved by `step`, which becomes the move that was made: 0 if
 * a bound or a missing value prevents it. */
static mc_status values_beside(mc_functions *f, mc_index s, mc_index j, double *step,
                               double *values) {
  const double centre = f->moved[j];
  f->moved[j] = mc_clamp(centre + *step, f->lower[j], f->upper[j]);
  *step = f->moved[j] - centre;
  const double *results;
  mc_status status = mc_functions_call(f, s, f->moved, &results);
  f->moved[j] = centre;
  if (status == MC_OK && !isfinite(mc_norm_inf(f->sources[s].rows, results))) {
    *step = 0;
    status = mc_functions_call(f, s, f->moved, &results);
  }
  if (status == MC_OK)
    mc_copy(f->sources[s].rows, results, values);
  return status;
}

static mc_status complete_column(mc_functions *f, mc_index s, mc_index j, double *column) {
  const double *x = f->moved, wide = mc_functions_step(f, x, j, central_step);
  const bool central = f->central && x[j] - wide >= f->lower[j] && x[j] + wide <= f->upper[j];
  const double step = central ? wide : step_inside(f, x, j, forward_step, 1);
  double ahead = step;
  MC_TRY(values_beside(f, s, j, &ahead, f->ahead));
  double behind = central || ahead == 0 ? -step : 0;
  MC_TRY(values_beside(f, s, j, &behind, f->behind));
  for (mc_index r = 0; r < f->sources[s].rows; r++) {
    const double slope = (f->ahead[r] - f->behind[r]) / (ahead - behind);
    if (!isfinite(column[r * f->width]))
      column[r * f->width] = isfinite(slope) ? slope : 0;
  }
  return MC_OK;
}

mc_status mc_complete_by_differences(mc_functions *f, mc_index s, const double *x,
                                     double *gradients) {
  mc_copy(f->inputs, x, f->moved);
  for (mc_index j = 0; j < f->inputs; j++) {
    bool complete = true;
    for (mc_index r = 0; r < f->sources[s].rows; r++)
      complete = complete && isfinite(gradients[r * f->width + j]);
    if (!complete)
      MC_TRY(complete_column(f, s, j, gradients + j));
  }
  return MC_OK;
}

/* One of the source's results at x + a e_i + b e_j. */
static mc_status result_at(mc_functions *f, mc_index s, mc_index entry, const mc_index at[2],
                           const double steps[2], double *result) {
  const double saved[2] = {f->moved[at[0]], f->moved[at[1]]};
  for (int m = 0; m < 2; m++)
    f->moved[at[m]] = mc_clamp(f->moved[at[m]] + steps[m], f->lower[at[m]], f->upper[at[m]]);
  const double *results;
  const mc_status status = mc_functions_call(f, s, f->moved, &results);
  f->moved[at[0]] = saved[0];
  f->moved[at[1]] = saved[1];
  *result = status == MC_OK ? results[entry] : NAN;
  return status;
}

/* The change along variable at[0] of the slope along at[1]. The memo spares the repeated calls. */
static mc_status second_derivative(mc_functions *f, mc_index s, mc_index row, const mc_index at[2],
                                   double *derivative) {
  const bool has_slopes = f->sources[s].order > 0;
  const double a = step_inside(f, f->moved, at[0], has_slopes ? forward_step : second_step, 2);
  const double b = step_inside(f, f->moved, at[1], second_step, 2);
  const mc_index entry = has_slopes ? f->sources[s].rows + row * f->inputs + at[1] : row;
  const double corners[4][2] = {{0, 0}, {a, 0}, {0, b}, {a, b}};
  double at_corner[4] = {0};
  for (int c = 0; c < (has_slopes ? 2 : 4); c++)
    MC_TRY(result_at(f, s, entry, at, corners[c], &at_corner[c]));
  const double change = at_corner[1] - at_corner[0];
  *derivative = has_slopes ? change / a : (at_corner[3] - at_corner[2] - change) / (a * b);
  return MC_OK;
}

mc_status mc_add_hessian_by_differences(mc_functions *f, mc_index s, mc_index row, const double *x,
                                        double weight, double *hessian) {
  const mc_index n = f->inputs;
  mc_copy(n, x, f->moved);
  for (mc_index i = 0; i < n; i++) {
    MC_TRY(mc_control_check(f->control));
    for (mc_index j = 0; j <= i; j++) {
      double derivative;
      MC_TRY(second_derivative(f, s, row, (mc_index[]){i, j}, &derivative));
      hessian[i * n + j] += isfinite(derivative) ? weight * derivative : 0;
      hessian[j * n + i] = hessian[i * n + j];
    }
  }
  return MC_OK;
}
