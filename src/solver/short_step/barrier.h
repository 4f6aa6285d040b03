/* The barrier F of a program's feasible set, and Newton's method for  F_t = t f + F  on its
 * equations (Fliege 2001, 3.1). F is -log of the distance to each finite bound, plus the barriers
 * of the cones; f is a weighted sum of the terms. */
#ifndef MC_SOLVER_SHORT_STEP_BARRIER_H
#define MC_SOLVER_SHORT_STEP_BARRIER_H

#include "linalg/refinement.h"
#include "solver/interior_point/kkt_rows.h"
#include "solver/solution.h"

/* A point x inside the set, with its t. The slacks are carried along, since x alone has too few
 * digits for them near the end of a path. */
typedef struct {
  double t;
  double *x;
  double *below, *above; /* from each bounded entry to its bounds; of an equation, its residual */
  double *cone_slack;
  double *multipliers; /* of the equations, as of the last step */
} mc_path_point;

typedef struct {
  const mc_program *program;
  const mc_control *control;
  mc_work *work;
  double parameter; /* theta */
  mc_index point_size;
  mc_cone_product cones;
  /* The Newton system, times mu = 1 / max(1, t), which keeps its right side near 1. */
  mc_kkt_rows rows;
  mc_saddle_system exact, regularised;
  mc_elimination elimination;
  mc_refinement refinement;
  double *factors, *diagonal, *regularised_diagonal, *right, *weight, *unknowns;
  double *residual, *correction;
  bool is_factored;
  /* At the present point. */
  const mc_path_point *point;
  double mu;
  double *pull, *cone_pull; /* -mu F' in each bounded entry and each row of the cones */
  double *gradient;         /* mu F' in x */
  double *workspace;
} mc_barrier;

/* Release it also after a failure. It must not move, and the program must not change. */
mc_status mc_barrier_create(mc_arena *arena, const mc_program *program, const mc_control *control,
                            mc_work *work, mc_barrier *barrier);
void mc_barrier_release(mc_barrier *barrier);

/* A point at x = 0 with t = 0. */
mc_status mc_path_point_create(mc_arena *arena, const mc_barrier *barrier, mc_path_point *point);
void mc_path_point_copy(const mc_barrier *barrier, const mc_path_point *from, mc_path_point *to);

/* Makes `point` the present one, which is needed after each change of it. MC_NUMERICAL_FAILURE if
 * it is not inside the set. */
mc_status mc_barrier_move_to(mc_barrier *barrier, mc_path_point *point);

/* The Newton direction and the decrement lambda at the present point, for t f + tilt'x + F. NULL
 * stands for no f, or no tilt. Calls with the same Hessian share a factorisation. */
mc_status mc_barrier_newton(mc_barrier *barrier, const double *weights, const double *tilt,
                            double *decrement);

/* Adds the last Newton direction to `point`, which is the present one. */
void mc_barrier_step(mc_barrier *barrier, mc_path_point *point);

/* The dual of the local norm of F, of the vector p. `is_sound` is false where F has too little
 * curvature to tell: then the set holds a line. */
mc_status mc_barrier_dual_norm(mc_barrier *barrier, const double *p, double *norm, bool *is_sound);

/* What mc_certify reads, for the end of the last Newton step. */
void mc_barrier_export(mc_barrier *barrier, mc_solution *solution);

#endif
