/* The arrays of a sweep, and its results [x, fval, exitflag, output, ending]. */
#ifndef MC_MEX_SWEEP_H
#define MC_MEX_SWEEP_H

#include "front/sweep.h"
#include "mex/call.h"

/* Room for `count` answers, with their points unless the option KeepPoints is false. */
mc_sweep mc_take_sweep(mc_call *call, const mc_problem *problem, const mxArray *options,
                       mc_index count);

/* For a job. Where time runs out in the checks, each point gets that status. */
mc_status mc_build_for_sweep(mc_call *call, const mc_problem *problem, const mc_control *control,
                             mc_model *model, mc_sweep *sweep);

/* Adds the work to `output`. `ending` is that of the run, or else of the first row that has no
 * answer. */
void mc_return_sweep(mc_call *call, const mc_problem *problem, const mc_sweep *sweep,
                     mc_status status, mxArray *output);

#endif
