/* [x, fval, status, output, ending, seen] = core_local_front(problem, options)
 * `seen` has values, weights, slacks, cover and span as in local_front.h, the variables' units at
 * the end, and the memo if KeepMemo. */
#include <math.h>

#include "front/local/local_front.h"
#include "mex/front_options.h"
#include "mex/handles.h"
#include "mex/problem.h"
#include "mex/read.h"
#include "mex/write.h"

typedef struct {
  mc_nonlinear nonlinear; /* first, so that a pointer to it is one to the job */
  mc_local_options options;
  mc_local_front result;
} front_job;

static mc_status run_front(mc_arena *arena, mc_nonlinear *nonlinear) {
  front_job *job = (front_job *)nonlinear;
  job->options.criteria = nonlinear->criteria;
  return mc_local_front_run(arena, &nonlinear->functions, &job->options, &job->result);
}

static mc_local_options read_options(const mxArray *options) {
  mc_front_options front = mc_read_front_options(options);
  front.solver.warm_start = mc_flag_field(options, "WarmStart");
  return (mc_local_options){.front = front,
                            .starts = mc_count_field(options, "Starts", 1, MC_LARGEST_COUNT) - 1,
                            .most_iterations =
                                mc_count_field(options, "MaxIterations", 0, MC_LARGEST_COUNT),
                            .ends_only = mc_flag_field(options, "EndsOnly"),
                            .convex = mc_flag_field(options, "Convex")};
}

static mxArray *write_seen(const front_job *job) {
  const mc_local_front *result = &job->result;
  const mc_index k = job->nonlinear.problem.objective_count;
  mxArray *seen = mc_write_struct();
  mc_put(seen, "values", mc_write_rows(result->seen_count, k, result->seen));
  mc_put(seen, "weights", mc_write_rows(result->seen_count, k, result->seen_weights));
  mc_put(seen, "slacks", mc_write_column(result->seen_count, result->seen_slacks));
  mc_put(seen, "cover", mxCreateDoubleScalar(result->cover));
  mc_put(seen, "unit",
         mc_write_column(job->nonlinear.problem.variables, job->nonlinear.functions.unit));
  mc_put(seen, "span", mc_write_column(result->span ? k : 0, result->span));
  mc_put(seen, "memo", mc_write_column(job->nonlinear.memo_size, job->nonlinear.memo));
  return seen;
}

void mc_entry(mc_call *call) {
  const mxArray *options = mc_argument(call, 1);
  front_job job = {.nonlinear = mc_read_nonlinear(call, mc_argument(call, 0), options),
                   .options = read_options(options)};
  job.nonlinear.run = run_front;
  job.nonlinear.keeps_memo = mc_flag_field(options, "KeepMemo");
  const mc_status status = mc_nonlinear_run(call, options, &job.nonlinear);
  const mc_problem *problem = &job.nonlinear.problem;
  const mc_front *front = &job.result.front;
  mxArray *output = mc_write_struct();
  mc_put(output, "error", mxCreateDoubleScalar(front->count ? front->error : NAN));
  mc_put(output, "weights", mc_write_rows(front->count, problem->objective_count, front->weights));
  mc_put(output, "simplices", mc_write_index_rows(front->simplex_count, 2, front->simplices));
  mc_put_work(output, &front->work, job.nonlinear.functions.calls);
  mc_return(
      call, 0,
      mc_write_row_list(front->count, job.options.front.keep_x ? problem->variables : 0, front->x));
  mc_return(call, 1, mc_write_objectives(problem, front->count, front->values));
  mc_return(call, 2, mc_write_exit_flags(1, &status));
  mc_return(call, 3, output);
  const bool endless =
      front->endless && status == MC_WORK_LIMIT && !job.nonlinear.functions.exhausted;
  mc_return(call, 4,
            endless ? mxCreateString("endless")
                    : mc_write_nonlinear_ending(&job.nonlinear, status));
  mc_return(call, 5, write_seen(&job));
}
