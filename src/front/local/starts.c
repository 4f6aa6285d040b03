#include "front/local/starts.h"

#include <math.h>

#include "base/random.h"
#include "linalg/vector.h"

enum { CANDIDATES = 8, STARTS_FOR_FEASIBILITY = 8 };
static const double first_radius = 0.3, clear_margin = 1e-4, least_extent = 2e-3;

/* Uniform in [0, 1). */
static double draw(mc_search *s) {
  return mc_fraction_of(mc_split_mix(++s->draws));
}

static mc_index draw_index(mc_search *s, mc_index count) {
  return (mc_index)(draw(s) * (double)count);
}

static const mc_member *draw_member(mc_search *s) {
  return s->archive.members[draw_index(s, s->archive.count)];
}

/* Within the bounds, and within three units of `centre`. */
static double draw_variable(mc_search *s, mc_index j, double centre) {
  const mc_functions *f = s->sqp.functions;
  const double low = mc_larger(f->lower[j], centre - 3 * f->unit[j]);
  const double high = mc_smaller(f->upper[j], centre + 3 * f->unit[j]);
  return low + draw(s) * (high - low);
}

/* Whether the site is now at x, with values. */
static mc_status visit(mc_search *s, const double *x, bool *valid) {
  const mc_status status = mc_sqp_enter(&s->sqp, x);
  *valid = status == MC_OK;
  return mc_sqp_must_end(&s->sqp, status) ? status : MC_OK;
}

static bool meets_inequalities(const mc_search *s) {
  const mc_functions *f = s->sqp.functions;
  for (mc_index i = 0; i < f->inequalities; i++)
    if (s->sqp.site.values[f->objectives + i] > 0)
      return false;
  return true;
}

/* Leaves in s->x the best of some random points for the aim, a feasible one if there is any. */
static mc_status draw_start(mc_search *s, int candidates) {
  const mc_functions *f = s->sqp.functions;
  double best = INFINITY;
  bool has_feasible = false;
  mc_copy(f->variables, f->start, s->x);
  for (int i = 0; i < candidates; i++) {
    double *x = s->sqp.trial.x;
    for (mc_index j = 0; j < f->variables; j++)
      x[j] = draw_variable(s, j, f->start[j]);
    bool valid;
    MC_TRY(visit(s, x, &valid));
    if (!valid)
      continue;
    const bool feasible = meets_inequalities(s);
    const double value = mc_aim_value(&s->aim, s->sqp.site.values);
    if (feasible == has_feasible ? value < best : feasible) {
      best = value;
      has_feasible = feasible;
      mc_copy(f->variables, s->sqp.site.x, s->x);
    }
  }
  return MC_OK;
}

/* One start in three aims at an end, and the others at a point between two members. */
static mc_status solve_from_random_start(mc_search *s, mc_index number) {
  const mc_index m = s->criteria.count;
  if (number % 3 == 0 || s->archive.count == 0) {
    mc_search_aim_down(s, (s->archive.count ? number / 3 : number) % m);
  } else {
    const mc_index count = s->archive.count, i = draw_index(s, count);
    const mc_member *a = s->archive.members[i];
    const mc_member *b = s->archive.members[(i + 1 + draw_index(s, count - 1)) % count];
    const double share = 0.05 + 0.9 * draw(s);
    for (mc_index c = 0; c < m; c++)
      s->target[c] = a->g[c] + share * (b->g[c] - a->g[c]);
    mc_search_aim_at(s, s->target);
  }
  MC_TRY(draw_start(s, draw(s) < 0.5 ? 1 : CANDIDATES));
  mc_member *added;
  return mc_search_solve(s, (mc_origin){.x = s->x, .radius = first_radius}, &added);
}

static mc_status solve_first_ends(mc_search *s) {
  const mc_functions *f = s->sqp.functions;
  const mc_status entered = mc_sqp_enter(&s->sqp, f->start);
  mc_fill(f->objectives, 1, s->sqp.span);
  if (entered != MC_NUMERICAL_FAILURE) {
    MC_TRY(entered);
    MC_TRY(mc_sqp_guess_span(&s->sqp));
  }
  mc_criteria_take_span(&s->criteria, &s->sqp);
  for (mc_index c = 0; c < s->criteria.count; c++) {
    const bool was_endless = s->endless;
    mc_member *added;
    mc_search_aim_down(s, c);
    MC_TRY(mc_search_solve(s, (mc_origin){.x = f->start, .radius = first_radius}, &added));
    c -= s->endless != was_endless;
  }
  return MC_OK;
}

/* Where the ends lie close together in a wide box, the units shrink to suit them. */
static mc_status zoom_in(mc_search *s) {
  mc_functions *f = s->sqp.functions;
  const mc_archive *archive = &s->archive;
  double extent = 0;
  for (mc_index i = 1; i < archive->count; i++)
    extent =
        mc_larger(extent, mc_search_separation(s, archive->members[0]->x, archive->members[i]->x));
  if (extent == 0 || extent > least_extent)
    return MC_OK;
  double *unit = mc_duplicate(archive->arena, f->variables, f->unit);
  MC_TRY(mc_arena_status(archive->arena));
  mc_scale(f->variables, mc_larger(4 * extent, 1e-7), unit);
  f->unit = unit;
  f->start = archive->members[0]->x;
  return MC_OK;
}

mc_status mc_start_search(mc_search *s, mc_index count) {
  MC_TRY(solve_first_ends(s));
  mc_index number = 0;
  for (; s->archive.count == 0; number++) {
    if (number >= mc_max(count, STARTS_FOR_FEASIBILITY))
      return s->failure;
    MC_TRY(solve_from_random_start(s, number));
  }
  MC_TRY(zoom_in(s));
  MC_TRY(mc_search_settle_ends(s));
  s->separation = MC_SAME_POINT;
  s->archive.resolution = mc_larger(1e-9, 10 * mc_functions_noise(s->sqp.functions));
  mc_archive_tidy(&s->archive);
  for (; number < count; number++) {
    MC_TRY(solve_from_random_start(s, number));
    MC_TRY(mc_search_settle_ends(s));
  }
  return MC_OK;
}

/* A member with one variable drawn anew. Every other time the rest follow it, along the line to
 * another member: pieces of a front often lie in a row. */
static void vary_member(mc_search *s, bool along_line) {
  const mc_functions *f = s->sqp.functions;
  const mc_member *a = draw_member(s), *b = draw_member(s);
  mc_index j = draw_index(s, f->variables);
  for (mc_index i = 0; along_line && i < f->variables; i++)
    if (fabs(a->x[i] - b->x[i]) / f->unit[i] > fabs(a->x[j] - b->x[j]) / f->unit[j])
      j = i;
  const double value = draw_variable(s, j, a->x[j]);
  const bool follows = along_line && a->x[j] != b->x[j];
  (void)mc_search_between(s, a, b, follows ? (value - a->x[j]) / (b->x[j] - a->x[j]) : 0);
  s->x[j] = value;
}

/* A member with one variable of another: what is best for one piece often is for the next. */
static void cross_members(mc_search *s) {
  const mc_index n = s->sqp.functions->variables, j = draw_index(s, n);
  mc_copy(n, draw_member(s)->x, s->x);
  s->x[j] = draw_member(s)->x[j];
}

static bool is_promising(const mc_search *s, const double *g, double reach) {
  const mc_archive *archive = &s->archive;
  if (!meets_inequalities(s) || mc_archive_dominates(archive, g))
    return false;
  double distance;
  (void)mc_archive_nearest(archive, g, &distance);
  for (mc_index i = 0; i < archive->count; i++)
    if (mc_archive_covers(archive, g, archive->members[i]->g, -clear_margin))
      return true;
  return distance > reach;
}

mc_status mc_scout(mc_search *s, mc_index count, double reach) {
  /* Off an equation, values promise much and tell little. */
  mc_index failures_left = s->sqp.functions->equations > 0 ? 4 : 12;
  for (mc_index i = 0; i < count + count / 2 && failures_left > 0; i++) {
    if (i % 3 == 2)
      cross_members(s);
    else
      vary_member(s, i % 3 == 0);
    bool valid;
    MC_TRY(visit(s, s->x, &valid));
    if (!valid)
      continue;
    mc_search_criteria(s, s->sqp.site.values, s->target);
    if (!is_promising(s, s->target, reach))
      continue;
    mc_search_aim_at(s, s->target);
    mc_member *added;
    MC_TRY(mc_search_solve(s, (mc_origin){.x = s->x, .radius = 0.05}, &added));
    failures_left -= !added;
  }
  return MC_OK;
}
