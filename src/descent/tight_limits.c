#include "descent/tight_limits.h"

#include <math.h>

#include "linalg/vector.h"

/* In spans: the room that counts as none, and the gain that so little room cannot explain. */
static const double no_room = 1e-9, real_gain = 1e-3;

typedef struct {
  mc_sqp *sqp;
  const mc_aim *aim;
  mc_sqp_settings settings;
  mc_index last;  /* the value of sqp->iterations at which the limit is reached */
  mc_aim excess;  /* minimises the largest excess over the limits, in spans */
  mc_aim relaxed; /* the aim, with some room */
  double *x;
} rescue;

static bool is_limit(const mc_aim *aim, mc_index r) {
  return aim->direction[r] == 0 && isfinite(aim->upper[r]);
}

static bool has_only_upper_limits(const mc_aim *aim) {
  bool has_limit = false;
  for (mc_index r = 0; r < aim->count; r++) {
    if (isfinite(aim->lower[r]))
      return false;
    has_limit = has_limit || is_limit(aim, r);
  }
  return has_limit;
}

/* Spends at most a share of the iterations that are left. */
static mc_status solve(const rescue *r, const mc_aim *aim, mc_index divisor) {
  mc_sqp_settings settings = r->settings;
  settings.most_iterations = mc_max(r->last - r->sqp->iterations, 0) / divisor;
  return mc_sqp_solve(r->sqp, aim, settings);
}

static mc_status open_rescue(mc_arena *arena, rescue *r) {
  const mc_aim *aim = r->aim;
  r->x = mc_duplicate(arena, r->sqp->functions->variables, r->sqp->site.x);
  r->relaxed = *aim;
  r->relaxed.upper = mc_duplicate(arena, aim->count, aim->upper);
  MC_TRY(mc_aim_create(arena, aim->objectives, aim->count, &r->excess));
  for (mc_index i = 0; i < aim->count; i++) {
    const double *mix = aim->mix + i * aim->objectives;
    const double spread = is_limit(aim, i) ? mc_aim_spread(aim, i, r->sqp->span) : 0;
    mc_aim_add(&r->excess, mix, spread, is_limit(aim, i) ? aim->upper[i] : INFINITY);
  }
  r->settings.warm = false;
  return MC_OK;
}

/* The site meets the limits, and no point does so with room. It stands unless it has ties. */
static mc_status settle_ties(rescue *r, double excess) {
  mc_sqp *sqp = r->sqp;
  const double enough =
      mc_aim_value(r->aim, sqp->site.values) - real_gain * mc_aim_scale(r->aim, sqp->span);
  mc_copy(sqp->functions->variables, sqp->site.x, r->x);
  for (mc_index i = 0; i < r->aim->count; i++)
    r->relaxed.upper[i] += (excess + no_room) * r->excess.direction[i];
  const mc_status status = solve(r, &r->relaxed, 2);
  if (mc_sqp_must_end(sqp, status) || status == MC_UNBOUNDED)
    return status;
  if (mc_aim_value(r->aim, sqp->site.values) < enough &&
      (status == MC_OK || mc_aim_level(&r->excess, sqp->site.values) < 10 * no_room))
    return status;
  MC_TRY(mc_sqp_enter(sqp, r->x));
  return solve(r, &r->excess, 1);
}

static mc_status try_rescue(mc_arena *arena, rescue *r, mc_status failure) {
  mc_sqp *sqp = r->sqp;
  MC_TRY(open_rescue(arena, r));
  const double tolerance = r->settings.tolerance;
  r->settings.tolerance = 0;
  const mc_status status = solve(r, &r->excess, 2);
  r->settings.tolerance = tolerance;
  if (mc_sqp_must_end(sqp, status))
    return status;
  const double excess = mc_aim_level(&r->excess, sqp->site.values);
  if (status == MC_OK && fabs(excess) <= no_room)
    return settle_ties(r, excess);
  if (status == MC_OK && excess > 0)
    return MC_INFEASIBLE;
  if (status != MC_OK || failure == MC_WORK_LIMIT)
    MC_TRY(mc_sqp_enter(sqp, r->x));
  return solve(r, r->aim, 1);
}

mc_status mc_solve_within_limits(mc_sqp *sqp, const mc_aim *aim, mc_sqp_settings settings) {
  if (settings.feasible || !has_only_upper_limits(aim))
    return mc_sqp_solve(sqp, aim, settings);
  rescue r = {sqp, aim, settings, .last = sqp->iterations + settings.most_iterations};
  mc_status status = solve(&r, aim, 2);
  if (status == MC_OK || status == MC_UNBOUNDED || mc_sqp_must_end(sqp, status))
    return status;
  mc_arena arena = {0};
  status = try_rescue(&arena, &r, status);
  mc_arena_release(&arena);
  return status;
}
