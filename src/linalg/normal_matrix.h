/* Forms the normal matrix M = P + D1 + sum of b b' / d over the rows b of a saddle-point system
 * that are eliminated, where d is the row's entry of D2. */
#ifndef MC_LINALG_NORMAL_MATRIX_H
#define MC_LINALG_NORMAL_MATRIX_H

#include "linalg/saddle_system.h"

/* Long rows tend to share their columns. That part of B is the panel, and goes to BLAS 3. */
typedef struct {
  mc_index width;
  mc_index *columns; /* ascending */
  mc_index *place;   /* of each column of B in the panel, or -1 */
  double *batch, *product;
} mc_panel;

/* Where a column meets an eliminated row, outside the panel. */
typedef struct {
  mc_index row, entry;
} mc_crossing;

typedef struct {
  const bool *kept; /* for each row: it is not eliminated */
  mc_panel panel;
  mc_index *crossing_start;
  mc_crossing *crossings;
  double *column; /* zero between uses */
  double cost;    /* of forming M, in about nanoseconds */
} mc_normal_matrix;

/* Finds the panel and the cost, in time linear in the size of the system. */
mc_status mc_normal_matrix_plan(mc_arena *arena, const mc_saddle_system *system, const bool *kept,
                                mc_normal_matrix *normal);

/* Must follow the plan before M is formed. */
mc_status mc_normal_matrix_prepare(mc_arena *arena, const mc_saddle_system *system,
                                   mc_normal_matrix *normal);

/* Fills start[0..n] and a new `index` with one half of M's pattern, and leaves `spare` entries. */
mc_status mc_normal_matrix_pattern(mc_arena *arena, const mc_saddle_system *system,
                                   const mc_normal_matrix *normal, mc_index spare, mc_index *start,
                                   mc_index **index);

/* The values for that pattern. The diagonal is multiplied by `inflation`. */
mc_status mc_normal_matrix_sparse(const mc_saddle_system *system, const mc_normal_matrix *normal,
                                  const mc_matrix *pattern, double inflation, double *value);

/* The upper triangle of an n-by-n array. */
mc_status mc_normal_matrix_dense(const mc_saddle_system *system, const mc_normal_matrix *normal,
                                 double inflation, double *value);

#endif
