/* A variable is idle if its cost dwarfs all that an answer pays, or if it is mere residue in the
 * constraints. A program that has the objectives among its rows does not show that, and would be
 * scaled so that they consist of this variable alone. */
#ifndef MC_SOLVER_IDLE_VARIABLES_H
#define MC_SOLVER_IDLE_VARIABLES_H

#include "solver/scaling.h"

/* Finds units for those among the first `count` variables. `extent` is how far from 0 each has been
 * seen in an answer, in the units of the original program; NULL stands for 0. */
mc_status mc_find_idle_units(mc_arena *arena, const mc_scaled *scaled, mc_index count,
                             const double *extent, mc_given_units *given);

#endif
