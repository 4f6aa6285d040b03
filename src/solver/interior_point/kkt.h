/* The Newton system of an iterate. With the slacks eliminated it is the saddle-point system
 *
 *   [ P + Theta_x   B' ] [ dx ]
 *   [ B            -D  ] [ -dy ],   Theta = sum of z / s over an entry's inequalities,
 *
 * where D is 1 / Theta for a row of A. A fixed variable or a free row gets a huge diagonal, so the
 * pattern does not depend on the bounds. */
#ifndef MC_SOLVER_INTERIOR_POINT_KKT_H
#define MC_SOLVER_INTERIOR_POINT_KKT_H

#include "linalg/refinement.h"
#include "solver/interior_point/iterate.h"
#include "solver/interior_point/kkt_rows.h"

typedef struct {
  const mc_iterate *iterate;
  mc_kkt_rows rows;
  mc_saddle_system exact, regularised;
  mc_elimination elimination;
  mc_refinement refinement;
  bool analysed, careful;
  bool trusted;             /* the present factor needs no refinement */
  double regularisation[2]; /* of the variables and of the rows */
  double inflation;
  double *factors; /* of the terms */
  double *diagonal, *regularised_diagonal;
  double *ratio;        /* z / s of each inequality */
  double *theta, *pull; /* of each bounded entry; its dual changes by pull - theta * change */
  double *right, *weight, *unknowns;
} mc_kkt;

/* Release it also after a failure. It must not move. */
mc_status mc_kkt_create(const mc_iterate *iterate, const mc_control *control, mc_kkt *kkt);
void mc_kkt_release(mc_kkt *kkt);

/* Begins a run of iterations. The analysis is done on the first call, and once more if a run asks
 * to be `careful` (see mc_elimination_create). */
mc_status mc_kkt_begin(mc_kkt *kkt, bool careful);

/* At an iterate that has been scaled. */
mc_status mc_kkt_factor(mc_kkt *kkt, mc_work *work);

/* The direction with ds + H dz = target whose full step removes `share` of each residual. */
mc_status mc_kkt_solve(mc_kkt *kkt, const double *target, double share, mc_primal_dual *direction,
                       mc_work *work);

/* Whether rounding ruined the last solve, and another factorisation, with more regularisation, is
 * worth trying. */
bool mc_kkt_recover(mc_kkt *kkt);

/* The estimated time of a factorisation over that of a solve. */
double mc_kkt_cost_ratio(const mc_kkt *kkt);

#endif
