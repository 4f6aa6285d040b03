/* Solves scalarisations of a nonlinear problem, and keeps what is new in an archive. A solve that
 * fails only finds nothing: any status but MC_OK ends the search. */
#ifndef MC_FRONT_LOCAL_SEARCH_H
#define MC_FRONT_LOCAL_SEARCH_H

#include "front/local/archive.h"

/* Points that are closer than this, in spans, count as one. */
#define MC_SAME_POINT 1e-6

typedef struct {
  mc_sqp sqp;
  mc_criteria criteria;
  mc_archive archive;
  mc_index most_iterations; /* of one solve */
  bool convex, warm_start;
  double separation; /* a new point is kept only this far from the members */
  mc_aim aim;
  mc_member reached; /* the end of the last solve, if `has_reached` */
  bool has_reached;
  mc_status failure; /* of the last solve that failed */
  bool endless;      /* a solve ran away, so infinite bounds have been replaced */
  mc_index found, solves;
  uint64_t draws;     /* random numbers taken so far */
  double *x, *target; /* for the callers' use */
} mc_search;

/* How a solve starts. */
typedef struct {
  const double *x;
  double radius;
  bool warm;     /* with the Hessian of the solve before, which was nearby */
  double leeway; /* how far the target may move, in spans */
} mc_origin;

/* `criteria` needs no spans. The search must not move in memory. */
mc_status mc_search_create(mc_arena *arena, mc_functions *functions, mc_criteria criteria,
                           mc_search *search);

/* The criteria at these values of the objectives. */
void mc_search_criteria(const mc_search *search, const double *values, double *g);

/* Aims to minimise t subject to g <= target + t * span, as Pascoletti and Serafini do. Unlike a
 * weighted sum, that reaches the concave parts of a front (2.2.4). */
void mc_search_aim_at(mc_search *search, const double *target);

/* Aims to minimise one criterion. */
void mc_search_aim_down(mc_search *search, mc_index criterion);

/* Adds to that aim a limit on another. */
void mc_search_limit(mc_search *search, mc_index criterion, double limit);

/* Solves the aim. `added` is the new member, or NULL. */
mc_status mc_search_solve(mc_search *search, mc_origin origin, mc_member **added);

/* Makes the best member in each criterion an exact and efficient minimiser of it, and takes the
 * spans from the archive. */
mc_status mc_search_settle_ends(mc_search *search);

/* Starts from the point `share` of the way from a to b. */
mc_origin mc_search_between(mc_search *search, const mc_member *a, const mc_member *b,
                            double share);

/* The largest difference between two points' variables, in units. */
double mc_search_separation(const mc_search *search, const double *x, const double *y);

#endif
