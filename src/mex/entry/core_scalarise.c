/* [x, fval, exitflag, output, ending] = core_scalarise(problem, options, scalarization)
 * The last argument is that of read_scalarization.m, and the results are as from core_sweep. */
#include <math.h>

#include "front/scalarised/scalarise.h"
#include "linalg/vector.h"
#include "mex/gauge.h"
#include "mex/job.h"
#include "mex/problem.h"
#include "mex/read.h"
#include "mex/sweep.h"
#include "mex/write.h"

typedef struct {
  mc_problem problem;
  mc_solver_settings settings;
  mc_scalarisation scalarisation;
  mc_model model;
  mc_sweep sweep;
  double *utopia;
} scalarise_job;

static mc_status run_sweep(mc_call *call, mc_control *control, void *context) {
  scalarise_job *job = context;
  MC_TRY(mc_build_for_sweep(call, &job->problem, control, &job->model, &job->sweep));
  return mc_scalarise(&job->model, &job->scalarisation, job->settings, control, &job->sweep,
                      job->utopia, &call->error);
}

static mc_scalarisation read_scalarisation(mc_call *call, const mxArray *record, mc_index count,
                                           mc_index k) {
  static const char *const kinds[] = {"quadratic", "norm", "chebyshev", "epsilon", "direction"};
  const int kind =
      mc_read_choice(mc_field(record, "kind"), "Scalarization", MC_COUNT(kinds), kinds);
  const double *w = mc_read_vector(mc_field(record, "W"), "W", count * k, MC_ANY_NUMBER);
  double *rows = MC_TAKE(call, double, mc_times(count, k));
  for (mc_index e = 0; e < count * k; e++)
    rows[e] = w[e / k + e % k * count];
  mc_scalarisation result = {(mc_scalarisation_kind)kind, rows,
                             .power = mc_read_number(mc_field(record, "p"), "Norm", 1, INFINITY)};
  if (mc_field(record, "Q"))
    result.pages = mc_read_vector(mc_field(record, "Q"), "Q", mc_times(count * k, k), MC_FINITE);
  if (mc_field(record, "gauge"))
    result.gauge = mc_read_gauge(call, mc_field(record, "gauge"), "Norm", k);
  if (mc_field(record, "utopia"))
    result.utopia = mc_read_vector(mc_field(record, "utopia"), "Utopia", k, MC_FINITE);
  return result;
}

void mc_entry(mc_call *call) {
  const mxArray *options = mc_argument(call, 1), *record = mc_argument(call, 2);
  scalarise_job job = {.problem = mc_read_problem(call, mc_argument(call, 0)),
                       .settings = mc_read_solver_settings(options)};
  const mc_index k = job.problem.objective_count, count = mc_length(mc_field(record, "W")) / k;
  job.scalarisation = read_scalarisation(call, record, count, k);
  job.sweep = mc_take_sweep(call, &job.problem, options, count);
  job.utopia = MC_TAKE(call, double, k);
  mc_fill(k, NAN, job.utopia);
  const mc_status status = mc_job_run(call, options, run_sweep, &job);
  mxArray *output = mc_write_struct();
  if (job.scalarisation.kind != MC_SCALARISE_EPSILON)
    mc_put(output, "utopia", mc_write_objectives(&job.problem, 1, job.utopia));
  mc_return_sweep(call, &job.problem, &job.sweep, status, output);
}
