/* Finds natural units for a program's variables, rows and cones. */
#ifndef MC_SOLVER_UNITS_UNITS_H
#define MC_SOLVER_UNITS_UNITS_H

#include "base/control.h"
#include "solver/program.h"

/* Fills in powers of two: one for each bounded entry, and one for each row of G. */
mc_status mc_find_units(const mc_program *program, const mc_control *control, double *unit,
                        double *cone_unit);

#endif
