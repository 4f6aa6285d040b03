/* A wall is the edge of the region in which the functions have values, as 0 is for sqrt(x). One
 * that stands across a single variable serves as a bound. No model describes any other. */
#ifndef MC_DESCENT_WALLS_H
#define MC_DESCENT_WALLS_H

#include "descent/sqp.h"

typedef enum { MC_NO_WALL, MC_STRAIGHT_WALL, MC_OBLIQUE_WALL } mc_wall;

/* Looks for walls right beside the site, on the side of the last step, and moves the bounds to the
 * straight ones. The caller restores the bounds. It overwrites the trial point. */
mc_status mc_walls_confine(mc_sqp *sqp, mc_wall *wall);

#endif
