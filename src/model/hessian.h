/* Checks the matrix of a quadratic form, and stores it in the form that suits its density. */
#ifndef MC_MODEL_HESSIAN_H
#define MC_MODEL_HESSIAN_H

#include "base/control.h"
#include "solver/program.h"

/* Sets the Hessian and `definite` of a term whose sign is set. `number` counts from 1. */
mc_status mc_take_hessian(mc_arena *arena, const mc_matrix *hessian, mc_index number,
                          const mc_control *control, mc_term *term, mc_error *error);

/* Replaces the matrix Q of an ellipsoid by an R with R'R = Q. `name` is the gauge's. */
mc_status mc_take_ellipsoid(mc_arena *arena, const char *name, const mc_control *control,
                            mc_matrix *matrix, mc_error *error);

#endif
