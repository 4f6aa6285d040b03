#include "descent/tasks.h"

#include <math.h>

#include "descent/tight_limits.h"
#include "linalg/vector.h"

typedef struct {
  mc_sqp sqp;
  mc_criteria criteria;
  mc_aim hold;
  double *weights; /* on the criteria */
  bool has_span;
} workshop;

static void keep_multipliers(const mc_sqp *sqp, mc_aim_task *task) {
  const mc_functions *f = sqp->functions;
  mc_copy(f->objectives, sqp->site.values, task->minimum);
  for (mc_index r = 0; r < task->aim.count + f->inequalities + f->equations; r++)
    task->multipliers[r] = sqp->sub.rows[r].multiplier;
  mc_copy(f->variables, sqp->sub.duals, task->duals);
  mc_copy(f->model->program.rows.rows, sqp->sub.duals + f->width, task->duals + f->variables);
  task->optimality = sqp->optimality;
  task->stalled = sqp->stalled;
}

static mc_status solve(workshop *w, mc_aim_task *task) {
  mc_sqp *sqp = &w->sqp;
  MC_TRY(mc_sqp_enter(sqp, task->start));
  if (!w->has_span)
    MC_TRY(mc_sqp_guess_span(sqp));
  w->has_span = true;
  const mc_status status = mc_solve_within_limits(sqp, &task->aim, task->settings);
  keep_multipliers(sqp, task);
  if (status != MC_OK || task->ties == MC_TIES_STAY)
    return status;
  for (mc_index c = 0; c < w->criteria.count; c++)
    w->weights[c] =
        task->ties == MC_TIES_BY_WEIGHT && c < task->aim.objectives ? sqp->weights[c] : 0;
  mc_criteria_take_span(&w->criteria, sqp);
  return mc_make_efficient(sqp, &w->criteria, w->weights, task->aim.count <= 1, &w->hold);
}

static mc_status open_workshop(mc_arena *arena, mc_functions *f, const mc_aim_tasks *list,
                               workshop *w) {
  mc_index most_rows = w->criteria.count;
  for (mc_index i = 0; i < list->count; i++)
    most_rows = mc_max(most_rows, list->tasks[i].aim.count);
  w->criteria.span = MC_NEW(arena, double, w->criteria.count);
  w->weights = MC_NEW(arena, double, w->criteria.count);
  MC_TRY(mc_aim_create(arena, f->objectives, w->criteria.count, &w->hold));
  return mc_sqp_create(arena, f, most_rows, f->inputs <= MC_MOST_DENSE_VARIABLES, &w->sqp);
}

mc_status mc_aim_tasks_run(mc_arena *arena, mc_functions *f, mc_criteria criteria,
                           mc_aim_tasks *list) {
  workshop w = {.criteria = criteria};
  MC_TRY(open_workshop(arena, f, list, &w));
  mc_status ending = MC_OK;
  for (mc_index i = 0; i < list->count; i++) {
    mc_aim_task *task = &list->tasks[i];
    mc_fill(f->variables, NAN, task->x);
    mc_fill(f->count, NAN, task->values);
    task->status = ending;
    if (ending != MC_OK)
      continue;
    task->status = solve(&w, task);
    if (w.sqp.site.finite) {
      mc_copy(f->variables, w.sqp.site.x, task->x);
      mc_copy(f->count, w.sqp.site.values, task->values);
    }
    if (mc_sqp_must_end(&w.sqp, task->status))
      ending = task->status;
    else if (task->status == MC_OK && list->reports)
      ending = mc_sqp_report(&w.sqp, i + 1, NAN);
    mc_control_progress(f->control, (double)(i + 1) / (double)list->count);
  }
  list->span = w.sqp.span;
  list->work = w.sqp.sub.work;
  list->work.iterations = w.sqp.iterations;
  return ending;
}
