#include "descent/aim.h"

#include <float.h>
#include <math.h>

#include "linalg/vector.h"

mc_status mc_aim_create(mc_arena *arena, mc_index objectives, mc_index most_rows, mc_aim *aim) {
  *aim = (mc_aim){.objectives = objectives,
                  .cost = MC_NEW(arena, double, objectives),
                  .mix = MC_NEW(arena, double, mc_times(objectives, most_rows)),
                  .lower = MC_NEW(arena, double, most_rows),
                  .upper = MC_NEW(arena, double, most_rows),
                  .direction = MC_NEW(arena, double, most_rows)};
  return mc_arena_status(arena);
}

void mc_aim_clear(mc_aim *aim) {
  aim->count = 0;
  mc_fill(aim->objectives, 0, aim->cost);
}

void mc_aim_add(mc_aim *aim, const double *mix, double direction, double upper) {
  const mc_index r = aim->count++;
  mc_copy(aim->objectives, mix, aim->mix + r * aim->objectives);
  aim->direction[r] = direction;
  aim->lower[r] = -INFINITY;
  aim->upper[r] = upper;
}

double mc_aim_row(const mc_aim *aim, mc_index r, const double *values) {
  if (r >= aim->count)
    return values[aim->objectives + r - aim->count];
  return mc_dot(aim->objectives, aim->mix + r * aim->objectives, values);
}

double mc_aim_level(const mc_aim *aim, const double *values) {
  double level = -INFINITY;
  for (mc_index r = 0; r < aim->count; r++)
    if (aim->direction[r] > 0)
      level = mc_larger(level, (mc_aim_row(aim, r, values) - aim->upper[r]) / aim->direction[r]);
  return level == -INFINITY ? 0 : level;
}

static double norm_at(const mc_aim *aim, const double *values) {
  double largest = 0, sum = 0;
  for (mc_index r = 0; r < aim->count; r++)
    largest = mc_larger(largest, fabs(mc_aim_row(aim, r, values) - aim->centre[r]));
  for (mc_index r = 0; largest > 0 && r < aim->count; r++)
    sum += pow(fabs(mc_aim_row(aim, r, values) - aim->centre[r]) / largest, aim->power);
  return largest * pow(sum, 1 / aim->power);
}

void mc_aim_norm_gradient(const mc_aim *aim, const double *values, double *gradient) {
  const double norm = norm_at(aim, values);
  mc_fill(aim->objectives, 0, gradient);
  for (mc_index r = 0; norm > 0 && r < aim->count; r++) {
    const double residual = mc_aim_row(aim, r, values) - aim->centre[r];
    mc_add_scaled(aim->objectives, copysign(pow(fabs(residual) / norm, aim->power - 1), residual),
                  aim->mix + r * aim->objectives, gradient);
  }
}

double mc_aim_value(const mc_aim *aim, const double *values) {
  return (aim->power > 0 ? norm_at(aim, values) : mc_dot(aim->objectives, aim->cost, values)) +
         mc_aim_level(aim, values);
}

static double spread(mc_index k, const double *mix, const double *span) {
  double sum = 0;
  for (mc_index i = 0; i < k; i++)
    sum += fabs(mix[i]) * span[i];
  return sum;
}

double mc_aim_spread(const mc_aim *aim, mc_index r, const double *span) {
  return spread(aim->objectives, aim->mix + r * aim->objectives, span);
}

double mc_aim_scale(const mc_aim *aim, const double *span) {
  const mc_index k = aim->objectives;
  double of_t = 0;
  for (mc_index r = 0; r < aim->count; r++)
    if (aim->direction[r] > 0 || aim->power > 0)
      of_t =
          mc_larger(of_t, mc_aim_spread(aim, r, span) / (aim->power > 0 ? 1 : aim->direction[r]));
  const double scale = spread(k, aim->cost, span) + of_t;
  return isnormal(scale) ? scale : 1;
}

static void mix_gradients(const mc_functions *f, const double *mix, const mc_site *site,
                          double *gradient) {
  mc_fill(f->width, 0, gradient);
  for (mc_index i = 0; i < f->objectives; i++)
    if (mix[i] != 0)
      mc_add_scaled(f->width, mix[i], site->gradients + i * f->width, gradient);
}

void mc_aim_gradient(const mc_aim *aim, const mc_functions *f, mc_index r, const mc_site *site,
                     double *gradient) {
  if (r < aim->count)
    mix_gradients(f, aim->mix + r * aim->objectives, site, gradient);
  else
    mc_copy(f->width, site->gradients + (f->objectives + r - aim->count) * f->width, gradient);
}

void mc_aim_linearise(const mc_aim *aim, const mc_site *site, mc_subproblem *sub) {
  const mc_functions *f = sub->functions;
  const double level = mc_aim_level(aim, site->values);
  if (aim->power > 0)
    mc_aim_norm_gradient(aim, site->values, aim->cost);
  mix_gradients(f, aim->cost, site, sub->cost);
  sub->row_count = aim->count + f->inequalities + f->equations;
  for (mc_index r = 0; r < sub->row_count; r++) {
    mc_row *row = &sub->rows[r];
    const mc_index constraint = r - aim->count;
    const double value = mc_aim_row(aim, r, site->values),
                 offset = mc_aim_row(aim, r, site->offsets);
    row->value = value + offset;
    mc_aim_gradient(aim, f, r, site, row->gradient);
    if (constraint < 0) {
      row->direction = aim->direction[r];
      row->lower = aim->lower[r];
      row->upper = aim->upper[r] + level * row->direction;
    } else {
      row->direction = row->upper = 0;
      row->lower = constraint < f->inequalities ? -INFINITY : 0;
    }
    const double unit = mc_larger(mc_functions_slope(f, row->gradient),
                                  mc_larger(fabs(offset), mc_row_violation(row, value)));
    const double level_unit =
        constraint < 0 ? 1e-4 * mc_aim_spread(aim, r, sub->span) : fabs(value);
    row->unit = isnormal(unit) ? unit : isnormal(level_unit) ? level_unit : 1;
    row->rounding = 0;
    for (mc_index j = 0; j < f->variables; j++)
      row->rounding += DBL_EPSILON * fabs(row->gradient[j] * site->x[j]);
  }
}

void mc_aim_weights(const mc_aim *aim, const mc_subproblem *sub, double *weights) {
  const mc_index k = aim->objectives;
  mc_copy(k, aim->cost, weights);
  for (mc_index r = 0; r < sub->row_count; r++)
    if (r < aim->count)
      mc_add_scaled(k, sub->rows[r].multiplier, aim->mix + r * k, weights);
    else
      weights[k + r - aim->count] = sub->rows[r].multiplier;
}
