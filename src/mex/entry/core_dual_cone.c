/* Z = core_dual_cone(Y): the extreme rays of {z : Y' * z >= 0}, one a row. Y has full row rank. */
#include "front/surface/polycone.h"
#include "linalg/vector.h"
#include "mex/job.h"
#include "mex/read.h"
#include "mex/write.h"

typedef struct {
  mc_matrix y;
  mc_index count;
  double *rays;
} cone_job;

static mc_status find_rays(mc_call *call, mc_control *control, void *context) {
  cone_job *job = context;
  const mc_index k = job->y.rows;
  mc_polycone cone;
  mc_status status = mc_polycone_create(k, job->y.columns, job->y.value, control, &cone);
  job->rays = MC_NEW(&call->arena, double, mc_times(cone.count, k));
  status = job->rays ? status : MC_NO_MEMORY;
  for (mc_index slot = 0; status == MC_OK && slot < cone.slots; slot++)
    if (cone.rays[slot].serial)
      mc_copy(k, mc_polycone_ray(&cone, slot), job->rays + k * job->count++);
  mc_polycone_release(&cone);
  return status;
}

void mc_entry(mc_call *call) {
  call->skips_blas = true;
  cone_job job = {.y = mc_read_dense(call, mc_argument(call, 0), "cone", MC_ANY_SIZE, MC_ANY_SIZE)};
  const mc_status status = mc_job_run(call, NULL, find_rays, &job);
  if (status == MC_WORK_LIMIT)
    mc_raise("tooLarge", "the cone should have at most %d edges and faces; give fewer vectors",
             MC_MOST_CONE_RAYS);
  if (status != MC_OK)
    mc_raise("wrongValue", "the vectors of the cone are too close to dependent to be told apart");
  mc_return(call, 0, mc_write_rows(job.count, job.y.rows, job.rays));
}
