#include "front/curve/curve.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "front/curve/corners.h"
#include "front/curve/refine.h"
#include "front/curve/selection.h"

/* Whether `point` is as good for a sample's weights as its own point, but for noise. */
static bool serves(const mc_sampler *s, const mc_sample *sample, const mc_point *point) {
  const mc_scaled *scaled = mc_pool_scaled(s->pool);
  double loss = 0, noise = 2 * sample->slack;
  for (int t = 0; t < 2; t++) {
    const mc_term *term = &s->model->program.terms[t];
    const double value = sample->point.values[t];
    loss += sample->weights[t] * (point->values[t] - value);
    noise +=
        fabs(sample->weights[t]) * (1e-10 * fabs(value - term->sign * term->constant) +
                                    16 * DBL_EPSILON * fabs(value) + 1e-15 * scaled->term_floor[t]);
  }
  return loss <= noise;
}

/* Objectives that do not conflict leave ends that differ by noise, which is no span. */
static void collapse_without_conflict(mc_sampler *s) {
  mc_chain *chain = &s->chain;
  const mc_sample *first = &chain->samples[0], *last = &chain->samples[chain->count - 1];
  const bool first_serves = serves(s, last, &first->point);
  if (!first_serves && !serves(s, first, &last->point))
    return;
  const mc_point point = first_serves ? first->point : last->point;
  for (mc_index i = 0; i < chain->count; i++)
    mc_sample_adopt(&chain->samples[i], &point);
  mc_chain_tidy(chain, 0);
}

static mc_status solve_anchors(mc_sampler *s, mc_index count, const double *anchors) {
  for (mc_index i = 0; i < count; i++) {
    mc_probe *probe = mc_sampler_plan(s, -1, anchors + 2 * i);
    if (!probe)
      return MC_NO_MEMORY;
    if (i == 0 || i == count - 1)
      probe->ties = anchors + 2 * (count - 1 - i);
  }
  MC_TRY(mc_sampler_run(s));
  mc_status verdict = MC_OK;
  for (mc_index i = 0; i < count; i++)
    if (verdict == MC_OK || verdict == MC_NUMERICAL_FAILURE)
      verdict = s->probes[i].status == MC_OK ? verdict : s->probes[i].status;
  MC_TRY(verdict == MC_NOT_EFFICIENT ? MC_UNBOUNDED : verdict);
  collapse_without_conflict(s);
  return MC_OK;
}

mc_curve_aim mc_curve_aim_of(const mc_program *program, const mc_front_options *options) {
  if (options->points > 0)
    return MC_CURVE_POINTS;
  if (options->tolerance > 0)
    return MC_CURVE_TOLERANCE;
  const bool is_mixed = program->term_count == 2 && mc_term_is_quadratic(&program->terms[0]) !=
                                                        mc_term_is_quadratic(&program->terms[1]);
  return is_mixed ? MC_CURVE_CORNERS : MC_CURVE_VERTICES;
}

static mc_index linear_term(const mc_sampler *s) {
  return mc_term_is_quadratic(&s->model->program.terms[0]) ? 1 : 0;
}

static mc_status sample_front(mc_sampler *s, mc_curve_aim aim, bool **chosen) {
  const mc_front_options *options = s->options;
  if (s->chain.points == 1)
    return MC_OK;
  if (aim == MC_CURVE_POINTS)
    return mc_spread(s, options->points, chosen);
  if (aim != MC_CURVE_CORNERS)
    return mc_refine(s, options->tolerance, options->spacing);
  MC_TRY(mc_sample_corners(s, linear_term(s)));
  return mc_refine(s, INFINITY, options->spacing);
}

/* Starts from all samples, and drops those that the options have no use for. */
static mc_status choose(mc_sampler *s, mc_curve_aim aim, bool **chosen) {
  const mc_front_options *options = s->options;
  *chosen = MC_NEW(&s->scratch, bool, s->chain.count);
  if (!*chosen)
    return MC_NO_MEMORY;
  memset(*chosen, true, (size_t)s->chain.count);
  if (aim == MC_CURVE_TOLERANCE)
    mc_choose_apart(&s->chain, options->tolerance, options->spacing, *chosen);
  if (aim == MC_CURVE_VERTICES && isinf(options->spacing))
    mc_choose_vertices(&s->chain, *chosen);
  if (aim == MC_CURVE_CORNERS && isinf(options->spacing))
    return mc_choose_corners(&s->chain, s->model, mc_pool_scaled(s->pool)->unit, linear_term(s),
                             *chosen);
  return MC_OK;
}

static bool meets_options(const mc_sampler *s, mc_curve_aim aim, const mc_front *front) {
  const mc_front_options *options = s->options;
  if (s->chain.points == 1)
    return true;
  if (aim == MC_CURVE_POINTS)
    return front->count == options->points;
  const double tolerance = aim == MC_CURVE_TOLERANCE ? options->tolerance
                           : aim == MC_CURVE_CORNERS ? INFINITY
                                                     : 1e-6;
  return front->error <= tolerance && front->spacing <= options->spacing * (1 + 1e-9);
}

static mc_status run(mc_sampler *s, mc_curve_aim aim, mc_index anchor_count, const double *anchors,
                     mc_front *front) {
  mc_status status = solve_anchors(s, anchor_count, anchors);
  const bool has_ends = s->chain.count >= anchor_count;
  bool *chosen = NULL;
  if (status == MC_OK)
    status = sample_front(s, aim, &chosen);
  if (mc_is_error(status) || status == MC_INFEASIBLE || status == MC_UNBOUNDED)
    return status;
  if (!chosen)
    MC_TRY(choose(s, aim, &chosen));
  mc_choose_at_most(&s->chain, s->options->max_points, chosen);
  MC_TRY(mc_chain_to_front(s->result, &s->chain, chosen, s->options->keep_x, front));
  if (!has_ends)
    front->error = INFINITY;
  if (status != MC_OK || meets_options(s, aim, front))
    return status;
  return front->count >= s->options->max_points ? MC_WORK_LIMIT : MC_NUMERICAL_FAILURE;
}

mc_status mc_curve_run(mc_arena *arena, const mc_model *model, mc_pool *pool,
                       const mc_front_options *options, mc_control *control, mc_index anchor_count,
                       const double *anchors, mc_front *front) {
  const mc_curve_aim aim = mc_curve_aim_of(&model->program, options);
  mc_sampler sampler = {.result = arena,
                        .model = model,
                        .pool = pool,
                        .control = control,
                        .options = options,
                        .keep_x = options->keep_x || aim == MC_CURVE_CORNERS};
  const mc_status status = run(&sampler, aim, anchor_count, anchors, front);
  mc_sampler_release(&sampler);
  return status;
}
