/* [x, fval, exitflag, output, ending] = core_sweep(problem, options, W) */
#include <inttypes.h>

#include "front/sweep.h"
#include "mex/job.h"
#include "mex/problem.h"
#include "mex/read.h"
#include "mex/short_step.h"
#include "mex/sweep.h"
#include "mex/write.h"

typedef struct {
  mc_problem problem;
  mc_solver_settings settings;
  mc_model model;
  mc_sweep sweep;
} sweep_job;

static mc_status run_sweep(mc_call *call, mc_control *control, void *context) {
  sweep_job *job = context;
  MC_TRY(mc_build_for_sweep(call, &job->problem, control, &job->model, &job->sweep));
  return job->sweep.count ? mc_sweep_run(&job->model, job->settings, control, &job->sweep) : MC_OK;
}

/* The rows of W, one after another. */
static const double *read_weights(mc_call *call, const mc_matrix *w, bool has_cone) {
  double *weights = MC_TAKE(call, double, w->rows * w->columns);
  for (mc_index i = 0; i < w->rows; i++) {
    bool is_zero = true;
    for (mc_index j = 0; j < w->columns; j++) {
      const double weight = w->value[j * w->rows + i];
      if (weight < 0 && !has_cone)
        mc_raise("wrongValue",
                 "W(%" PRId64 ", %" PRId64 ") is %g, but should be at least 0; to maximise an "
                 "objective, set its sense to 'max'",
                 i + 1, j + 1, weight);
      is_zero = is_zero && weight == 0;
      weights[i * w->columns + j] = weight;
    }
    if (is_zero)
      mc_raise("wrongValue", "row %" PRId64 " of W is zero, but should have a positive weight",
               i + 1);
    mc_spend(5 * w->columns);
  }
  return weights;
}

void mc_entry(mc_call *call) {
  const mxArray *options = mc_argument(call, 1);
  sweep_job job = {.problem = mc_read_problem(call, mc_argument(call, 0)),
                   .settings = mc_read_solver_settings(options)};
  const mc_index k = job.problem.objective_count;
  const mc_matrix w = mc_read_dense(call, mc_argument(call, 2), "W", MC_ANY_SIZE, k);
  job.sweep = mc_take_sweep(call, &job.problem, options, w.rows);
  job.sweep.weights = read_weights(call, &w, job.problem.ordering.dual.columns > 0);
  mc_read_short_step(call, options, job.problem.variables, &job.settings);
  const mc_status status = mc_job_run(call, options, run_sweep, &job);
  mxArray *output = mc_write_struct();
  mc_put_short_step(output, job.settings);
  mc_return_sweep(call, &job.problem, &job.sweep, status, output);
}
