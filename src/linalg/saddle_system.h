/* The matrix of a saddle-point system in n + m unknowns:
 *
 *   [ P + D1   B' ]
 *   [ B       -D2 ],   P = sum of factors[t] * terms[t] semidefinite, D1 and D2 diagonal. */
#ifndef MC_LINALG_SADDLE_SYSTEM_H
#define MC_LINALG_SADDLE_SYSTEM_H

#include "base/control.h"
#include "linalg/matrix.h"
#include "linalg/vector.h"

/* A view. Values may change between factorisations, and patterns may not. */
typedef struct {
  mc_index term_count;
  const mc_matrix *terms; /* with both triangles, of order n or less */
  const double *factors;
  mc_matrix rows; /* B', sparse: n-by-m, with a column for each row of B */
  const double *upper_diagonal, *lower_diagonal; /* D1 and D2 */
  const mc_control *control; /* ends analyses, factorisations and refinement; may be NULL */
} mc_saddle_system;

/* y = K x */
void mc_saddle_system_multiply(const mc_saddle_system *system, const double *x, double *y);

static inline mc_column mc_saddle_term_column(const mc_saddle_system *system, mc_index t,
                                              mc_index j) {
  return j < system->terms[t].columns ? mc_matrix_column(&system->terms[t], j) : (mc_column){0};
}

static inline mc_column mc_saddle_row(const mc_saddle_system *system, mc_index i) {
  const mc_matrix *rows = &system->rows;
  const mc_index first = rows->start[i];
  return (mc_column){rows->start[i + 1] - first, rows->index + first, rows->value + first};
}

/* Whether a row of B has no gaps, so that it can be read without its indices. */
static inline bool mc_is_long_run(mc_column row) {
  return row.count > 16 && row.index[row.count - 1] - row.index[0] == row.count - 1;
}

static inline double mc_row_dot(mc_column row, const double *x) {
  return mc_is_long_run(row) ? mc_dot(row.count, row.value, x + row.index[0])
                             : mc_column_dot(row, x);
}

/* y += factor * row */
static inline void mc_row_add(mc_column row, double factor, double *y) {
  if (mc_is_long_run(row))
    mc_add_scaled(row.count, factor, row.value, y + row.index[0]);
  else
    for (mc_index p = 0; p < row.count; p++)
      y[row.index[p]] += factor * row.value[p];
}

#endif
