#include "front/local/trace.h"

#include <math.h>

#include "linalg/vector.h"

/* A stretch this short counts as joined. */
static const double shortest_stretch = 2e-3;
/* A longer move in x, in units, or a larger sine between chord and tangent makes one suspect. */
static const double largest_move = 0.15, largest_bend = 0.25;
static const double least_slope = 0.25; /* of the front at an inflection, against its chord */
static const double nudge = 0.01;       /* in units */

bool mc_trace_joins(const mc_archive *archive, mc_index i) {
  const mc_member *a = archive->members[i];
  return i + 1 < archive->count && a->examined == archive->members[i + 1] && !a->gap;
}

static mc_point point_of(const mc_member *member) {
  return (mc_point){.values = {member->g[0], member->g[1]}};
}

static mc_sample sample_of(const mc_member *member) {
  return (mc_sample){
      {member->weights[0], member->weights[1]}, member->slack, point_of(member), 0, 0};
}

double mc_trace_error(const mc_archive *archive, const mc_member *a, const mc_member *b,
                      const mc_member *p, const mc_member *q) {
  mc_sample samples[] = {sample_of(a), sample_of(b)};
  const double *span = archive->criteria->span;
  const mc_chain chain = {.samples = samples, .count = 2, .span = {span[0], span[1]}};
  const mc_point first = point_of(p), second = point_of(q);
  return mc_chain_gap(&chain, 0, &first, &second);
}

/* The sine of the angle between the chord from a to b and the front's tangent at one of them. */
static double bend(const mc_search *s, const mc_member *a, const mc_member *b,
                   const mc_member *at) {
  const double *w = at->weights, *span = s->criteria.span;
  const double along = w[0] * (b->g[0] - a->g[0]) + w[1] * (b->g[1] - a->g[1]);
  return fabs(along) /
         (hypot(w[0] * span[0], w[1] * span[1]) * mc_archive_distance(&s->archive, a->g, b->g));
}

/* A narrow gap begins where the front turns level. This says whether the cubic through a and b,
 * with their tangents, has an inflection at which it nearly does. Slopes count in that of the
 * chord. */
static bool may_turn_level(const mc_search *s, const mc_member *a, const mc_member *b) {
  const double *span = s->criteria.span;
  const double run[2] = {fabs(b->g[0] - a->g[0]), fabs(b->g[1] - a->g[1])};
  const int c = run[1] / span[1] > run[0] / span[0];
  const double first = a->weights[c] * run[c] / (a->weights[1 - c] * run[1 - c]);
  const double last = b->weights[c] * run[c] / (b->weights[1 - c] * run[1 - c]);
  const double bow = 3 * (first + last - 2), place = (2 * first + last - 3) / bow;
  return bow > 1 && fabs(place - 0.5) < 0.7 && first - bow * place * place < least_slope;
}

/* Aims at the middle of the chord, from `share` of the way from a to b. */
static mc_status split(mc_search *s, const mc_member *a, const mc_member *b, double share) {
  for (int c = 0; c < 2; c++)
    s->target[c] = (a->g[c] + b->g[c]) / 2;
  mc_search_aim_at(s, s->target);
  mc_member *added;
  mc_origin origin = mc_search_between(s, a, b, share);
  origin.leeway = 0.15 * mc_archive_distance(&s->archive, a->g, b->g);
  return mc_search_solve(s, origin, &added);
}

/* Neighbours may lie on different local fronts, and that of `from` may pass below `to`. */
static mc_status challenge(mc_search *s, const mc_member *from, const mc_member *to) {
  mc_search_aim_at(s, to->g);
  mc_member *added;
  return mc_search_solve(s, mc_search_between(s, from, to, 0), &added);
}

/* Follows the piece of `from`, down in one criterion, to its end or to where `to` dominates it. */
static mc_status find_edge(mc_search *s, const mc_member *from, const mc_member *to, mc_index c) {
  mc_search_aim_down(s, c);
  mc_search_limit(s, 1 - c, to->g[1 - c] - MC_SAME_POINT * s->criteria.span[1 - c]);
  mc_member *added;
  MC_TRY(mc_search_solve(s, (mc_origin){.x = from->x, .radius = 0.01}, &added));
  /* The piece reaches `to` after all. Keeping such points would fill the stretch by tiny steps. */
  if (added && !to->dropped &&
      mc_archive_distance(&s->archive, added->g, to->g) < 100 * MC_SAME_POINT)
    mc_archive_drop(&s->archive, added);
  return MC_OK;
}

typedef enum {
  CHALLENGE_RIGHT,
  CHALLENGE_LEFT,
  SPLIT_FROM_MIDDLE,
  LEFT_EDGE,
  RIGHT_EDGE,
  SPLIT_FROM_LEFT,
  SPLIT_FROM_RIGHT,
  SPLIT_BESIDE_LEFT,
  SPLIT_BESIDE_RIGHT,
  ATTEMPTS
} attempt;

/* Where x folds back on the front, all slopes vanish, and only a start beside the point moves. */
static double share_beside(const mc_search *s, const mc_member *a, const mc_member *b) {
  return nudge / mc_larger(mc_search_separation(s, a->x, b->x), 10 * nudge);
}

static mc_status make_attempt(mc_search *s, attempt kind, const mc_member *a, const mc_member *b) {
  switch (kind) {
  case CHALLENGE_RIGHT:
    return challenge(s, a, b);
  case CHALLENGE_LEFT:
    return challenge(s, b, a);
  case LEFT_EDGE:
    return find_edge(s, a, b, 1);
  case RIGHT_EDGE:
    return find_edge(s, b, a, 0);
  case SPLIT_BESIDE_LEFT:
    return split(s, a, b, share_beside(s, a, b));
  case SPLIT_BESIDE_RIGHT:
    return split(s, a, b, 1 - share_beside(s, a, b));
  default:
    return split(s, a, b, kind == SPLIT_FROM_MIDDLE ? 0.5 : kind == SPLIT_FROM_RIGHT);
  }
}

static bool are_neighbours(const mc_archive *archive, const mc_member *a, const mc_member *b) {
  for (mc_index i = 0; i + 1 < archive->count; i++)
    if (archive->members[i] == a)
      return archive->members[i + 1] == b;
  return false;
}

/* Either a and b stop being neighbours, or the stretch between them gets its verdict. */
static mc_status examine(mc_search *s, mc_member *a, const mc_member *b, double spacing,
                         double tolerance) {
  const double length = mc_archive_distance(&s->archive, a->g, b->g);
  const bool jumps = !s->convex && mc_search_separation(s, a->x, b->x) > largest_move;
  const bool bent = !s->convex && mc_larger(bend(s, a, b, a), bend(s, a, b, b)) > largest_bend;
  const bool coarse = length > spacing || (s->convex && length > 100 * MC_SAME_POINT &&
                                           mc_trace_error(&s->archive, a, b, a, b) > tolerance);
  const bool levels = !s->convex && may_turn_level(s, a, b);
  const bool splits = coarse || ((jumps || bent || levels) && length > shortest_stretch);
  const attempt first = jumps || (bent && !splits) ? CHALLENGE_RIGHT : SPLIT_FROM_MIDDLE;
  /* Between close points that lie far apart in x, the middle belongs to neither. */
  const bool shuns_middle = jumps && mc_search_separation(s, a->x, b->x) > 3 * length;
  for (attempt kind = first; kind < (splits ? ATTEMPTS : SPLIT_FROM_MIDDLE); kind++) {
    MC_TRY(
        make_attempt(s, kind == SPLIT_FROM_MIDDLE && shuns_middle ? SPLIT_FROM_LEFT : kind, a, b));
    if (!are_neighbours(&s->archive, a, b))
      return MC_OK;
  }
  a->examined = b;
  a->gap = splits && !s->convex;
  return MC_OK;
}

static bool is_settled(const mc_archive *archive, mc_index i, double spacing) {
  const mc_member *a = archive->members[i], *b = archive->members[i + 1];
  return a->examined == b && (a->gap || mc_archive_distance(archive, a->g, b->g) <= spacing);
}

/* One sweep from left to right, which halves the open stretches. So a run that ends early has
 * covered the whole front, and each solve follows one nearby. */
static mc_status sweep(mc_search *s, double spacing, double tolerance, mc_index most_members) {
  const mc_archive *archive = &s->archive;
  for (mc_index i = 0; i + 1 < archive->count; i++) {
    if (is_settled(archive, i, spacing))
      continue;
    if (archive->count >= most_members)
      return MC_WORK_LIMIT;
    const mc_index before = archive->count;
    MC_TRY(examine(s, archive->members[i], archive->members[i + 1], spacing, tolerance));
    i += archive->count > before;
  }
  return MC_OK;
}

mc_status mc_trace(mc_search *s, double spacing, double tolerance, mc_index most_members) {
  const mc_index first = s->found, count = s->archive.count;
  for (mc_index before = -1; s->found != before;) {
    /* Noisy functions yield ever new points, which only replace each other. */
    if (s->found - first > 1000 + 10 * mc_max(count, s->archive.count))
      return MC_NUMERICAL_FAILURE;
    before = s->found;
    MC_TRY(mc_search_settle_ends(s));
    MC_TRY(sweep(s, spacing, tolerance, most_members));
  }
  return MC_OK;
}
