/* Cutting planes for functions with kinks, such as the larger of two stresses. Each row of a
 * subproblem is repeated with the gradients of some earlier points, so that a step sees both sides
 * of a kink and can follow it. */
#ifndef MC_DESCENT_BUNDLE_H
#define MC_DESCENT_BUNDLE_H

#include "descent/aim.h"

enum { MC_BUNDLE_SIZE = 8 };

typedef struct {
  mc_site sites[MC_BUNDLE_SIZE];
  double use[MC_BUNDLE_SIZE]; /* the least used site is replaced first */
  bool bears[MC_BUNDLE_SIZE]; /* the last step rested on a cut from that site */
  int count, capacity;
  bool flipped;   /* points beside a site lie on each side in turn */
  bool leans;     /* the last step rested on a gradient that clearly differs from the site's */
  bool straddles; /* and that one holds very close to the site */
} mc_bundle;

/* A subproblem needs 1 + capacity times its rows. */
mc_status mc_bundle_create(mc_arena *arena, const mc_functions *functions, int capacity,
                           mc_bundle *bundle);

/* Gives a site the gradients of a point just beside it, and adds that point. Differences that are
 * taken on a kink belong to neither side of it. */
mc_status mc_bundle_add(mc_bundle *bundle, mc_functions *functions, mc_site *site);

/* mc_subproblem_solve with the cuts, whose multipliers go to the rows that they repeat. */
mc_status mc_bundle_solve(mc_bundle *bundle, const mc_aim *aim, const mc_site *site,
                          const mc_curvature *b, mc_subproblem *sub);

/* Unless the functions are convex, a cut from afar can feign a kink. This drops all such cuts. True
 * if the last step rested on one; the radius then keeps further cuts nearby. */
bool mc_bundle_drop_distant(mc_bundle *bundle, const mc_site *site, mc_subproblem *sub);

#endif
