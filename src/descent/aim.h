/* A scalarisation of the objectives f of a nonlinear problem:
 *
 *   minimise  cost'f + t  subject to  lower <= mix f - direction * t <= upper.
 *
 * A row with a positive direction has only an upper limit. Without such a row, t is 0. */
#ifndef MC_DESCENT_AIM_H
#define MC_DESCENT_AIM_H

#include "descent/subproblem.h"

typedef struct {
  mc_index objectives, count;
  double *cost;
  double *mix; /* one row after another */
  double *lower, *upper, *direction;
  /* If `power` is positive, that norm of mix f - centre takes the place of cost'f, and
   * mc_aim_linearise writes its gradient in f into `cost`. */
  double power;
  const double *centre;
} mc_aim;

/* An aim without cost or rows, that has room for `most_rows`. */
mc_status mc_aim_create(mc_arena *arena, mc_index objectives, mc_index most_rows, mc_aim *aim);
void mc_aim_clear(mc_aim *aim);

/* Adds the row mix'f - direction * t <= upper. */
void mc_aim_add(mc_aim *aim, const double *mix, double direction, double upper);

/* The least t at these values of the objectives, and with it the aim's own value. */
double mc_aim_level(const mc_aim *aim, const double *values);
double mc_aim_value(const mc_aim *aim, const double *values);

/* The gradient in f of the aim's norm. */
void mc_aim_norm_gradient(const mc_aim *aim, const double *values, double *gradient);

/* How much row r varies, where each objective varies by its `span`. */
double mc_aim_spread(const mc_aim *aim, mc_index r, const double *span);

/* The change in the aim's value that counts as 1, where each objective varies by its `span`. */
double mc_aim_scale(const mc_aim *aim, const double *span);

/* Writes the subproblem at a site with gradients. Its rows are the aim's, then the nonlinear
 * constraints, and its t counts from the site's level. */
void mc_aim_linearise(const mc_aim *aim, const mc_site *site, mc_subproblem *sub);

/* The value of row r of that subproblem, from the values of the functions. */
double mc_aim_row(const mc_aim *aim, mc_index r, const double *values);

/* And its gradient at a site. */
void mc_aim_gradient(const mc_aim *aim, const mc_functions *functions, mc_index r,
                     const mc_site *site, double *gradient);

/* The weight of each function in the Lagrangian of that subproblem. */
void mc_aim_weights(const mc_aim *aim, const mc_subproblem *sub, double *weights);

#endif
