/* CHOLMOD's workspace, set up alike for every use, and its status as ours. */
#ifndef MC_LINALG_CHOLMOD_SESSION_H
#define MC_LINALG_CHOLMOD_SESSION_H

#include <cholmod.h>

#include "base/control.h"
#include "linalg/matrix.h"

/* Silent, and orders by AMD alone. End it with cholmod_l_finish. */
void mc_cholmod_start(cholmod_common *common);

/* A sparse matrix for CHOLMOD to read, not copied. An `stype` of 1 means its upper triangle. */
cholmod_sparse mc_cholmod_view(const mc_matrix *a, int stype);

/* LL' of the upper triangle of A + shift I, where A has the pattern of `a` and these values;
 * MC_NUMERICAL_FAILURE if it is not definite. Free the factor also after a failure. */
mc_status mc_cholmod_cholesky(const mc_matrix *a, const double *value, double shift,
                              const mc_control *control, cholmod_common *common,
                              cholmod_factor **factor);

/* Of the last call. */
mc_status mc_cholmod_status(const cholmod_common *common);

#endif
