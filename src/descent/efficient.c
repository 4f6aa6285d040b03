#include "descent/efficient.h"

#include <math.h>

#include "linalg/vector.h"

enum { MOST_ITERATIONS = 60 };
static const double no_weight = 1e-7, small_weight = 1e-4;

void mc_criteria_take_span(mc_criteria *criteria, const mc_sqp *sqp) {
  const mc_index k = sqp->functions->objectives;
  for (mc_index c = 0; c < criteria->count; c++) {
    criteria->span[c] = 0;
    for (mc_index i = 0; i < k; i++)
      criteria->span[c] += fabs(criteria->mix[c * k + i]) * sqp->span[i];
  }
}

/* The cost is `kept` times the weights, plus `added` for each scaled criterion that has none.
 * Returns how many those are. */
static mc_index set_cost(const mc_criteria *criteria, const double *weights, double kept,
                         double added, mc_aim *aim) {
  double total = 0;
  for (mc_index c = 0; c < criteria->count; c++)
    total += fabs(weights[c]) * criteria->span[c];
  mc_aim_clear(aim);
  mc_index unweighted = 0;
  for (mc_index c = 0; c < criteria->count; c++) {
    const bool has_none = weights[c] * criteria->span[c] <= no_weight * total;
    unweighted += has_none;
    mc_add_scaled(aim->objectives, has_none ? added / criteria->span[c] : kept * weights[c] / total,
                  criteria->mix + c * aim->objectives, aim->cost);
  }
  return unweighted;
}

/* Solves with a small weight on the unweighted criteria, then without. The result stands if it is
 * as good as the site was in the weighted ones, and better in the others. */
static mc_status follow_valley(mc_sqp *sqp, const mc_criteria *criteria, const double *weights,
                               mc_aim *aim, double *x, double *values) {
  mc_copy(sqp->functions->variables, sqp->site.x, x);
  mc_copy(aim->objectives, sqp->site.values, values);
  mc_sqp_settings settings = {.radius = 0.1, .most_iterations = MOST_ITERATIONS, .warm = true};
  set_cost(criteria, weights, 1, small_weight, aim);
  mc_curvature_rescale(&sqp->curvature, small_weight);
  mc_status status = mc_sqp_solve(sqp, aim, settings);
  set_cost(criteria, weights, 0, 1, aim);
  const double gain = mc_aim_value(aim, values) - mc_aim_value(aim, sqp->site.values);
  set_cost(criteria, weights, 1, 0, aim);
  if (!mc_sqp_must_end(sqp, status) && status != MC_UNBOUNDED)
    status = mc_sqp_solve(sqp, aim, settings);
  if (mc_sqp_must_end(sqp, status))
    return status;
  if (status == MC_UNBOUNDED)
    return MC_NOT_EFFICIENT;
  const double loss = mc_aim_value(aim, sqp->site.values) - mc_aim_value(aim, values);
  return status == MC_OK && gain > 0 && loss <= 1e-11 ? MC_OK : mc_sqp_enter(sqp, x);
}

mc_status mc_make_efficient(mc_sqp *sqp, const mc_criteria *criteria, const double *weights,
                            bool thorough, mc_aim *aim) {
  const mc_index unweighted = set_cost(criteria, weights, 0, 1, aim);
  if (unweighted == 0)
    return MC_OK;
  for (mc_index c = 0; c < criteria->count; c++) {
    const double *mix = criteria->mix + c * aim->objectives;
    mc_aim_add(aim, mix, 0, mc_dot(aim->objectives, mix, sqp->site.values));
  }
  const mc_sqp_settings settings = {
      .tolerance = 1e-11, .radius = 0.25, .most_iterations = MOST_ITERATIONS, .feasible = true};
  mc_status status = mc_sqp_solve(sqp, aim, settings);
  if (mc_sqp_must_end(sqp, status))
    return status;
  if (status == MC_UNBOUNDED)
    return MC_NOT_EFFICIENT;
  if (!thorough || unweighted == criteria->count || (status == MC_OK && !sqp->stalled))
    return MC_OK;
  mc_arena arena = {0};
  double *x = MC_NEW(&arena, double, sqp->functions->variables);
  double *values = MC_NEW(&arena, double, aim->objectives);
  status = arena.failed ? MC_NO_MEMORY : follow_valley(sqp, criteria, weights, aim, x, values);
  mc_arena_release(&arena);
  return status;
}
