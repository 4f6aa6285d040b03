#include "descent/line_search.h"

#include <float.h>
#include <math.h>

#include "linalg/vector.h"

enum { MOST_TRIALS = 40, MOST_FEASIBLE_TRIALS = 4, MOST_RESTORATIONS = 12 };
static const double sufficient_share = 1e-4, shortest_step = 1e-11;

/* Small against both the row's own size and 1, as far as rounding allows. */
static double tolerance_of(const mc_row *row) {
  const double limit = isfinite(row->upper) ? row->upper : isfinite(row->lower) ? row->lower : 0;
  return mc_clamp(1e-9, 1e-14 * row->unit, 1e-10 * row->unit) + 8 * DBL_EPSILON * fabs(limit) +
         row->rounding;
}

double mc_infeasibility(const mc_sqp *sqp, const mc_aim *aim, const double *values) {
  const bool conic = sqp->functions->model->program.cone_count > 0;
  double worst = 0;
  for (mc_index r = 0; r < sqp->sub.row_count; r++) {
    const mc_row *row = &sqp->sub.rows[r];
    /* Interior points are no more exact than this. */
    const double tolerance = tolerance_of(row) + (conic ? 1e-8 * row->unit : 0);
    if (row->direction == 0)
      worst = mc_larger(worst, mc_row_violation(row, mc_aim_row(aim, r, values)) / tolerance);
  }
  return worst;
}

static double priced_violation(const mc_sqp *sqp, const mc_aim *aim, const double *values) {
  double sum = 0;
  for (mc_index r = 0; r < sqp->sub.row_count; r++)
    sum += sqp->prices[r] * mc_row_violation(&sqp->sub.rows[r], mc_aim_row(aim, r, values));
  return sum;
}

double mc_merit(const mc_sqp *sqp, const mc_aim *aim, const double *values) {
  return mc_aim_value(aim, values) + priced_violation(sqp, aim, values);
}

double mc_predicted_decrease(const mc_sqp *sqp, const mc_aim *aim) {
  const mc_subproblem *sub = &sqp->sub;
  double change = mc_dot(sqp->functions->width, sub->cost, sub->step) + sub->t +
                  mc_dot(aim->objectives, aim->cost, sqp->site.offsets);
  for (mc_index r = 0; r < sub->row_count; r++)
    change += sqp->prices[r] * mc_row_violation(&sub->rows[r], sub->rows[r].reached);
  return priced_violation(sqp, aim, sqp->site.values) - change;
}

double mc_merit_noise(const mc_sqp *sqp, const mc_aim *aim) {
  double size = 0;
  for (mc_index i = 0; i < aim->objectives; i++)
    size += fabs(sqp->weights[i] * sqp->site.values[i]);
  return 4 * DBL_EPSILON * size;
}

double mc_relative_step(const mc_sqp *sqp, const double *step, double length) {
  double largest = 0;
  for (mc_index j = 0; j < sqp->functions->variables; j++)
    largest =
        mc_larger(largest, fabs(step[j]) / mc_functions_magnitude(sqp->functions, sqp->site.x, j));
  return length * largest;
}

/* A step that ends within rounding of a bound ends on it. Where the slope is infinite that matters:
 * x^0.25 is 1e-6 at x = 1e-24. */
static mc_status evaluate_trial(mc_sqp *sqp) {
  mc_functions *f = sqp->functions;
  double *x = sqp->trial.x;
  for (mc_index j = 0; j < f->variables; j++) {
    const double rounding = 16 * DBL_EPSILON * mc_functions_magnitude(f, sqp->site.x, j);
    if (x[j] - f->lower[j] <= rounding)
      x[j] = f->lower[j];
    else if (f->upper[j] - x[j] <= rounding)
      x[j] = f->upper[j];
  }
  return mc_site_evaluate(f, &sqp->trial);
}

static mc_status try_point(mc_sqp *sqp, const double *step, double length) {
  mc_copy(sqp->functions->variables, sqp->site.x, sqp->trial.x);
  mc_add_scaled(sqp->functions->variables, length, step, sqp->trial.x);
  return evaluate_trial(sqp);
}

mc_status mc_try_step(mc_sqp *sqp, double length) {
  return try_point(sqp, sqp->step, length);
}

/* The shortest move from the trial point that meets the hard rows, with the site's gradients. */
static mc_status solve_restoration(mc_sqp *sqp, const mc_aim *aim) {
  mc_subproblem *sub = &sqp->sub;
  mc_fill(sqp->functions->width, 0, sub->cost);
  for (mc_index r = 0; r < sub->row_count; r++) {
    mc_row *row = &sub->rows[r];
    row->value = mc_aim_row(aim, r, sqp->trial.values) + mc_aim_row(aim, r, sqp->trial.offsets);
    if (row->direction > 0) {
      row->direction = 0;
      row->upper = INFINITY;
    }
  }
  const mc_curvature identity = {.order = sqp->functions->variables, .multiple = 1};
  const double penalty = sub->penalty;
  sub->penalty = INFINITY;
  const mc_status status = mc_subproblem_solve(sub, sqp->trial.x, &identity);
  sub->penalty = penalty;
  mc_aim_linearise(aim, &sqp->site, sub);
  return status;
}

mc_status mc_restore_trial(mc_sqp *sqp, const mc_aim *aim, double goal) {
  double before = INFINITY;
  for (int i = 0; i < MOST_RESTORATIONS && sqp->trial.finite; i++) {
    const double violation = mc_infeasibility(sqp, aim, sqp->trial.values);
    if (violation <= goal || violation > 0.3 * before)
      break;
    before = violation;
    const mc_status status = solve_restoration(sqp, aim);
    if (status != MC_OK)
      return mc_ends_run(status) ? status : MC_OK;
    mc_add_scaled(sqp->functions->variables, 1, sqp->sub.step, sqp->trial.x);
    MC_TRY(evaluate_trial(sqp));
  }
  return MC_OK;
}

/* Fletcher's second-order correction: the subproblem again, with each row moved by what its linear
 * model missed at the full step. Without it, curved rows would refuse good steps. */
static mc_status try_correction(mc_sqp *sqp, const mc_aim *aim) {
  const mc_functions *f = sqp->functions;
  mc_subproblem *sub = &sqp->sub;
  for (mc_index r = 0; r < sub->row_count; r++)
    sub->rows[r].value = mc_aim_row(aim, r, sqp->trial.values) +
                         mc_aim_row(aim, r, sqp->trial.offsets) -
                         mc_dot(f->variables, sub->rows[r].gradient, sqp->step);
  const mc_status status = mc_subproblem_solve(sub, sqp->site.x, &sqp->curvature);
  mc_aim_linearise(aim, &sqp->site, sub);
  if (status != MC_OK)
    return mc_ends_run(status) ? status : MC_OK;
  for (mc_index j = 0; j < f->variables; j++)
    sqp->moved[j] = sub->step[j] - sqp->step[j];
  const double share = mc_relative_step(sqp, sqp->moved, 1) / mc_relative_step(sqp, sqp->step, 1);
  return share > 1e-6 && share < 0.7 ? try_point(sqp, sub->step, 1) : MC_OK;
}

/* How much the trial point raises the penalty function. */
static double rise_at_trial(const mc_sqp *sqp, const mc_aim *aim, bool feasible) {
  if (!sqp->trial.finite || (feasible && mc_infeasibility(sqp, aim, sqp->trial.values) > 1))
    return INFINITY;
  return mc_merit(sqp, aim, sqp->trial.values) - mc_merit(sqp, aim, sqp->site.values);
}

mc_status mc_line_search(mc_sqp *sqp, const mc_aim *aim, double decrease, bool feasible,
                         double *length) {
  const double noise = mc_merit_noise(sqp, aim);
  double t = 1;
  sqp->met_gap = false;
  for (int i = 0; i < (feasible ? MOST_FEASIBLE_TRIALS : MOST_TRIALS); i++) {
    const double allowed = (i == 0 ? noise : 0) - sufficient_share * t * decrease;
    *length = t;
    MC_TRY(mc_try_step(sqp, t));
    if (feasible)
      MC_TRY(mc_restore_trial(sqp, aim, 1));
    const double rise = rise_at_trial(sqp, aim, feasible);
    sqp->met_gap |= !sqp->trial.finite;
    if (rise <= allowed)
      return MC_OK;
    if (i == 0 && !feasible && sqp->trial.finite && sqp->sub.row_count > 0) {
      MC_TRY(try_correction(sqp, aim));
      if (rise_at_trial(sqp, aim, false) <= allowed)
        return MC_OK;
    }
    /* The minimiser of the parabola through what is known. */
    t *= isfinite(rise) ? mc_clamp(t * decrease / (2 * (rise + t * decrease)), 0.1, 0.5) : 0.25;
    if (t * decrease <= noise || mc_relative_step(sqp, sqp->step, t) < shortest_step)
      break;
  }
  *length = 0;
  return MC_OK;
}
