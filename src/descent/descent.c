#include "descent/descent.h"

#include <math.h>

#include "descent/direction.h"
#include "descent/line_search.h"
#include "linalg/vector.h"

enum { MOST_HALVINGS = 100, MOST_SQP_ITERATIONS = 500, MOST_SLOW_STEPS = 6 };
static const double critical_step = 1e-5; /* in units */

typedef struct {
  mc_arena *arena;
  const mc_descent_options *options;
  mc_sqp sqp;
  mc_criteria criteria;
  mc_aim aim;     /* a row for each criterion, with its value at the site as the limit */
  double *pace;   /* of each criterion: its direction in the quasi-Newton subproblem */
  double *slopes; /* the change that the model predicts for each */
  double *excess; /* of each over that, at the first trial point */
  mc_path *path;
  mc_index capacity; /* of its history */
  double tolerance;
  double reach;   /* the epsilon of Algorithm 5.7.4, as a distance */
  int slow_steps; /* in a row */
} descent;

static void linearise(descent *d, const double *pace) {
  mc_aim_clear(&d->aim);
  for (mc_index c = 0; c < d->criteria.count; c++) {
    const double *mix = d->criteria.mix + c * d->aim.objectives;
    mc_aim_add(&d->aim, mix, pace ? pace[c] : 1,
               mc_dot(d->aim.objectives, mix, d->sqp.site.values));
  }
  d->sqp.sub.scale = mc_aim_scale(&d->aim, d->sqp.span);
  mc_sqp_linearise_feasible(&d->sqp, &d->aim);
}

static double norm_of(const descent *d, const double *vector) {
  return sqrt(mc_dot(d->sqp.functions->variables, vector, vector));
}

/* The steepest direction for the present rows, and how steep it is. */
static mc_status find_steepest(descent *d, double sigma, double *steepness) {
  mc_subproblem *sub = &d->sqp.sub;
  const mc_gauge *gauge = d->options->gauge;
  MC_TRY(gauge ? mc_direction_by_gauge(sub, d->sqp.site.x, gauge)
               : mc_direction_steepest(sub, d->aim.count, d->sqp.site.x, sigma));
  *steepness = gauge ? mc_larger(-sub->t, 0) : norm_of(d, sub->step);
  return MC_OK;
}

static double shortest_gradient(const descent *d) {
  double shortest = INFINITY;
  for (mc_index c = 0; c < d->aim.count; c++) {
    const double norm = norm_of(d, d->sqp.sub.rows[c].gradient);
    shortest = norm > 0 ? mc_smaller(shortest, norm) : shortest;
  }
  return isfinite(shortest) ? shortest : 1;
}

/* Steps 2 and 3 of Algorithm 5.7.4: the direction also leads away from the nonlinear constraints
 * within reach, and that shrinks while the direction is not steep enough. */
static mc_status find_feasible_direction(descent *d) {
  mc_row *rows = d->sqp.sub.rows + d->aim.count;
  for (int i = 0; i < MOST_HALVINGS; i++, d->reach /= 2) {
    linearise(d, NULL);
    const double shortest = shortest_gradient(d);
    for (mc_row *row = rows; row < rows + d->sqp.functions->inequalities; row++) {
      const double norm = norm_of(d, row->gradient);
      if (row->value >= -d->reach * norm) {
        row->direction = norm / shortest;
        row->value = 0;
      }
    }
    double steepness;
    MC_TRY(find_steepest(d, 1, &steepness));
    if (steepness > d->reach * shortest)
      break;
  }
  return MC_OK;
}

static mc_status find_quasi_newton(descent *d) {
  mc_sqp *sqp = &d->sqp;
  linearise(d, d->pace);
  sqp->sub.scale = 1;
  if (!sqp->curvature.matrix && mc_direction_is_free(&sqp->sub, d->aim.count))
    return mc_direction_by_dual(&sqp->sub, sqp->curvature.multiple, 1);
  return mc_subproblem_solve(&sqp->sub, sqp->site.x, &sqp->curvature);
}

/* The subproblem holds the exact steepest direction. */
static mc_status find_direction(descent *d) {
  mc_sqp *sqp = &d->sqp;
  double steepness;
  if (d->options->method == MC_QUASI_NEWTON)
    MC_TRY(find_quasi_newton(d));
  else if (d->options->method == MC_NEWTON)
    MC_TRY(mc_direction_newton(sqp, &d->aim));
  else if (sqp->functions->inequalities > 0)
    MC_TRY(find_feasible_direction(d));
  else if (d->options->sigma < 1 && !d->options->gauge)
    MC_TRY(find_steepest(d, d->options->sigma, &steepness));
  mc_copy(sqp->functions->variables, sqp->sub.step, sqp->step);
  mc_aim_weights(&d->aim, &sqp->sub, sqp->weights);
  for (mc_index c = 0; c < d->aim.count; c++)
    d->slopes[c] = sqp->sub.rows[c].reached - d->aim.upper[c];
  mc_sqp_linearise_feasible(sqp, &d->aim);
  return MC_OK;
}

/* The Armijo rule (5.12). `length` is 0 where no step satisfies it. */
static mc_status search_line(descent *d, double *length) {
  mc_sqp *sqp = &d->sqp;
  const bool restores = d->options->method != MC_STEEPEST_DESCENT || sqp->functions->equations > 0;
  mc_fill(d->aim.count, 0, d->excess);
  *length = 1;
  for (int i = 0; i < MOST_HALVINGS && mc_relative_step(sqp, sqp->step, *length) > 1e-14; i++) {
    MC_TRY(mc_try_step(sqp, *length));
    if (restores)
      MC_TRY(mc_restore_trial(sqp, &d->aim, 1e-4));
    const double allowed = restores ? 1 : mc_infeasibility(sqp, &d->aim, sqp->site.values);
    const bool feasible =
        sqp->trial.finite && mc_infeasibility(sqp, &d->aim, sqp->trial.values) <= allowed;
    bool falls = feasible, moves = false;
    for (mc_index c = 0; feasible && c < d->aim.count; c++) {
      const double change = mc_aim_row(&d->aim, c, sqp->trial.values) - d->aim.upper[c];
      d->excess[c] = change - *length * d->slopes[c];
      falls = falls && change <= d->options->beta * *length * mc_smaller(d->slopes[c], 0);
      moves = moves || change < 0;
    }
    if (falls && moves)
      return MC_OK;
    *length /= 2;
  }
  *length = 0;
  return MC_OK;
}

/* One B serves all criteria, so each is asked to fall in proportion to its curvature. Otherwise the
 * most curved one would cut every step short. The multipliers keep their size. */
static void set_pace(descent *d, const double *multipliers) {
  double largest = 0, sum = 0;
  for (mc_index c = 0; c < d->aim.count; c++)
    largest = mc_larger(largest, d->excess[c] / d->criteria.span[c]);
  if (largest < 1e-13)
    return;
  for (mc_index c = 0; c < d->aim.count; c++) {
    d->excess[c] = mc_larger(d->excess[c], 1e-3 * largest * d->criteria.span[c]);
    sum += multipliers[c] * d->excess[c];
  }
  for (mc_index c = 0; sum > 0 && c < d->aim.count; c++)
    d->pace[c] = d->excess[c] / sum;
}

static mc_status take_step(descent *d, bool *moved) {
  mc_sqp *sqp = &d->sqp;
  const mc_status status = find_direction(d);
  *moved = false;
  if (status != MC_OK)
    return mc_sqp_must_end(sqp, status) ? status : MC_OK;
  const bool cut = sqp->sub.cut;
  double *multipliers = d->slopes + d->aim.count, length;
  for (mc_index c = 0; c < d->aim.count; c++)
    multipliers[c] = sqp->sub.rows[c].multiplier;
  MC_TRY(search_line(d, &length));
  *moved = length > 0;
  if (!*moved)
    return MC_OK;
  sqp->sub.radius *= cut && length == 1 ? 4 : 1;
  if (d->options->method != MC_QUASI_NEWTON) {
    mc_sqp_exchange_sites(sqp);
    return MC_OK;
  }
  d->slow_steps =
      mc_relative_step(sqp, sqp->step, length) < 1e-8 || length < 1e-2 ? d->slow_steps + 1 : 0;
  set_pace(d, multipliers);
  return mc_sqp_advance(sqp);
}

static mc_status record(descent *d) {
  const mc_functions *f = d->sqp.functions;
  mc_path *path = d->path;
  if (path->length == d->capacity) {
    d->capacity = 2 * d->capacity + 16;
    double *history =
        MC_RESIZE(d->arena, double, path->history, mc_times(d->capacity, f->objectives));
    MC_TRY(mc_arena_status(d->arena));
    path->history = history;
  }
  mc_copy(f->variables, d->sqp.site.x, path->x);
  mc_copy(f->objectives, d->sqp.site.values, path->history + path->length++ * f->objectives);
  path->criticality = NAN;
  return MC_OK;
}

/* The criticality stays NaN where the solver cannot find it. */
static mc_status measure(descent *d) {
  MC_TRY(mc_site_differentiate(d->sqp.functions, &d->sqp.site));
  linearise(d, NULL);
  d->sqp.sub.penalty = INFINITY;
  const mc_status status = find_steepest(d, 1, &d->path->criticality);
  return mc_ends_run(status) ? status : MC_OK;
}

/* Widens the span of each objective whose magnitude has grown by far more. True if there was one.
 */
static bool outgrow_spans(descent *d) {
  mc_sqp *sqp = &d->sqp;
  bool grew = false;
  for (mc_index i = 0; i < sqp->functions->objectives; i++) {
    const double change = fabs(sqp->site.values[i]) - fabs(d->path->history[i]);
    if (change > 1e6 * sqp->span[i]) {
      sqp->span[i] = change;
      grew = true;
    }
  }
  mc_criteria_take_span(&d->criteria, sqp);
  return grew;
}

/* Criticality depends on the sizes of variables and objectives. This asks it again in units and
 * spans, where a point that is far from critical cannot pass. */
static mc_status confirm(descent *d, bool *is_critical) {
  mc_sqp *sqp = &d->sqp;
  MC_TRY(mc_sqp_guess_span(sqp));
  outgrow_spans(d);
  mc_copy(d->criteria.count, d->criteria.span, d->pace);
  mc_curvature_reset(&sqp->curvature);
  sqp->sub.radius = 1;
  const mc_status status = find_quasi_newton(d);
  *is_critical = status == MC_OK;
  for (mc_index j = 0; j < sqp->functions->variables; j++)
    *is_critical =
        *is_critical && fabs(sqp->sub.step[j]) <= critical_step * sqp->functions->unit[j];
  return mc_ends_run(status) ? status : MC_OK;
}

static mc_status descend_by_sqp(descent *d) {
  mc_sqp *sqp = &d->sqp;
  linearise(d, d->criteria.span);
  const mc_status status = mc_sqp_solve(
      sqp, &d->aim, (mc_sqp_settings){.radius = 0.01, .most_iterations = MOST_SQP_ITERATIONS});
  if (status != MC_OK && (status != MC_WORK_LIMIT || sqp->functions->exhausted))
    return status == MC_INFEASIBLE ? MC_NUMERICAL_FAILURE : status;
  if (mc_aim_level(&d->aim, sqp->site.values) < 0 &&
      mc_infeasibility(sqp, &d->aim, sqp->site.values) <= 10 &&
      d->path->length <= d->options->most_iterations) {
    MC_TRY(record(d));
    MC_TRY(measure(d));
    MC_TRY(mc_sqp_report(sqp, d->path->length - 1, d->path->criticality));
  }
  d->path->stalled = !(d->path->criticality <= d->tolerance);
  return status;
}

/* No step along the direction helps. SQP, which can follow kinks, has the last word. */
static mc_status finish_by_sqp(descent *d) {
  outgrow_spans(d);
  do {
    MC_TRY(descend_by_sqp(d));
  } while (outgrow_spans(d));
  return MC_OK;
}

static bool is_slow(const descent *d) {
  return d->slow_steps > MOST_SLOW_STEPS ||
         (d->options->method == MC_QUASI_NEWTON &&
          d->path->length > MOST_SQP_ITERATIONS + 10 * d->sqp.functions->variables);
}

/* Algorithms 5.4.1, 5.7.4 and 5.8.2, which differ in their directions. */
static mc_status follow(descent *d) {
  mc_path *path = d->path;
  MC_TRY(measure(d));
  d->tolerance = isnan(d->options->tolerance) ? 1e-6 * mc_smaller(1, shortest_gradient(d))
                                              : d->options->tolerance;
  while (path->criticality > d->tolerance) {
    if (path->length > d->options->most_iterations)
      return MC_WORK_LIMIT;
    bool moved;
    MC_TRY(take_step(d, &moved));
    if (moved) {
      MC_TRY(record(d));
      if (mc_sqp_has_run_away(&d->sqp))
        return MC_UNBOUNDED;
      MC_TRY(measure(d));
      MC_TRY(mc_sqp_report(&d->sqp, path->length - 1, path->criticality));
    }
    if (!moved || (is_slow(d) && path->criticality > d->tolerance))
      return finish_by_sqp(d);
  }
  bool is_critical = !isnan(path->criticality);
  if (is_critical && isnan(d->options->tolerance))
    MC_TRY(confirm(d, &is_critical));
  return is_critical ? MC_OK : finish_by_sqp(d);
}

/* An infeasible start first moves to a feasible point nearby. */
static mc_status descend_from_start(descent *d) {
  mc_sqp *sqp = &d->sqp;
  MC_TRY(mc_sqp_enter(sqp, d->path->x));
  d->capacity = d->slow_steps = 0;
  MC_TRY(record(d));
  MC_TRY(mc_sqp_guess_span(sqp));
  mc_aim_clear(&d->aim);
  mc_aim_linearise(&d->aim, &sqp->site, &sqp->sub);
  if (mc_infeasibility(sqp, &d->aim, sqp->site.values) > 1) {
    const mc_status status = mc_sqp_solve(
        sqp, &d->aim,
        (mc_sqp_settings){.tolerance = 1, .radius = 1, .most_iterations = MOST_SQP_ITERATIONS});
    if (status == MC_OK || status == MC_INFEASIBLE) {
      d->path->length = 0;
      MC_TRY(record(d));
    }
    MC_TRY(status);
    MC_TRY(mc_sqp_guess_span(sqp));
  }
  mc_criteria_take_span(&d->criteria, sqp);
  mc_copy(d->criteria.count, d->criteria.span, d->pace);
  mc_curvature_reset(&sqp->curvature);
  mc_fill(sqp->functions->count, 0, sqp->weights);
  sqp->sub.radius = d->options->method == MC_NEWTON ? 100 : 1;
  sqp->sub.sided_rows = -1;
  sqp->has_kinks = false;
  d->reach = 0.1 * mc_norm_inf(sqp->functions->variables, sqp->functions->unit);
  return follow(d);
}

mc_status mc_descend(mc_arena *arena, mc_functions *f, mc_criteria criteria,
                     const mc_descent_options *options, mc_index count, mc_path *paths,
                     mc_work *work) {
  criteria.span = MC_NEW(arena, double, criteria.count);
  descent d = {.arena = arena,
               .options = options,
               .criteria = criteria,
               .pace = MC_NEW(arena, double, criteria.count),
               .slopes = MC_NEW(arena, double, 2 * criteria.count),
               .excess = MC_NEW(arena, double, criteria.count)};
  const bool dense = options->method == MC_NEWTON || f->inputs <= MC_MOST_DENSE_VARIABLES;
  MC_TRY(mc_aim_create(arena, f->objectives, criteria.count, &d.aim));
  MC_TRY(mc_sqp_create(arena, f, criteria.count, dense, &d.sqp));
  mc_status ending = MC_OK;
  for (mc_index i = 0; i < count; i++) {
    d.path = &paths[i];
    d.path->criticality = NAN;
    d.path->status = ending == MC_OK ? descend_from_start(&d) : ending;
    if (mc_sqp_must_end(&d.sqp, d.path->status))
      ending = d.path->status;
    mc_control_progress(f->control, (double)(i + 1) / (double)count);
  }
  *work = d.sqp.sub.work;
  return ending;
}
