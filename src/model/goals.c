/* One stage for each priority, and a last one that makes the answer efficient. */
#include "model/goals.h"

#include <math.h>

#include "linalg/vector.h"
#include "model/gauge_value.h"
#include "model/goal_stage.h"
#include "model/one_solve.h"
#include "solver/idle_variables.h"

typedef struct {
  mc_goal_stage stage;
  mc_solver_settings settings;
  mc_control *control;
  mc_goal_answer *answer;
  mc_index k;
  mc_given_units idle;
  double *settled, *achieved;
  double *candidate, *deviations; /* k numbers each */
} run;

static double deviation(const mc_goal *goal, double value) {
  return goal->under * mc_larger(0, goal->lower - value) +
         goal->over * mc_larger(0, value - goal->upper);
}

/* What the present stage minimises, at these objectives. */
static mc_status stage_value(run *r, const double *values, double *result) {
  const mc_goals *goals = r->stage.goals;
  *result = 0;
  for (mc_index i = 0; i < r->k; i++) {
    const mc_goal *goal = &goals->goals[i];
    r->deviations[i] = goal->level == r->stage.level ? deviation(goal, values[i]) : 0;
    *result += goal->improve ? values[i] / r->stage.unit[i] : 0;
  }
  if (r->stage.level == goals->levels)
    return MC_OK;
  return mc_gauge_values(goals->gauge, r->k, 1, r->deviations, r->control, result);
}

/* Where the earlier stages have left a single point on a curved boundary, the slack lets the answer
 * drift by its root. The gain is then just twice the slack's price, and the point so far stays. */
static mc_status take_answer(run *r, const mc_one_solve *one, const mc_held_rows *held) {
  const mc_solution *solution = mc_solver_solution(one->solver);
  MC_TRY(mc_model_evaluate(r->stage.model, solution->value, r->candidate));
  if (r->stage.x && one->program.cone_count > 0) {
    double before = 0, after = 0, price = 0;
    MC_TRY(stage_value(r, r->answer->values, &before));
    MC_TRY(stage_value(r, r->candidate, &after));
    for (mc_index i = 0; i < held->count; i++)
      price += fabs(solution->dual[one->program.variables + held->rows[i]]) * held->slacks[i];
    if (before - after <= 4 * price)
      return MC_OK;
  }
  mc_copy(r->stage.model->problem->variables, solution->value, r->answer->x);
  mc_copy(r->k, r->candidate, r->answer->values);
  return MC_OK;
}

static mc_status attempt(run *r, mc_builder *b, mc_one_solve *one) {
  mc_held_rows held;
  MC_TRY(mc_write_goal_stage(&r->stage, b, &held));
  if (r->stage.x && r->stage.slack == 0 && b->cones.count > 0)
    return MC_NUMERICAL_FAILURE; /* cones need an interior */
  MC_TRY(mc_one_solve_prepare(b, r->control, one));
  MC_TRY(mc_one_solve_run(one, r->settings, r->control, &r->answer->work));
  return take_answer(r, one, &held);
}

/* The point so far is feasible, so only rounding can make a later stage infeasible. */
static mc_status solve_stage(run *r) {
  static const double slacks[] = {0, 1e-9, 1e-8, 1e-7};
  for (int i = 0; i < (r->stage.x ? 4 : 2); i++) {
    mc_builder b = {.given = r->idle, .control = r->control};
    mc_one_solve one = {0};
    r->stage.slack = slacks[i];
    r->stage.squared = i == 0 && r->settings.method == MC_METHOD_AUTO;
    const mc_status status = attempt(r, &b, &one);
    mc_one_solve_release(&one);
    mc_arena_release(&b.arena);
    if (status != MC_NUMERICAL_FAILURE && !(status == MC_INFEASIBLE && r->stage.x))
      return status;
  }
  return MC_NUMERICAL_FAILURE;
}

static mc_status settle_level(run *r) {
  const mc_index level = r->stage.level;
  const mc_status status = solve_stage(r);
  MC_TRY(status == MC_UNBOUNDED ? MC_NUMERICAL_FAILURE : status);
  r->stage.x = r->answer->x;
  MC_TRY(stage_value(r, r->answer->values, &r->achieved[level]));
  mc_add_scaled(r->k, 1, r->deviations, r->settled);
  mc_control_progress(r->control, (double)(level + 1) / (double)(r->stage.goals->levels + 1));
  return mc_control_report(r->control,
                           &(mc_report){r->answer->x, r->stage.model->problem->variables,
                                        r->answer->values, r->k, level + 1, 0, NAN});
}

/* If the sum has no bound, some objective may still pay for another's gain, so each is held. */
static mc_status make_efficient(run *r) {
  mc_status status = solve_stage(r);
  if (status != MC_OK && !mc_ends_run(status)) {
    r->stage.no_worse = true;
    status = solve_stage(r);
  }
  r->answer->efficiency = status;
  return mc_ends_run(status) ? status : MC_OK;
}

static mc_status solve_stages(mc_arena *arena, run *r, mc_scaled *scaled) {
  mc_program program = r->stage.model->program;
  program.given = r->idle;
  double *numbers = MC_NEW(arena, double, 4 * r->k);
  MC_TRY(mc_scale_program(arena, &program, r->control, scaled));
  r->stage.unit = scaled->term_unit;
  r->stage.settled = r->settled = numbers;
  r->stage.achieved = r->achieved = numbers + r->k;
  r->stage.x = NULL;
  r->stage.no_worse = false;
  r->candidate = numbers + 2 * r->k;
  r->deviations = numbers + 3 * r->k;
  for (r->stage.level = 0; r->stage.level < r->stage.goals->levels; r->stage.level++)
    MC_TRY(settle_level(r));
  return make_efficient(r);
}

/* Goals rule out no point, so only the constraints alone can prove that there is none. */
static mc_status confirm_infeasible(mc_arena *arena, const run *r, const mc_scaled *scaled) {
  const double *no_weights = MC_NEW(arena, double, r->k);
  MC_TRY(mc_arena_status(arena));
  mc_solver *solver = NULL;
  MC_TRY(mc_solver_create(scaled, r->settings, r->control, &solver));
  const mc_status status = mc_solver_solve(solver, no_weights, NULL);
  mc_work_add(&r->answer->work, mc_solver_work(solver));
  mc_solver_free(solver);
  return status == MC_OK ? MC_NUMERICAL_FAILURE : status;
}

/* An answer at which some variables are idle was found with tolerances that those have set. */
static mc_status solve(mc_arena *arena, run *r) {
  mc_scaled scaled;
  mc_status status = solve_stages(arena, r, &scaled);
  if (status == MC_INFEASIBLE)
    status = confirm_infeasible(arena, r, &scaled);
  if (status != MC_OK && status != MC_NUMERICAL_FAILURE)
    return status;
  MC_TRY(
      mc_find_idle_units(arena, &scaled, r->stage.model->problem->variables, r->stage.x, &r->idle));
  if (r->idle.count == 0)
    return status;
  r->answer->efficiency = MC_STOPPED;
  status = solve_stages(arena, r, &scaled);
  return status == MC_INFEASIBLE ? MC_NUMERICAL_FAILURE : status;
}

mc_status mc_solve_goals(const mc_model *model, const mc_goals *goals, mc_solver_settings settings,
                         mc_control *control, mc_goal_answer *answer) {
  run r = {{model, goals, .values = answer->values},
           settings,
           control,
           answer,
           .k = model->problem->objective_count};
  mc_fill(model->problem->variables, NAN, answer->x);
  mc_fill(r.k, NAN, answer->values);
  answer->efficiency = MC_STOPPED;
  mc_arena arena = {0};
  const mc_status status = solve(&arena, &r);
  mc_arena_release(&arena);
  return status;
}
