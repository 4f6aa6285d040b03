/* The largest cost sets the tolerances. Where it is idle, as a penalty of 1e12 on a variable that
 * stays 0, they hide the costs that decide the answer. */
#ifndef MC_SOLVER_HIDDEN_COSTS_H
#define MC_SOLVER_HIDDEN_COSTS_H

#include "solver/program.h"

/* A solve may overlook a cost below this, beside a largest one of 1. */
#define MC_FAINT_COST 1e-7

/* Where x pays less than `faint` and some costs are as small: the size of both. Otherwise 1.
 * The program is scaled, and a NULL x stands for 0. */
double mc_hidden_cost(const mc_program *program, const double *weights, const double *x,
                      double faint);

/* Lowers the units of the variables, by powers of two, until none costs more than `size`. */
void mc_cap_costs(const mc_program *program, const double *weights, double size, double *unit);

#endif
