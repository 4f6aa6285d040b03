#include "front/local/local_front.h"

#include <math.h>

#include "front/local/march.h"
#include "front/local/placement.h"
#include "front/local/starts.h"
#include "front/local/trace.h"
#include "linalg/vector.h"

enum { MOST_SCOUTING_ROUNDS = 8, FEWEST_MEMBERS_ALLOWED = 1000 };
/* The spacing and the step at which a front is explored, whatever is asked for. */
static const double exploring_spacing = 0.06, exploring_step = 0.3;

/* Scouts around the members. `again` says that it has found something. */
static mc_status scout(mc_search *s, const mc_local_options *options, double reach, bool *again) {
  const mc_index before = s->found, n = mc_min(s->sqp.functions->variables, 200);
  if (options->starts > 0)
    MC_TRY(mc_scout(s, 150 + 5 * n, reach));
  *again = s->found > before;
  return MC_OK;
}

static mc_status find_curve(mc_search *s, const mc_local_options *options) {
  const mc_front_options *asked = &options->front;
  bool again = true;
  for (int round = 0; again; round++) {
    MC_TRY(mc_trace(s, exploring_spacing, INFINITY, INT64_MAX));
    again = false;
    if (round < MOST_SCOUTING_ROUNDS)
      MC_TRY(scout(s, options, exploring_spacing, &again));
  }
  if (asked->points > 0)
    return mc_place_evenly(s, mc_min(asked->points, asked->max_points), exploring_spacing);
  for (mc_index i = 0; s->convex && i < s->archive.count; i++)
    s->archive.members[i]->examined = NULL;
  MC_TRY(mc_trace(s, asked->spacing, asked->tolerance,
                  mc_max(2 * asked->max_points, FEWEST_MEMBERS_ALLOWED)));
  if (s->convex)
    return mc_archive_choose(&s->archive, s->archive.count);
  mc_place_by_spacing(&s->archive, asked->spacing);
  return MC_OK;
}

static mc_status find_surface(mc_search *s, const mc_local_options *options, double *cover) {
  const mc_front_options *asked = &options->front;
  /* Points are chosen among more; neighbours are up to two steps apart. */
  const mc_index points = mc_min(asked->points, asked->max_points);
  const mc_index enough = points ? points * (s->aim.objectives > 3 ? 3 : 4) / 2 : asked->max_points;
  const mc_index most = mc_max(points ? 2 * enough : enough, FEWEST_MEMBERS_ALLOWED / 5);
  const double least_step = points ? 0 : mc_smaller(asked->spacing / 2, exploring_step);
  *cover = 1;
  mc_status status = mc_march(s, exploring_step, enough, most, cover);
  bool again = true;
  for (int round = 0; status == MC_OK && again && round < MOST_SCOUTING_ROUNDS; round++) {
    MC_TRY(scout(s, options, *cover, &again));
    status = again ? mc_march(s, *cover, enough, most, cover) : MC_OK;
  }
  if (status == MC_OK)
    status = mc_march(s, least_step, enough, most, cover);
  if (status == MC_WORK_LIMIT && points && !s->sqp.functions->exhausted)
    return MC_OK;
  MC_TRY(status);
  return points ? MC_OK : mc_archive_choose(&s->archive, s->archive.count);
}

/* A point on a bound that is not the user's need not be efficient. */
static void drop_artificial(mc_search *s) {
  const mc_functions *f = s->sqp.functions;
  const mc_problem *problem = f->model->problem;
  for (mc_index i = s->archive.count - 1; i >= 0; i--) {
    mc_member *member = s->archive.members[i];
    for (mc_index j = 0; j < f->variables && !member->dropped; j++) {
      const double margin = 1e-6 * f->unit[j];
      if ((isinf(problem->lower[j]) && member->x[j] <= f->lower[j] + margin) ||
          (isinf(problem->upper[j]) && member->x[j] >= f->upper[j] - margin))
        mc_archive_drop(&s->archive, member);
    }
  }
}

/* Completes the choice, which a run that ended early has not made. True if MaxPoints cuts it. */
static mc_status complete_choice(mc_archive *archive, const mc_front_options *asked, bool finished,
                                 bool *cut) {
  mc_index chosen = 0;
  for (mc_index i = 0; i < archive->count; i++)
    chosen += archive->members[i]->chosen;
  const mc_index wanted = asked->points ? asked->points : finished ? chosen : archive->count;
  *cut = mc_min(wanted, archive->count) > asked->max_points;
  for (mc_index i = 0; i < archive->count && (*cut || !finished); i++)
    archive->members[i]->chosen = false;
  return mc_archive_choose(archive, mc_min(wanted, asked->max_points));
}

/* The member's weights on the objectives, summing to 1 in magnitude. Returns the factor. */
static double write_weights(const mc_search *s, const mc_member *member, double *weights) {
  const mc_index k = s->aim.objectives;
  for (mc_index c = 0; c < s->criteria.count; c++)
    mc_add_scaled(k, member->weights[c], s->criteria.mix + c * k, weights);
  const double sum = mc_norm_1(k, weights);
  mc_scale(k, 1 / sum, weights);
  return 1 / sum;
}

static void write_segments(const mc_search *s, mc_front *front) {
  const mc_archive *archive = &s->archive;
  mc_index row = -1, previous = 0;
  bool joined = false;
  double error = 0;
  for (mc_index i = 0; i < archive->count; i++) {
    const mc_member *member = archive->members[i];
    if (member->chosen) {
      if (joined) {
        front->simplices[2 * front->simplex_count] = row;
        front->simplices[2 * front->simplex_count++ + 1] = row + 1;
      }
      for (mc_index j = previous; s->convex && j < i; j++)
        error =
            mc_larger(error, mc_trace_error(archive, archive->members[j], archive->members[j + 1],
                                            archive->members[previous], member));
      row++;
      previous = i;
      joined = true;
    }
    joined = joined && (s->convex || mc_trace_joins(archive, i));
  }
  const bool has_ends = archive->count > 0 && (archive->members[0]->ends & 1) &&
                        (archive->members[archive->count - 1]->ends & 2);
  front->error = s->convex && has_ends ? error : NAN;
}

static mc_status write_result(mc_arena *arena, const mc_search *s, bool keep_x,
                              mc_local_front *result) {
  const mc_index k = s->aim.objectives, count = s->archive.count;
  mc_front front = {.x = keep_x ? MC_NEW(arena, const double *, count) : NULL,
                    .values = MC_NEW(arena, double, count *k),
                    .weights = MC_NEW(arena, double, count *k),
                    .simplex_size = 2,
                    .simplices = MC_NEW(arena, mc_index, 2 * count),
                    .error = NAN,
                    .endless = s->endless,
                    .work = s->sqp.sub.work};
  front.work.iterations = s->sqp.iterations;
  result->seen = MC_NEW(arena, double, count *k);
  result->seen_weights = MC_NEW(arena, double, count *k);
  result->seen_slacks = MC_NEW(arena, double, count);
  MC_TRY(mc_arena_status(arena));
  result->seen_count = count;
  result->span = s->sqp.span;
  for (mc_index i = 0; i < count; i++) {
    const mc_member *member = s->archive.members[i];
    mc_copy(k, member->values, result->seen + i * k);
    result->seen_slacks[i] = member->slack * write_weights(s, member, result->seen_weights + i * k);
    if (!member->chosen)
      continue;
    if (keep_x)
      front.x[front.count] = member->x;
    mc_copy(k, member->values, front.values + front.count * k);
    mc_copy(k, result->seen_weights + i * k, front.weights + front.count++ * k);
  }
  if (s->criteria.count <= 2)
    write_segments(s, &front);
  result->front = front;
  return MC_OK;
}

static mc_status explore(mc_search *s, const mc_local_options *options, double *cover) {
  MC_TRY(mc_start_search(s, options->starts));
  if (s->criteria.count == 1 || options->ends_only)
    return mc_archive_choose(&s->archive, s->archive.count);
  return s->criteria.count == 2 ? find_curve(s, options) : find_surface(s, options, cover);
}

mc_status mc_local_front_run(mc_arena *arena, mc_functions *functions,
                             const mc_local_options *options, mc_local_front *result) {
  mc_search s;
  MC_TRY(mc_search_create(arena, functions, options->criteria, &s));
  s.most_iterations = options->most_iterations;
  s.convex = options->convex;
  s.warm_start = options->front.solver.warm_start;
  mc_status status = explore(&s, options, &result->cover);
  if (mc_is_error(status))
    return status;
  if (s.endless)
    drop_artificial(&s);
  bool cut;
  MC_TRY(complete_choice(&s.archive, &options->front, status == MC_OK, &cut));
  MC_TRY(write_result(arena, &s, options->front.keep_x, result));
  if (s.endless && !mc_ends_run(status) && !functions->exhausted)
    return s.archive.count ? MC_WORK_LIMIT : MC_UNBOUNDED;
  for (mc_index c = 0; c < s.criteria.count && status == MC_OK && s.archive.count > 0; c++)
    status = mc_archive_best(&s.archive, c)->open_end;
  const bool short_of_points = options->front.points > options->front.max_points &&
                               result->front.count == options->front.max_points;
  return status == MC_OK && (cut || short_of_points) ? MC_WORK_LIMIT : status;
}
