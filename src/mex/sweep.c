#include "mex/sweep.h"

#include "mex/read.h"
#include "mex/write.h"

mc_sweep mc_take_sweep(mc_call *call, const mc_problem *problem, const mxArray *options,
                       mc_index count) {
  mc_sweep sweep = {.count = count};
  if (mc_flag_field(options, "KeepPoints"))
    sweep.x = MC_TAKE(call, double, mc_times(count, problem->variables));
  sweep.values = MC_TAKE(call, double, mc_times(count, problem->objective_count));
  sweep.statuses = MC_TAKE(call, mc_status, count);
  return sweep;
}

mc_status mc_build_for_sweep(mc_call *call, const mc_problem *problem, const mc_control *control,
                             mc_model *model, mc_sweep *sweep) {
  const mc_status status = mc_model_build(&call->arena, problem, control, model, &call->error);
  if (status != MC_OK && !mc_is_error(status))
    MC_TRY(mc_sweep_clear(model, status, sweep));
  return status;
}

void mc_return_sweep(mc_call *call, const mc_problem *problem, const mc_sweep *sweep,
                     mc_status status, mxArray *output) {
  for (mc_index i = 0; status == MC_OK && i < sweep->count; i++)
    status = sweep->statuses[i];
  mc_put_work(output, &sweep->work, 0);
  mc_return(call, 0, mc_write_rows(sweep->count, sweep->x ? problem->variables : 0, sweep->x));
  mc_return(call, 1, mc_write_objectives(problem, sweep->count, sweep->values));
  mc_return(call, 2, mc_write_exit_flags(sweep->count, sweep->statuses));
  mc_return(call, 3, output);
  mc_return(call, 4, mc_write_ending(status));
}
