/* The front of a nonlinear problem, as far as local solves from several starts show it. */
#ifndef MC_FRONT_LOCAL_LOCAL_FRONT_H
#define MC_FRONT_LOCAL_LOCAL_FRONT_H

#include "descent/efficient.h"
#include "front/front.h"

typedef struct {
  mc_front_options front; /* `tolerance` counts only if the problem is convex */
  mc_criteria criteria;
  mc_index starts; /* beside the problem's own */
  mc_index most_iterations;
  bool ends_only; /* and what the starts find */
  bool convex;    /* on the user's word */
} mc_local_options;

/* With more than two criteria, `front` has no simplices. What was solved shows where they may lie:
 * every point of the front is within about `cover` of one of the `seen`, in spans. */
typedef struct {
  mc_front front;
  mc_index seen_count;
  double *seen;         /* the objectives of each */
  double *seen_weights; /* on the objectives */
  double *seen_slacks;  /* of a convex problem: how much lower each weighted sum could be */
  double cover;
  const double *span; /* of each objective, as the last solves took it */
} mc_local_front;

/* As mc_front_run. */
mc_status mc_local_front_run(mc_arena *arena, mc_functions *functions,
                             const mc_local_options *options, mc_local_front *result);

#endif
