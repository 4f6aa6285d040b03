#include "descent/sqp_iteration.h"

#include <math.h>

#include "descent/line_search.h"
#include "descent/walls.h"
#include "linalg/vector.h"

enum { MOST_SHORT_STEPS = 4, MOST_IDLE_STEPS = 4 };
static const double first_penalty = 1e2, last_penalty = 1e8, least_radius = 1e-3;

/* The state of one solve. */
typedef struct {
  mc_sqp *sqp;
  const mc_aim *aim;
  mc_sqp_settings settings;
  double penalty;
  mc_index first; /* sqp->iterations when the solve began */
  bool exact;     /* B comes from the user's Hessians */
  bool restarted; /* B was reset, and no step since has been worth much */
  bool bundled;   /* kinks are suspected */
  bool unbundled; /* they were, but the answer lay on none */
  int short_steps;
  int idle_steps; /* in a row, that gained no more than rounding */
  bool done;
} descent_run;

/* The hard rows' violation in their units, at the site or after the subproblem's step. */
static double scaled_violation(const descent_run *run, bool after_step) {
  const mc_subproblem *sub = &run->sqp->sub;
  double sum = 0;
  for (mc_index r = 0; r < sub->row_count; r++) {
    const mc_row *row = &sub->rows[r];
    const double value = after_step ? row->reached : mc_aim_row(run->aim, r, run->sqp->site.values);
    sum += row->direction == 0 ? mc_row_violation(row, value) / row->unit : 0;
  }
  return sum;
}

static mc_status solve_subproblem(const descent_run *run) {
  mc_sqp *sqp = run->sqp;
  if (run->bundled)
    return mc_bundle_solve(&sqp->bundle, run->aim, &sqp->site, &sqp->curvature, &sqp->sub);
  return mc_subproblem_solve(&sqp->sub, sqp->site.x, &sqp->curvature);
}

/* Near feasibility the rows are first tried as they are. Otherwise they are elastic, and the
 * penalty rises until the step does a fair share towards feasibility. */
static mc_status find_step(descent_run *run) {
  mc_sqp *sqp = run->sqp;
  mc_subproblem *sub = &sqp->sub;
  const double violation = scaled_violation(run, false);
  if (violation < 1e-2 * mc_smaller(sub->radius, 1)) {
    sub->penalty = INFINITY;
    const mc_status status = solve_subproblem(run);
    if (status == MC_OK || mc_ends_run(status))
      return status;
  }
  for (;; run->penalty *= 100) {
    sub->penalty = run->penalty;
    MC_TRY(solve_subproblem(run));
    const double fair = 0.1 * mc_smaller(violation, sub->radius);
    if (scaled_violation(run, true) <= violation - fair + 1e-12 || run->penalty >= last_penalty)
      return MC_OK;
  }
}

/* Powell's rule: a price stays above its multiplier, and falls only slowly. */
static void update_prices(mc_sqp *sqp) {
  const mc_subproblem *sub = &sqp->sub;
  for (mc_index r = 0; r < sub->row_count; r++) {
    const mc_row *row = &sub->rows[r];
    const double unit_price = sub->scale / row->unit, needed = fabs(row->multiplier);
    const double wanted = 1.5 * needed + 1e-2 * unit_price;
    const double price = mc_larger(wanted, (sqp->prices[r] + wanted) / 2);
    sqp->prices[r] =
        row->direction > 0 ? 0 : mc_smaller(price, mc_larger(needed, sub->penalty * unit_price));
  }
}

/* The gradient of the Lagrangian, which is -Bd, in units and in the aim's scale. */
static double stationarity(mc_sqp *sqp) {
  const mc_functions *f = sqp->functions;
  for (mc_index j = 0; j < f->inputs; j++)
    sqp->moved[j] = sqp->step[j] / f->unit[j];
  const double *residual = mc_curvature_times(&sqp->curvature, sqp->moved);
  sqp->optimality = 0;
  for (mc_index j = 0; j < f->inputs; j++)
    sqp->optimality = mc_larger(sqp->optimality, fabs(residual[j]) * sqp->sub.scale / f->unit[j]);
  return mc_norm_inf(f->inputs, residual);
}

static bool can_bundle(const descent_run *run) {
  return !run->bundled && !run->unbundled && run->sqp->bundle.capacity > 0;
}

static mc_status start_bundle(descent_run *run) {
  mc_sqp *sqp = run->sqp;
  run->bundled = true;
  run->exact = false;
  mc_curvature_reset(&sqp->curvature);
  sqp->sub.radius = mc_larger(sqp->sub.radius, 0.1 * run->settings.radius);
  return mc_bundle_add(&sqp->bundle, sqp->functions, &sqp->site);
}

/* Away from kinks, gradients at the site itself give the more exact answer. */
static mc_status end_bundle(descent_run *run) {
  run->done = run->bundled = run->sqp->site.has_gradients = false;
  run->unbundled = true;
  return mc_site_differentiate(run->sqp->functions, &run->sqp->site);
}

/* No step helps. That may be the fault of B, of forward differences or of a kink. */
static mc_status get_unstuck(descent_run *run, bool plausible) {
  mc_sqp *sqp = run->sqp;
  const bool feasible = mc_infeasibility(sqp, run->aim, sqp->site.values) <= 10;
  if (!(plausible && feasible) && !run->settings.feasible && !run->bundled) {
    if (!run->restarted && (run->exact || !sqp->curvature.fresh)) {
      mc_curvature_reset(&sqp->curvature);
      run->restarted = true;
      run->exact = false;
      return MC_OK;
    }
    if (!sqp->functions->central && feasible) {
      sqp->functions->central = true;
      sqp->site.has_gradients = false;
      return mc_site_differentiate(sqp->functions, &sqp->site);
    }
    if (can_bundle(run))
      return start_bundle(run);
  }
  run->done = true;
  sqp->stalled = !plausible;
  return feasible ? MC_OK : MC_INFEASIBLE;
}

static double step_in_units(const mc_sqp *sqp) {
  const mc_functions *f = sqp->functions;
  double moved = 0;
  for (mc_index j = 0; j < f->inputs; j++)
    moved = mc_larger(moved, fabs(sqp->step[j]) / f->unit[j]);
  return moved;
}

static void update_radius(mc_sqp *sqp, double length) {
  const double moved = length * step_in_units(sqp);
  if (length < 1)
    sqp->sub.radius = mc_larger(least_radius, mc_larger(2 * moved, sqp->sub.radius / 10));
  else
    sqp->sub.radius = mc_larger(sqp->sub.radius, 3 * moved);
}

/* Cuts aim a little inside a limit, so the last step onto it may cost more than its price pays. */
static bool is_bundle_step_good(const descent_run *run, double enough) {
  const mc_sqp *sqp = run->sqp;
  if (!sqp->trial.finite)
    return false;
  const bool feasible = mc_infeasibility(sqp, run->aim, sqp->trial.values) <= 1;
  const bool lands =
      feasible && sqp->sub.radius < 1e-5 && mc_infeasibility(sqp, run->aim, sqp->site.values) > 1;
  return (feasible || !run->settings.feasible) &&
         mc_merit(sqp, run->aim, sqp->trial.values) <= enough + (lands ? 1e-7 * sqp->sub.scale : 0);
}

/* Along a kink the change in the gradient is mostly its jump. The `excess` of the penalty function
 * over its linear model shows the curvature in the step's direction instead. */
static void learn_from_values(mc_sqp *sqp, double excess) {
  const mc_functions *f = sqp->functions;
  for (mc_index j = 0; j < f->inputs; j++)
    sqp->moved[j] = sqp->step[j] / f->unit[j];
  mc_copy(f->inputs, mc_curvature_times(&sqp->curvature, sqp->moved), sqp->change);
  const double modelled = mc_dot(f->inputs, sqp->moved, sqp->change) * sqp->sub.scale / 2;
  mc_scale(f->inputs, mc_clamp(excess / modelled, 0.2, 10), sqp->change);
  mc_curvature_update(&sqp->curvature, sqp->moved, sqp->change);
}

/* A step that fails is not shortened, but adds a cut. The radius makes sure that this ends. */
static mc_status take_bundle_step(descent_run *run, double decrease) {
  mc_sqp *sqp = run->sqp;
  const double merit = mc_merit(sqp, run->aim, sqp->site.values), enough = merit - 0.01 * decrease;
  MC_TRY(mc_try_step(sqp, 1));
  if (!is_bundle_step_good(run, enough))
    MC_TRY(mc_restore_trial(sqp, run->aim, 1));
  if (sqp->trial.finite)
    MC_TRY(mc_bundle_add(&sqp->bundle, sqp->functions, &sqp->trial));
  const double moved = step_in_units(sqp);
  if (is_bundle_step_good(run, enough)) {
    sqp->sub.radius = mc_larger(sqp->sub.radius, 3 * moved);
    if (!sqp->bundle.leans)
      return mc_sqp_advance(sqp);
    learn_from_values(sqp, mc_merit(sqp, run->aim, sqp->trial.values) - merit + decrease);
    mc_sqp_exchange_sites(sqp);
    return MC_OK;
  }
  sqp->iterations++;
  sqp->sub.radius = mc_smaller(0.7 * sqp->sub.radius, 2 * moved);
  return mc_relative_step(sqp, sqp->step, 1) < MC_NEGLIGIBLE_STEP ? get_unstuck(run, false) : MC_OK;
}

static mc_status take_step(descent_run *run, double decrease, double residual) {
  mc_sqp *sqp = run->sqp;
  const double scale = sqp->sub.scale;
  double length;
  MC_TRY(mc_line_search(sqp, run->aim, decrease, run->settings.feasible, &length));
  if (sqp->met_gap && !run->settings.feasible &&
      mc_relative_step(sqp, sqp->step, length) < MC_NEGLIGIBLE_STEP) {
    mc_wall wall;
    MC_TRY(mc_walls_confine(sqp, &wall));
    sqp->walled = wall == MC_OBLIQUE_WALL;
    if (wall != MC_NO_WALL)
      return sqp->walled ? MC_NUMERICAL_FAILURE : MC_OK;
    length = 0;
  }
  const double gain =
      mc_merit(sqp, run->aim, sqp->site.values) - mc_merit(sqp, run->aim, sqp->trial.values);
  run->idle_steps = gain > mc_merit_noise(sqp, run->aim) ? 0 : run->idle_steps + (length > 0);
  if (length == 0 || run->idle_steps > MOST_IDLE_STEPS)
    return get_unstuck(run, decrease <= 1e-10 * scale && residual <= 1e-4);
  run->restarted = run->restarted && length * decrease <= 1e-7 * scale;
  update_radius(sqp, length);
  if (run->aim->power > 0) {
    mc_aim_norm_gradient(run->aim, sqp->trial.values, sqp->shift);
    mc_add_scaled(run->aim->objectives, -1, run->aim->cost, sqp->shift);
  }
  MC_TRY(mc_sqp_advance(sqp));
  run->short_steps += length < 1 && !sqp->met_gap;
  return run->short_steps > MOST_SHORT_STEPS && can_bundle(run) ? start_bundle(run) : MC_OK;
}

/* The subproblem was not solved. Cuts that nearly coincide can cause that. */
static mc_status do_without_step(descent_run *run) {
  if (run->bundled)
    return end_bundle(run);
  MC_TRY(get_unstuck(run, false));
  return run->done ? MC_NUMERICAL_FAILURE : MC_OK;
}

static mc_status iterate(descent_run *run) {
  mc_sqp *sqp = run->sqp;
  const mc_aim *aim = run->aim;
  mc_subproblem *sub = &sqp->sub;
  mc_aim_linearise(aim, &sqp->site, sub);
  const mc_status status = find_step(run);
  if (mc_ends_run(status))
    return status;
  if (status != MC_OK)
    return do_without_step(run);
  mc_copy(sqp->functions->variables, sub->step, sqp->step);
  mc_aim_weights(aim, sub, sqp->weights);
  update_prices(sqp);
  const double decrease = mc_predicted_decrease(sqp, aim), residual = stationarity(sqp);
  const double size = mc_relative_step(sqp, sqp->step, 1);
  if (mc_infeasibility(sqp, aim, sqp->site.values) <= 1) {
    /* A step that is worse than none proves nothing. */
    if (decrease < -1e-4 * sub->scale)
      return do_without_step(run);
    const double tolerance = mc_larger(run->settings.tolerance, run->bundled ? 1e-10 : 0);
    run->done = decrease <= tolerance * sub->scale &&
                (run->bundled ? residual <= 1e-3 : residual <= 3 * sqrt(tolerance) && !sub->cut);
    if (run->done)
      return MC_OK;
    if ((size <= MC_NEGLIGIBLE_STEP && decrease <= 1e-13 * sub->scale) ||
        decrease <= mc_merit_noise(sqp, aim) + 1e-22 * sub->scale)
      return get_unstuck(run, residual <= 1e-4);
  } else if (run->penalty >= last_penalty &&
             scaled_violation(run, true) > (1 - 1e-5) * scaled_violation(run, false)) {
    return get_unstuck(run, false);
  }
  MC_TRY(run->bundled ? take_bundle_step(run, mc_larger(decrease, 0))
                      : take_step(run, mc_larger(decrease, 0), residual));
  if (mc_sqp_has_run_away(sqp))
    return MC_UNBOUNDED;
  return run->exact && !run->done ? mc_sqp_take_hessians(sqp, 1e-6) : MC_OK;
}

static mc_status iterate_to_the_end(descent_run *run) {
  mc_sqp *sqp = run->sqp;
  const mc_index first = run->first;
  if (sqp->has_kinks && can_bundle(run))
    MC_TRY(start_bundle(run));
  MC_TRY(mc_site_differentiate(sqp->functions, &sqp->site));
  for (mc_index pass = 0; !run->done; pass++) {
    const mc_index before = sqp->iterations;
    if (before - first >= run->settings.most_iterations && pass > 0)
      return MC_WORK_LIMIT;
    MC_TRY(iterate(run));
    if (run->done && run->bundled && mc_bundle_drop_distant(&sqp->bundle, &sqp->site, &sqp->sub))
      run->done = sqp->stalled = false;
    if (run->done && run->bundled && !sqp->bundle.leans && run->settings.tolerance == 0)
      MC_TRY(end_bundle(run));
    if (run->settings.reports && sqp->iterations > before)
      MC_TRY(mc_sqp_report(sqp, sqp->iterations - first, sqp->optimality));
  }
  return MC_OK;
}

mc_status mc_sqp_iterate(mc_sqp *sqp, const mc_aim *aim, mc_sqp_settings settings, mc_index first,
                         mc_sqp_ending *ending) {
  mc_functions *f = sqp->functions;
  descent_run run = {
      sqp,      aim,
      settings, first_penalty,
      first,    .exact = sqp->curvature.matrix && aim->power == 0 && mc_functions_have_hessians(f)};
  if (!settings.warm) {
    mc_curvature_reset(&sqp->curvature);
    sqp->sub.sided_rows = -1;
  }
  sqp->sub.scale = mc_aim_scale(aim, sqp->span);
  sqp->sub.radius = settings.radius;
  sqp->stalled = sqp->walled = false;
  sqp->bundle.count = 0;
  mc_fill(sqp->sub.most_rows, 0, sqp->prices);
  const bool central = f->central;
  const mc_status status = iterate_to_the_end(&run);
  f->central = central;
  mc_fill(f->count, 0, sqp->shift);
  *ending = (mc_sqp_ending){.troubled = run.bundled || run.unbundled || sqp->stalled,
                            .on_kink = status == MC_OK && run.bundled && sqp->bundle.straddles};
  return status;
}
