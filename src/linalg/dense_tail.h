/* The last rows of an LDL' factor where they are full, as in a regression on many observations:
 *
 *   [ K11  K12 ]   [ L        0 ] [ D  0 ] [ L'  D^-1 Z ]
 *   [ K21  K22 ] = [ Z' D^-1  I ] [ 0  S ] [ 0   I      ],   Z = L^-1 K12,  S = K22 - Z' D^-1 Z.
 *
 * Z is dense, so BLAS 3 forms S. */
#ifndef MC_LINALG_DENSE_TAIL_H
#define MC_LINALG_DENSE_TAIL_H

#include <math.h>

#include "base/control.h"
#include "linalg/matrix.h"
#include "linalg/vector.h"

/* L and D of order n. Column j has count[j] entries from start[j] on, the first being the pivot. */
typedef struct {
  mc_index n;
  const mc_index *start, *count, *index;
  const double *value;
} mc_simplicial;

/* {0} is no tail. */
typedef struct {
  mc_index width;
  double *z;          /* by rows */
  double *complement; /* the LDL' factor of S */
  double *batch, *sum;
} mc_dense_tail;

/* A pivot of the wrong sign is rounding noise, and a value well above it takes its place. */
static inline double mc_guard_pivot(double pivot, bool positive) {
  const double sign = positive ? 1 : -1;
  return sign * pivot <= 0 ? sign * mc_larger(1e-6, 100 * fabs(pivot)) : pivot;
}

mc_status mc_dense_tail_create(mc_arena *arena, mc_index head, mc_index width, mc_dense_tail *tail);

/* `upper` is the upper triangle of K, and `positive` the sign of each of its pivots. */
mc_status mc_dense_tail_factor(mc_dense_tail *tail, const mc_simplicial *head,
                               const mc_matrix *upper, const bool *positive,
                               const mc_control *control);

/* The middle of a solve: the head of x holds D^-1 L^-1 of its right side, and L' is still to do. */
void mc_dense_tail_solve(const mc_dense_tail *tail, const mc_simplicial *head, double *x);

#endif
