#include "descent/walls.h"

#include <math.h>

#include "linalg/vector.h"

/* Moves into a wall and along it, as shares of a variable's magnitude. */
static const double into = 1e-7, along = 1e-3;

/* Whether there are values at the site with two variables moved. */
static mc_status has_values(mc_sqp *sqp, const mc_index at[2], const double shares[2], bool *has) {
  mc_functions *f = sqp->functions;
  mc_copy(f->variables, sqp->site.x, sqp->trial.x);
  for (int i = 0; i < 2; i++)
    sqp->trial.x[at[i]] += shares[i] * mc_functions_magnitude(f, sqp->site.x, at[i]);
  MC_TRY(mc_site_evaluate(f, &sqp->trial));
  *has = sqp->trial.finite;
  return MC_OK;
}

static double inwards(const mc_sqp *sqp, mc_index j) {
  return copysign(into, sqp->step[j]);
}

/* An oblique wall gives way when another variable moves. */
static mc_status find_wall(mc_sqp *sqp, mc_index j, mc_wall *wall) {
  bool has;
  MC_TRY(has_values(sqp, (mc_index[]){j, j}, (double[]){inwards(sqp, j), 0}, &has));
  *wall = has ? MC_NO_WALL : MC_STRAIGHT_WALL;
  for (mc_index i = 0; *wall == MC_STRAIGHT_WALL && i < 2 * sqp->functions->inputs; i++) {
    if (i / 2 == j)
      continue;
    MC_TRY(has_values(sqp, (mc_index[]){j, i / 2},
                      (double[]){inwards(sqp, j), i % 2 ? along : -along}, &has));
    *wall = has ? MC_OBLIQUE_WALL : *wall;
  }
  return MC_OK;
}

mc_status mc_walls_confine(mc_sqp *sqp, mc_wall *wall) {
  mc_functions *f = sqp->functions;
  *wall = MC_NO_WALL;
  for (mc_index j = 0; j < f->inputs && *wall != MC_OBLIQUE_WALL; j++) {
    mc_wall found = MC_NO_WALL;
    if (sqp->step[j] != 0)
      MC_TRY(find_wall(sqp, j, &found));
    if (found == MC_STRAIGHT_WALL)
      (sqp->step[j] > 0 ? f->upper : f->lower)[j] = sqp->site.x[j];
    *wall = found == MC_NO_WALL ? *wall : found;
  }
  return MC_OK;
}
