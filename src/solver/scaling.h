/* Brings a program's data near 1, whatever units its variables, rows and terms came in. */
#ifndef MC_SOLVER_SCALING_H
#define MC_SOLVER_SCALING_H

#include "base/control.h"
#include "solver/program.h"

/* A quantity of the original program is its unit times that of the scaled one. Units are powers
 * of two, so scaling rounds nothing, and a check of one program is a check of the other. */
typedef struct {
  mc_program program;
  const double *unit;      /* of each bounded entry */
  const double *cone_unit; /* of each row of G; the same within a cone */
  const double *term_unit; /* about a term's largest cost */
  /* The same, or the size of any costs that the largest hides. Noise is measured against this. */
  const double *term_floor;
} mc_scaled;

/* The result shares index arrays and cones with `program`. */
mc_status mc_scale_program(mc_arena *arena, const mc_program *program, const mc_control *control,
                           mc_scaled *scaled);

/* The same for a program that is scaled already, with these units for its variables. */
mc_status mc_rescale_program(mc_arena *arena, const mc_program *program,
                             const double *variable_unit, const mc_control *control,
                             mc_scaled *scaled);

/* Whether a cost of this size in the scaled program is rounding residue. */
bool mc_is_residue_cost(const mc_scaled *scaled, double size);

#endif
