/* Limits on objectives that lie on the edge of what can be reached, as those at an end of the front
 * do, leave no room and have no multipliers. SQP then ends near the answer without knowing it. */
#ifndef MC_DESCENT_TIGHT_LIMITS_H
#define MC_DESCENT_TIGHT_LIMITS_H

#include "descent/sqp.h"

/* As mc_sqp_solve. Where that fails, the largest excess over the aim's hard limits is minimised,
 * which shows whether they can be met. Limits without room hold to 1e-9 of their spans. */
mc_status mc_solve_within_limits(mc_sqp *sqp, const mc_aim *aim, mc_sqp_settings settings);

#endif
