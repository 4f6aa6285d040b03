/* A nonlinear problem: a convex model, to whose objectives the user's functions add, and nonlinear
 * constraints. Its `functions` are the objectives in minimised signs, then c(x) <= 0, then
 * ceq(x) = 0.
 *
 * The model has no quadratic terms. Its program may have auxiliary variables after the problem's,
 * by which subproblems keep gauges, balls and semidefinite constraints exact. */
#ifndef MC_DESCENT_FUNCTIONS_H
#define MC_DESCENT_FUNCTIONS_H

#include "base/control.h"
#include "descent/memo.h"
#include "model/model.h"

/* One handle. Its results are its values, a gradient for each if `order` is at least 1, and a
 * Hessian for each if it is 2. Any of them may be NaN or infinite. */
typedef struct mc_source {
  mc_index first, rows; /* among the functions */
  int order;
  bool counted; /* it is the user's own */
  mc_status (*call)(const struct mc_source *source, mc_control *control, mc_index inputs,
                    const double *x, double *results);
  const void *handle;
  const double *probed; /* NULL, or the results at the problem's `start` */
} mc_source;

typedef struct {
  const mc_model *model;
  mc_index inputs; /* the sources see only this many variables, the first ones */
  mc_index inequalities, equations;
  mc_index source_count;
  const mc_source *sources;
  const double *start;
  const double *unit; /* the size of a long move in each variable */
  const double *span; /* how much each objective varies, or NULL to guess it at a start */
  /* 0 while the units are guesses. Once they are measured, it is the largest ratio of an objective
   * to its span, and at least 1: so many times more than usual does rounding blur the values. */
  double roughness;
  mc_index calls, most_calls;
  bool central; /* differences */

  /* Set by mc_functions_open. */
  mc_control *control;
  mc_index variables, objectives, count;
  mc_index width;        /* of a gradient: the variables and the auxiliary ones */
  double *lower, *upper; /* of the variables; may be tightened */
  bool exhausted;        /* `most_calls` has refused a call */
  mc_memo memo;
  double *results, *moved, *ahead, *behind;
} mc_functions;

/* A point, and what is known there. */
typedef struct {
  double *x, *values;
  double *offsets;   /* an objective's value, less its gauge, is values + offsets */
  double *gradients; /* one after another */
  bool finite, has_gradients;
} mc_site;

/* Close them also after a failure. */
mc_status mc_functions_open(mc_arena *arena, mc_control *control, mc_functions *functions);
void mc_functions_close(mc_functions *functions);

mc_index mc_source_length(const mc_source *source, mc_index inputs);

/* A source's results at x, valid until the next call. MC_WORK_LIMIT once `most_calls` is used up.
 */
mc_status mc_functions_call(mc_functions *functions, mc_index source, const double *x,
                            const double **results);

mc_status mc_site_create(mc_arena *arena, const mc_functions *functions, mc_site *site);

/* Moves site->x into the bounds, and finds the values there. */
mc_status mc_site_evaluate(mc_functions *functions, mc_site *site);

/* Finds the gradients, which are always finite, unless the site has them. */
mc_status mc_site_differentiate(mc_functions *functions, mc_site *site);

/* Whether every source gives Hessians. */
bool mc_functions_have_hessians(const mc_functions *functions);

/* The weighted sum of the functions' Hessians at x, of order `inputs`. */
mc_status mc_functions_hessian(mc_functions *functions, const double *x, const double *weights,
                               double *hessian);

/* The magnitude of variable j at x, against which steps count as small. */
double mc_functions_magnitude(const mc_functions *functions, const double *x, mc_index j);

/* The share of a span that rounding blurs near the start, as far as that has been measured. */
double mc_functions_noise(const mc_functions *functions);

/* The step of a difference in variable j: `relative` times its magnitude, and less where offsets
 * have raised that. `relative` is a root of the machine precision. */
double mc_functions_step(const mc_functions *functions, const double *x, mc_index j,
                         double relative);

/* The largest change of a linear function over one unit of a variable. */
double mc_functions_slope(const mc_functions *functions, const double *gradient);

#endif
