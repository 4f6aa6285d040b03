#include "solver/short_step/short_step_log.h"

#include "linalg/vector.h"

mc_status mc_short_step_log_branch(mc_short_step_log *log, mc_branch branch, mc_index count,
                                   const double *weights, const double *units) {
  if (log->branch_count == 0)
    log->weight_count = count;
  const mc_index width = log->weight_count;
  if (log->branch_count == log->branch_capacity) {
    log->branch_capacity = 2 * log->branch_capacity + 16;
    log->branches = MC_RESIZE(log->arena, mc_branch, log->branches, log->branch_capacity);
    log->weights =
        MC_RESIZE(log->arena, double, log->weights, mc_times(log->branch_capacity, width));
  }
  MC_TRY(mc_arena_status(log->arena));
  double *row = log->weights + log->branch_count * width;
  for (mc_index t = 0; t < width; t++)
    row[t] = t < count ? weights[t] / units[t] : 0;
  const double sum = mc_norm_1(width, row);
  mc_scale(width, sum > 0 ? 1 / sum : 0, row);
  log->branches[log->branch_count++] = branch;
  return MC_OK;
}
