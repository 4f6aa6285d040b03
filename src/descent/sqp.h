/* Sequential quadratic programming: finds a local minimiser of an aim. Iterates always meet the
 * bounds and the convex constraints. The others enter an exact penalty function. */
#ifndef MC_DESCENT_SQP_H
#define MC_DESCENT_SQP_H

#include "descent/bundle.h"
#include "descent/cusps.h"

/* Above this many variables, B is a multiple of the identity. */
enum { MC_MOST_DENSE_VARIABLES = 500 };

/* Relative to the variables' magnitudes. */
#define MC_NEGLIGIBLE_STEP 2e-8

typedef struct {
  double
      tolerance; /* on the decrease that is left, in the aim's scale; 0 for all that can be had */
  double radius; /* of the first step, in units */
  mc_index most_iterations;
  bool warm;     /* B is kept from the solve before */
  bool feasible; /* the start is feasible and so is every iterate; it gives up early */
  bool reports;  /* each iterate goes to the output function */
} mc_sqp_settings;

typedef struct {
  mc_functions *functions;
  mc_subproblem sub; /* after a solve, it holds the multipliers */
  mc_curvature curvature;
  mc_site site, trial;
  mc_bundle bundle;
  mc_cusps cusps;
  bool has_kinks;  /* a solve has ended on one, so the later ones use the bundle from the start */
  double *span;    /* how much each objective varies */
  double *weights; /* of each function in the Lagrangian */
  double *shift;   /* of those weights over a step, where the aim is a norm */
  double *prices;  /* of each row's violation in the penalty function */
  double *step, *moved, *change;
  mc_index iterations; /* of all solves */
  double optimality;   /* the largest entry of the Lagrangian's gradient, in the user's units */
  bool met_gap;        /* the last line search met a point without values */
  bool walled;         /* the last solve ended at an oblique edge of the functions' domain */
  bool stalled; /* the last solve ended for want of a step that helps, as it does at a kink */
} mc_sqp;

/* For aims of up to `most_rows` rows. */
mc_status mc_sqp_create(mc_arena *arena, mc_functions *functions, mc_index most_rows, bool dense,
                        mc_sqp *sqp);

/* Makes the site the nearest point to x that meets the bounds and convex constraints.
 * MC_INFEASIBLE says that there is none, MC_NUMERICAL_FAILURE that a function has no value there.
 */
mc_status mc_sqp_enter(mc_sqp *sqp, const double *x);

/* Takes `span` from the functions, or else guesses it from the slopes at the site. */
mc_status mc_sqp_guess_span(mc_sqp *sqp);

/* Moves the site to a minimiser. MC_INFEASIBLE says that the violation has a local minimum. */
mc_status mc_sqp_solve(mc_sqp *sqp, const mc_aim *aim, mc_sqp_settings settings);

/* mc_aim_linearise at a feasible site, without the violations that are within tolerance. */
void mc_sqp_linearise_feasible(mc_sqp *sqp, const mc_aim *aim);

/* B becomes the Hessian of the Lagrangian, with no eigenvalue below `least`. */
mc_status mc_sqp_take_hessians(mc_sqp *sqp, double least);

/* Whether this status, or the limit on calls, ends the whole run and not just one solve. */
bool mc_sqp_must_end(const mc_sqp *sqp, mc_status status);

/* Whether the site is so far from the start that the problem must be unbounded. */
bool mc_sqp_has_run_away(const mc_sqp *sqp);

/* Makes the trial point the site. */
void mc_sqp_exchange_sites(mc_sqp *sqp);

/* Does that, and lets B learn from the step under the present `weights`. */
mc_status mc_sqp_advance(mc_sqp *sqp);

/* Shows the site to the output function. */
mc_status mc_sqp_report(const mc_sqp *sqp, mc_index iteration, double error);

#endif
