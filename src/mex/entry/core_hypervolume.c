/* volume = core_hypervolume(F, options, reference), for minimised objectives */
#include <inttypes.h>
#include <math.h>

#include "front/dominance/hypervolume.h"
#include "mex/job.h"
#include "mex/points.h"
#include "mex/read.h"

typedef struct {
  mc_points points;
  const double *reference;
  double volume;
} volume_job;

static mc_status run_volume(mc_call *call, mc_control *control, void *context) {
  (void)call;
  volume_job *job = context;
  return mc_hypervolume(&job->points, job->reference, control, &job->volume);
}

void mc_entry(mc_call *call) {
  call->skips_blas = true;
  const mxArray *reference = mc_argument(call, 2);
  volume_job job = {.points = mc_read_points(mc_argument(call, 0), "F")};
  const mc_index k = job.points.count ? job.points.objectives : mc_length(reference);
  if (k > MC_MOST_VOLUME_OBJECTIVES)
    mc_raise("wrongSize", "F has %" PRId64 " columns, but should have at most %d; a row is a point",
             k, MC_MOST_VOLUME_OBJECTIVES);
  job.reference = mc_read_vector(reference, "reference", k, MC_ANY_NUMBER);
  for (mc_index j = 0; j < k; j++)
    if (isnan(job.reference[j]))
      mc_raise("notFinite", "reference has NaN in entry %" PRId64 ", but should hold numbers",
               j + 1);
  if (mc_job_run(call, mc_argument(call, 1), run_volume, &job) != MC_OK)
    mc_raise("stopped", "the run was stopped before it had an answer");
  mc_return(call, 0, mxCreateDoubleScalar(job.volume));
}
