#include "front/local/search.h"

#include <math.h>

#include "descent/line_search.h"
#include "linalg/vector.h"

static const double usual_tolerance = 1e-10, least_weight = 1e-7;
static const double widest_reach = 100; /* in units, once a solve has run away */

mc_status mc_search_create(mc_arena *arena, mc_functions *f, mc_criteria criteria, mc_search *s) {
  const mc_index m = criteria.count;
  criteria.span = MC_NEW(arena, double, m);
  *s = (mc_search){.criteria = criteria,
                   .archive = {arena, f, &s->criteria, .resolution = 1e-14},
                   .reached = {.g = MC_NEW(arena, double, m), .weights = MC_NEW(arena, double, m)},
                   .failure = MC_NUMERICAL_FAILURE,
                   .x = MC_NEW(arena, double, f->variables),
                   .target = MC_NEW(arena, double, m)};
  MC_TRY(mc_aim_create(arena, f->objectives, m, &s->aim));
  return mc_sqp_create(arena, f, m, f->inputs <= MC_MOST_DENSE_VARIABLES, &s->sqp);
}

static const double *mix_of(const mc_search *s, mc_index c) {
  return s->criteria.mix + c * s->aim.objectives;
}

void mc_search_criteria(const mc_search *s, const double *values, double *g) {
  for (mc_index c = 0; c < s->criteria.count; c++)
    g[c] = mc_dot(s->aim.objectives, mix_of(s, c), values);
}

void mc_search_aim_at(mc_search *s, const double *target) {
  mc_aim_clear(&s->aim);
  for (mc_index c = 0; c < s->criteria.count; c++)
    mc_aim_add(&s->aim, mix_of(s, c), s->criteria.span[c], target[c]);
}

void mc_search_aim_down(mc_search *s, mc_index criterion) {
  mc_aim_clear(&s->aim);
  for (mc_index c = 0; c < s->criteria.count; c++)
    mc_aim_add(&s->aim, mix_of(s, c), c == criterion ? s->criteria.span[c] : 0,
               c == criterion ? 0 : INFINITY);
}

void mc_search_limit(mc_search *s, mc_index criterion, double limit) {
  s->aim.upper[criterion] = limit;
}

double mc_search_separation(const mc_search *s, const double *x, const double *y) {
  const mc_functions *f = s->sqp.functions;
  double largest = 0;
  for (mc_index j = 0; j < f->variables; j++)
    largest = mc_larger(largest, fabs(x[j] - y[j]) / f->unit[j]);
  return largest;
}

mc_origin mc_search_between(mc_search *s, const mc_member *a, const mc_member *b, double share) {
  for (mc_index j = 0; j < s->sqp.functions->variables; j++)
    s->x[j] = a->x[j] + share * (b->x[j] - a->x[j]);
  return (mc_origin){s->x, mc_clamp(mc_search_separation(s, a->x, b->x) / 2, 0.02, 0.25), true, 0};
}

static void replace_infinite_bounds(mc_search *s) {
  mc_functions *f = s->sqp.functions;
  s->endless = true;
  for (mc_index j = 0; j < f->variables; j++) {
    if (isinf(f->lower[j]))
      f->lower[j] = f->start[j] - widest_reach * f->unit[j];
    if (isinf(f->upper[j]))
      f->upper[j] = f->start[j] + widest_reach * f->unit[j];
  }
}

/* Reads the site's criteria and weights. True if each criterion has some. */
static bool read_site(mc_search *s) {
  mc_member *reached = &s->reached;
  reached->x = s->sqp.site.x;
  reached->values = s->sqp.site.values;
  mc_search_criteria(s, reached->values, reached->g);
  double total = 0, least = INFINITY;
  for (mc_index c = 0; c < s->criteria.count; c++) {
    reached->weights[c] = mc_larger(0, s->sqp.sub.rows[c].multiplier);
    total += reached->weights[c] * s->criteria.span[c];
    least = mc_smaller(least, reached->weights[c] * s->criteria.span[c]);
  }
  return least > least_weight * total;
}

/* Also in x, for as long as the spans are guesses. */
static bool is_known(const mc_search *s) {
  const mc_functions *f = s->sqp.functions;
  double distance;
  const mc_member *nearest = mc_archive_nearest(&s->archive, s->reached.g, &distance);
  if (!nearest || distance < s->separation)
    return nearest;
  for (mc_index j = 0; s->separation == 0 && j < f->variables; j++)
    if (fabs(nearest->x[j] - s->reached.x[j]) > 1e-6 * mc_functions_magnitude(f, nearest->x, j))
      return false;
  return s->separation == 0;
}

/* Convex functions lie above their tangents, so a linear program bounds the weighted sum. */
static mc_status find_slack(mc_search *s) {
  mc_sqp *sqp = &s->sqp;
  mc_aim_clear(&s->aim);
  for (mc_index c = 0; c < s->criteria.count; c++)
    mc_add_scaled(s->aim.objectives, s->reached.weights[c], mix_of(s, c), s->aim.cost);
  MC_TRY(mc_site_differentiate(sqp->functions, &sqp->site));
  mc_aim_linearise(&s->aim, &sqp->site, &sqp->sub);
  sqp->sub.scale = mc_aim_scale(&s->aim, sqp->span);
  sqp->sub.radius = 1;
  sqp->sub.penalty = INFINITY;
  mc_fill(sqp->sub.most_rows, 0, sqp->prices);
  const mc_status status = mc_subproblem_solve(&sqp->sub, sqp->site.x, NULL);
  s->reached.slack = status == MC_OK ? mc_larger(0, mc_predicted_decrease(sqp, &s->aim)) : INFINITY;
  return mc_ends_run(status) ? status : MC_OK;
}

/* Aiming at the start's own values spares the steps along the front. */
static void use_leeway(mc_search *s, double leeway) {
  mc_search_criteria(s, s->sqp.site.values, s->reached.g);
  if (leeway > 0 && mc_archive_distance(&s->archive, s->reached.g, s->aim.upper) < leeway)
    mc_copy(s->criteria.count, s->reached.g, s->aim.upper);
}

/* Ends at a point that is efficient nearby, or at one that is known. */
static mc_status descend(mc_search *s, mc_origin origin, bool is_end) {
  mc_sqp_settings settings = {.tolerance = s->convex || is_end ? 0 : usual_tolerance,
                              .radius = origin.radius,
                              .most_iterations = s->most_iterations,
                              .warm = origin.warm && s->warm_start};
  s->solves++;
  MC_TRY(mc_sqp_enter(&s->sqp, origin.x));
  use_leeway(s, origin.leeway);
  MC_TRY(mc_sqp_solve(&s->sqp, &s->aim, settings));
  if (!read_site(s) && (is_end || !is_known(s))) {
    /* Where a criterion has no weight, its error is the root of that in the aim. */
    if (settings.tolerance > 0) {
      settings.tolerance = 0;
      settings.warm = true;
      MC_TRY(mc_sqp_solve(&s->sqp, &s->aim, settings));
      (void)read_site(s);
    }
    MC_TRY(mc_make_efficient(&s->sqp, &s->criteria, s->reached.weights, is_end, &s->aim));
    s->reached.x = s->sqp.site.x;
    s->reached.values = s->sqp.site.values;
    mc_search_criteria(s, s->reached.values, s->reached.g);
  }
  return MC_OK;
}

static mc_status reach(mc_search *s, mc_origin origin, bool is_end) {
  const mc_status status = descend(s, origin, is_end);
  s->has_reached = status == MC_OK;
  if (mc_sqp_must_end(&s->sqp, status))
    return status;
  if (status == MC_UNBOUNDED || status == MC_NOT_EFFICIENT)
    replace_infinite_bounds(s);
  else if (status != MC_OK && s->failure != MC_INFEASIBLE)
    s->failure = status;
  return MC_OK;
}

static mc_status keep(mc_search *s, mc_member **added) {
  if (mc_archive_dominates(&s->archive, s->reached.g))
    return MC_OK;
  if (s->convex)
    MC_TRY(find_slack(s));
  MC_TRY(mc_archive_add(&s->archive, &s->reached, added));
  return mc_sqp_report(&s->sqp, ++s->found, NAN);
}

mc_status mc_search_solve(mc_search *s, mc_origin origin, mc_member **added) {
  *added = NULL;
  MC_TRY(reach(s, origin, false));
  return s->has_reached && !is_known(s) ? keep(s, added) : MC_OK;
}

/* A range that is mere noise leaves the span as it was. */
static void fit_span(const mc_archive *archive, bool of_criteria, mc_index i, double *span) {
  double least = INFINITY, most = -INFINITY;
  for (mc_index p = 0; p < archive->count; p++) {
    const mc_member *member = archive->members[p];
    const double value = (of_criteria ? member->g : member->values)[i];
    least = mc_smaller(least, value);
    most = mc_larger(most, value);
  }
  if (most - least > 10 * archive->resolution * span[i] + 1e-11 * fabs(most))
    span[i] = most - least;
}

static void fit_spans(mc_search *s) {
  for (mc_index i = 0; i < s->aim.objectives; i++)
    fit_span(&s->archive, false, i, s->sqp.span);
  for (mc_index c = 0; c < s->criteria.count; c++)
    fit_span(&s->archive, true, c, s->criteria.span);
}

static const double nearly_feasible = 1e6; /* in tolerances */

/* A failure alone does not show that the end is wrong: at a kink there may be none better. */
static mc_status judge_failed_end(mc_search *s, const mc_member *end, mc_index c) {
  const mc_sqp *sqp = &s->sqp;
  if (sqp->walled)
    return MC_NUMERICAL_FAILURE;
  const bool has_passed = sqp->site.finite &&
                          mc_infeasibility(sqp, &s->aim, sqp->site.values) <= nearly_feasible &&
                          mc_dot(s->aim.objectives, mix_of(s, c), sqp->site.values) <
                              end->g[c] - 1e-3 * s->criteria.span[c];
  return has_passed ? MC_WORK_LIMIT : MC_OK;
}

static mc_status settle_end(mc_search *s, mc_index c) {
  mc_member *end = mc_archive_best(&s->archive, c);
  const uint64_t bit = UINT64_C(1) << (c % 64);
  if (end->ends & bit)
    return MC_OK;
  const bool was_endless = s->endless;
  mc_search_aim_down(s, c);
  MC_TRY(reach(s, (mc_origin){.x = end->x, .radius = 0.05}, true));
  if (s->endless != was_endless) {
    mc_search_aim_down(s, c);
    MC_TRY(reach(s, (mc_origin){.x = end->x, .radius = 0.05}, true));
  }
  end->ends |= bit;
  if (!s->has_reached)
    end->open_end = judge_failed_end(s, end, c);
  if (!s->has_reached || s->reached.g[c] > end->g[c] + 1e-9 * s->criteria.span[c])
    return MC_OK;
  const bool same = mc_archive_distance(&s->archive, end->g, s->reached.g) <= s->separation ||
                    mc_archive_covers(&s->archive, end->g, s->reached.g, s->archive.resolution) ||
                    is_known(s);
  if (s->convex)
    MC_TRY(find_slack(s));
  if (same)
    mc_archive_drop(&s->archive, end);
  if (mc_archive_dominates(&s->archive, s->reached.g))
    return MC_OK;
  mc_member *added;
  MC_TRY(mc_archive_add(&s->archive, &s->reached, &added));
  added->ends = same ? end->ends : bit;
  return same ? MC_OK : mc_sqp_report(&s->sqp, ++s->found, NAN);
}

mc_status mc_search_settle_ends(mc_search *s) {
  fit_spans(s);
  for (mc_index c = 0; c < s->criteria.count; c++)
    MC_TRY(settle_end(s, c));
  fit_spans(s);
  return MC_OK;
}
