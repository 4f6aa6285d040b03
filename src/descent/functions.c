#include "descent/functions.h"

#include <float.h>
#include <math.h>

#include "descent/differences.h"
#include "linalg/vector.h"

mc_index mc_source_length(const mc_source *source, mc_index inputs) {
  const mc_index each = 1 + (source->order > 0) * inputs + (source->order > 1) * inputs * inputs;
  return mc_times(source->rows, each);
}

mc_status mc_functions_open(mc_arena *arena, mc_control *control, mc_functions *f) {
  const mc_problem *problem = f->model->problem;
  f->control = control;
  f->variables = problem->variables;
  f->objectives = problem->objective_count;
  f->count = f->objectives + f->inequalities + f->equations;
  f->width = f->model->program.variables;
  mc_index longest = 0;
  for (mc_index s = 0; s < f->source_count; s++) {
    const mc_source *source = &f->sources[s];
    const mc_index length = mc_source_length(source, f->inputs);
    longest = mc_max(longest, length);
    if (source->probed)
      MC_TRY(mc_memo_add(&f->memo, mc_memo_key_of(s, f->inputs, f->start), length, source->probed));
  }
  f->lower = mc_duplicate(arena, f->variables, problem->lower);
  f->upper = mc_duplicate(arena, f->variables, problem->upper);
  f->results = MC_NEW(arena, double, longest);
  f->moved = MC_NEW(arena, double, f->variables);
  f->ahead = MC_NEW(arena, double, f->count);
  f->behind = MC_NEW(arena, double, f->count);
  return mc_arena_status(arena);
}

void mc_functions_close(mc_functions *functions) {
  mc_arena_release(&functions->memo.arena);
  functions->memo = (mc_memo){0};
}

mc_status mc_functions_call(mc_functions *f, mc_index s, const double *x, const double **results) {
  const mc_source *source = &f->sources[s];
  const mc_index length = mc_source_length(source, f->inputs);
  const mc_memo_key key = mc_memo_key_of(s, f->inputs, x);
  *results = mc_memo_find(&f->memo, key, length);
  if (*results)
    return MC_OK;
  *results = f->results;
  MC_TRY(mc_control_check(f->control));
  if (source->counted && f->calls >= f->most_calls) {
    f->exhausted = true;
    return MC_WORK_LIMIT;
  }
  f->calls += source->counted;
  MC_TRY(source->call(source, f->control, f->inputs, x, f->results));
  return mc_memo_add(&f->memo, key, length, f->results);
}

mc_status mc_site_create(mc_arena *arena, const mc_functions *f, mc_site *site) {
  *site = (mc_site){.x = MC_NEW(arena, double, f->variables),
                    .values = MC_NEW(arena, double, f->count),
                    .offsets = MC_NEW(arena, double, f->count),
                    .gradients = MC_NEW(arena, double, mc_times(f->count, f->width))};
  return mc_arena_status(arena);
}

static double sign_of(const mc_functions *f, mc_index i) {
  return i < f->objectives && f->model->problem->objectives[i].maximise ? -1 : 1;
}

mc_status mc_site_evaluate(mc_functions *f, mc_site *site) {
  for (mc_index j = 0; j < f->variables; j++)
    site->x[j] = mc_clamp(site->x[j], f->lower[j], f->upper[j]);
  site->finite = site->has_gradients = false;
  mc_fill(f->count, 0, site->values);
  if (!isfinite(mc_norm_inf(f->variables, site->x)))
    return MC_OK;
  MC_TRY(mc_model_evaluate(f->model, site->x, site->values));
  for (mc_index i = 0; f->width > f->variables && i < f->objectives; i++) {
    const mc_term *term = &f->model->program.terms[i];
    site->offsets[i] = term->sign * (term->constant + mc_dot(f->variables, term->linear, site->x)) -
                       site->values[i];
  }
  for (mc_index s = 0; s < f->source_count; s++) {
    const mc_source *source = &f->sources[s];
    const double *results;
    MC_TRY(mc_functions_call(f, s, site->x, &results));
    for (mc_index r = 0; r < source->rows; r++)
      site->values[source->first + r] += sign_of(f, source->first + r) * results[r];
  }
  site->finite = isfinite(mc_norm_inf(f->count, site->values));
  return MC_OK;
}

/* Differences stand in for derivatives that are missing or not finite, as that of sqrt at 0. */
static mc_status differentiate_source(mc_functions *f, mc_index s, mc_site *site) {
  const mc_source *source = &f->sources[s];
  double *gradients = site->gradients + source->first * f->width;
  const double *results;
  MC_TRY(mc_functions_call(f, s, site->x, &results));
  for (mc_index r = 0; r < source->rows; r++)
    if (source->order > 0)
      mc_copy(f->inputs, results + source->rows + r * f->inputs, gradients + r * f->width);
    else
      mc_fill(f->inputs, NAN, gradients + r * f->width);
  MC_TRY(mc_complete_by_differences(f, s, site->x, gradients));
  for (mc_index r = 0; r < source->rows; r++)
    mc_scale(f->inputs, sign_of(f, source->first + r), gradients + r * f->width);
  return MC_OK;
}

mc_status mc_site_differentiate(mc_functions *f, mc_site *site) {
  if (site->has_gradients)
    return MC_OK;
  mc_fill(f->count * f->width, 0, site->gradients);
  for (mc_index s = 0; s < f->source_count; s++)
    MC_TRY(differentiate_source(f, s, site));
  for (mc_index i = 0; i < f->objectives; i++) {
    const mc_term *term = &f->model->program.terms[i];
    mc_add_scaled(f->width, term->sign, term->linear, site->gradients + i * f->width);
  }
  site->has_gradients = true;
  return MC_OK;
}

bool mc_functions_have_hessians(const mc_functions *f) {
  for (mc_index s = 0; s < f->source_count; s++)
    if (f->sources[s].order < 2)
      return false;
  return true;
}

mc_status mc_functions_hessian(mc_functions *f, const double *x, const double *weights,
                               double *hessian) {
  const mc_index size = f->inputs * f->inputs;
  mc_fill(size, 0, hessian);
  for (mc_index s = 0; s < f->source_count; s++) {
    const mc_source *source = &f->sources[s];
    for (mc_index r = 0; r < source->rows; r++) {
      const double weight = weights[source->first + r] * sign_of(f, source->first + r);
      if (weight == 0)
        continue;
      const double *results;
      MC_TRY(mc_functions_call(f, s, x, &results));
      if (source->order > 1)
        mc_add_scaled(size, weight, results + source->rows * (1 + f->inputs) + r * size, hessian);
      else
        MC_TRY(mc_add_hessian_by_differences(f, s, r, x, weight, hessian));
    }
  }
  return MC_OK;
}

/* How many times more than usual rounding blurs a move of one unit in variable j. */
static double blur(const mc_functions *f, const double *x, mc_index j) {
  return mc_larger(f->roughness, fabs(x[j]) / f->unit[j]);
}

/* Wide bounds often say little about the size of a variable, so large guesses count by their root.
 * refit_scale.m judges this rule. */
double mc_functions_magnitude(const mc_functions *f, const double *x, mc_index j) {
  if (f->roughness > 0)
    return 0.3 * f->unit[j] * sqrt(blur(f, x, j));
  return mc_larger(fabs(x[j]), 0.1 * mc_smaller(f->unit[j], sqrt(f->unit[j])));
}

double mc_functions_noise(const mc_functions *f) {
  double most = 1;
  for (mc_index j = 0; f->roughness > 0 && j < f->inputs; j++)
    most = mc_larger(most, blur(f, f->start, j));
  return DBL_EPSILON * most;
}

double mc_functions_step(const mc_functions *f, const double *x, mc_index j, double relative) {
  if (f->roughness > 0)
    return 0.3 * f->unit[j] * relative * pow(blur(f, x, j), log(relative) / log(DBL_EPSILON));
  return relative * mc_functions_magnitude(f, x, j);
}

double mc_functions_slope(const mc_functions *f, const double *gradient) {
  double slope = 0;
  for (mc_index j = 0; j < f->variables; j++)
    if (f->lower[j] < f->upper[j])
      slope = mc_larger(slope, fabs(gradient[j]) * f->unit[j]);
  return slope;
}
