/* Solves one aim after another, each from a start of its own. */
#ifndef MC_DESCENT_TASKS_H
#define MC_DESCENT_TASKS_H

#include "descent/efficient.h"

typedef enum {
  MC_TIES_STAY,
  MC_TIES_BY_WEIGHT, /* lower the criteria without weight, which are the first objectives */
  MC_TIES_ALL        /* lower any criterion that can be lowered */
} mc_ties;

/* The caller provides the arrays. */
typedef struct {
  mc_aim aim;
  const double *start;
  mc_sqp_settings settings;
  mc_ties ties;
  /* The last point, also where it is not solved; NaN if there was none. */
  mc_status status;
  double *x, *values; /* of all functions */
  /* These are of the minimiser, before ties were broken. */
  double *minimum;     /* the objectives */
  double *multipliers; /* of the aim's rows and the nonlinear constraints */
  double *duals;       /* of the model's bounded entries */
  double optimality;
  bool stalled;
} mc_aim_task;

typedef struct {
  mc_index count;
  mc_aim_task *tasks;
  bool reports; /* each answer goes to the output function */
  /* After the run: */
  const double *span; /* of each objective, as the solves took it; 0 if none began */
  mc_work work;
} mc_aim_tasks;

/* MC_OK once each task has its verdict. Where the run ends early, the tasks that it did not finish
 * have the status that is returned. */
mc_status mc_aim_tasks_run(mc_arena *arena, mc_functions *functions, mc_criteria criteria,
                           mc_aim_tasks *list);

#endif
