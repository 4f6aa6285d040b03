/* keep = core_filter(F, options), for minimised objectives */
#include "mex/job.h"
#include "mex/points.h"
#include "mex/read.h"

typedef struct {
  mc_points points;
  bool weak;
  bool *keep;
} filter_job;

static mc_status run_filter(mc_call *call, mc_control *control, void *context) {
  (void)call;
  filter_job *job = context;
  return mc_filter_dominated(&job->points, job->weak, control, job->keep);
}

void mc_entry(mc_call *call) {
  call->skips_blas = true;
  const mxArray *options = mc_argument(call, 1);
  filter_job job = {.points = mc_read_points(mc_argument(call, 0), "F"),
                    .weak = mc_flag_field(options, "Weak")};
  job.keep = MC_TAKE(call, bool, job.points.count);
  if (mc_job_run(call, options, run_filter, &job) != MC_OK)
    mc_raise("stopped", "the run was stopped before it had an answer");
  mxArray *keep = mxCreateLogicalMatrix((mwSize)job.points.count, 1);
  mxLogical *flags = mxGetLogicals(keep);
  for (mc_index i = 0; i < job.points.count; i++)
    flags[i] = job.keep[i];
  mc_return(call, 0, keep);
}
