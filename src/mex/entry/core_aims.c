/* [answers, output, ending] = core_aims(problem, options, aims); see solve_aims.m. */
#include <math.h>

#include "descent/tasks.h"
#include "linalg/vector.h"
#include "mex/handles.h"
#include "mex/problem.h"
#include "mex/read.h"
#include "mex/write.h"

static const double first_radius = 0.3;

typedef struct {
  mc_nonlinear nonlinear; /* first, so that a pointer to it is one to the job */
  mc_aim_tasks list;
} aims_job;

static mc_status run_aims(mc_arena *arena, mc_nonlinear *nonlinear) {
  aims_job *job = (aims_job *)nonlinear;
  const mc_index bounded = mc_program_bounded(&nonlinear->model.program);
  for (mc_index i = 0; i < job->list.count; i++)
    job->list.tasks[i].duals = MC_NEW(arena, double, bounded);
  MC_TRY(mc_arena_status(arena));
  return mc_aim_tasks_run(arena, &nonlinear->functions, nonlinear->criteria, &job->list);
}

static double *copy_field(mc_call *call, const mxArray *record, const char *field, mc_index count,
                          mc_range range) {
  double *copy = MC_TAKE(call, double, count);
  mc_copy(count, mc_read_vector(mc_field(record, field), field, count, range), copy);
  return copy;
}

static mc_aim read_aim(mc_call *call, const mxArray *record, mc_index k) {
  const mc_index count = mc_length(mc_field(record, "upper"));
  const mc_aim aim = {.objectives = k,
                      .count = count,
                      .cost = copy_field(call, record, "cost", k, MC_FINITE),
                      .mix = copy_field(call, record, "mix", mc_times(count, k), MC_FINITE),
                      .lower = copy_field(call, record, "lower", count, MC_OR_MINUS_INFINITY),
                      .upper = copy_field(call, record, "upper", count, MC_OR_PLUS_INFINITY),
                      .power = mc_number_field(record, "power", 0, INFINITY),
                      .centre = copy_field(call, record, "centre", count, MC_FINITE),
                      .direction = copy_field(call, record, "direction", count, MC_FINITE)};
  for (mc_index r = 0; r < count; r++)
    if (aim.direction[r] < 0 || aim.lower[r] > aim.upper[r] ||
        (aim.direction[r] > 0 && (isfinite(aim.lower[r]) || isinf(aim.upper[r]))))
      mc_raise("wrongValue", "a row of an aim has limits or a direction that do not fit together");
  return aim;
}

static mc_aim_task read_task(mc_call *call, const mxArray *record, const mxArray *options,
                             const mc_nonlinear *nonlinear) {
  static const char *const ties[] = {
      [MC_TIES_STAY] = "stay", [MC_TIES_BY_WEIGHT] = "weight", [MC_TIES_ALL] = "all"};
  const mc_index n = nonlinear->problem.variables, k = nonlinear->problem.objective_count;
  const mc_index constraints = nonlinear->functions.inequalities + nonlinear->functions.equations;
  const mc_aim aim = read_aim(call, record, k);
  const mc_sqp_settings settings = {
      .tolerance = mc_number_field(record, "tolerance", 0, 1),
      .radius = first_radius,
      .most_iterations = mc_count_field(options, "MaxIterations", 0, MC_LARGEST_COUNT),
      .warm = mc_flag_field(record, "warm"),
      .feasible = mc_flag_field(record, "feasible"),
      .reports = mc_flag_field(options, "ReportSteps")};
  return (mc_aim_task){
      .aim = aim,
      .start = mc_read_vector(mc_field(record, "x0"), "x0", n, MC_FINITE),
      .settings = settings,
      .ties = (mc_ties)mc_read_choice(mc_field(record, "ties"), "ties", MC_COUNT(ties), ties),
      .x = MC_TAKE(call, double, n),
      .values = MC_TAKE(call, double, k + constraints),
      .minimum = MC_TAKE(call, double, k),
      .multipliers = MC_TAKE(call, double, aim.count + constraints)};
}

static mxArray *write_answer(const mc_nonlinear *nonlinear, const mc_aim_task *task) {
  const mc_functions *f = &nonlinear->functions;
  const mc_problem *problem = &nonlinear->problem;
  const mc_index constraints = f->inequalities + f->equations;
  const mc_index rows = problem->inequalities.rows + problem->equations.rows;
  mxArray *answer = mc_write_struct();
  mc_put(answer, "x", mc_write_column(f->variables, task->x));
  mc_put(answer, "f", mc_write_column(f->objectives, task->values));
  mc_put(answer, "constraints", mc_write_column(constraints, task->values + f->objectives));
  mc_put(answer, "exitflag", mc_write_exit_flags(1, &task->status));
  mc_put(answer, "ending", mc_write_nonlinear_ending(nonlinear, task->status));
  mc_put(answer, "minimum", mc_write_column(f->objectives, task->minimum));
  mc_put(answer, "multipliers", mc_write_column(task->aim.count + constraints, task->multipliers));
  mc_put(answer, "duals", mc_write_column(f->variables + rows, task->duals));
  mc_put(answer, "optimality", mxCreateDoubleScalar(task->optimality));
  mc_put(answer, "stalled", mxCreateLogicalScalar(task->stalled));
  return answer;
}

void mc_entry(mc_call *call) {
  const mxArray *options = mc_argument(call, 1), *aims = mc_argument(call, 2);
  aims_job job = {
      .nonlinear = mc_read_nonlinear(call, mc_argument(call, 0), options),
      .list = {.count = mc_length(aims), .reports = !mc_flag_field(options, "ReportSteps")}};
  job.list.tasks = MC_TAKE(call, mc_aim_task, job.list.count);
  for (mc_index i = 0; i < job.list.count; i++)
    job.list.tasks[i] = read_task(call, mc_cell(aims, "aims", i), options, &job.nonlinear);
  job.nonlinear.run = run_aims;
  job.nonlinear.keeps_memo = mc_flag_field(options, "KeepMemo");
  const mc_status status = mc_nonlinear_run(call, options, &job.nonlinear);

  mxArray *answers = mxCreateCellMatrix(1, (mwSize)job.list.count), *output = mc_write_struct();
  for (mc_index i = 0; i < job.list.count; i++)
    mxSetCell(answers, (mwIndex)i, write_answer(&job.nonlinear, &job.list.tasks[i]));
  mc_put_work(output, &job.list.work, job.nonlinear.functions.calls);
  mc_put(output, "span",
         mc_write_column(job.list.span ? job.nonlinear.problem.objective_count : 0, job.list.span));
  mc_put(output, "memo", mc_write_column(job.nonlinear.memo_size, job.nonlinear.memo));
  mc_return(call, 0, answers);
  mc_return(call, 1, output);
  mc_return(call, 2, mc_write_nonlinear_ending(&job.nonlinear, status));
}
