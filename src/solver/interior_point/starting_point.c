#include "solver/interior_point/starting_point.h"

#include <math.h>

/* A slack beyond this belongs to a bound that is hardly meant, and must not set the scale. */
static const double distant = 1e3;

static double distance(const mc_iterate *iterate, mc_index k) {
  const mc_inequality side = iterate->inequalities[k];
  return side.sign * (iterate->value[side.entry] - side.bound);
}

void mc_start_plain(mc_iterate *iterate) {
  const mc_program *program = iterate->program;
  const mc_index first = iterate->orthant.size;
  mc_primal_dual *point = &iterate->point;
  mc_fill(mc_iterate_size(iterate), 0, point->x);
  for (mc_index k = 0; k < mc_program_bounded(program); k++)
    iterate->value[k] = mc_clamp(0, program->lower[k], program->upper[k]);
  mc_copy(program->variables, iterate->value, point->x);
  for (mc_index k = 0; k < first; k++) {
    point->s[k] = mc_larger(1, distance(iterate, k));
    point->z[k] = 1 / point->s[k];
  }
  mc_copy(iterate->cones.size, iterate->cones.unit, point->s + first);
  mc_copy(iterate->cones.size, iterate->cones.unit, point->z + first);
  point->kappa = iterate->homogeneous;
  mc_iterate_scale(iterate);
  mc_iterate_evaluate(iterate);
}

/* The least multiple of the unit point that brings v into the cones. */
static double depth_outside(const mc_iterate *iterate, const double *v, bool dual) {
  const mc_index first = iterate->orthant.size;
  const double reach =
      mc_cone_product_reach(&iterate->cones, iterate->cones.unit, v + first, dual, 1e8);
  double depth = iterate->cones.count > 0 ? 1 / mc_larger(1e-100, reach) : 0;
  for (mc_index k = 0; k < first; k++)
    depth = mc_larger(depth, -v[k]);
  return depth;
}

static void shift(const mc_iterate *iterate, double amount, double *v) {
  for (mc_index k = 0; k < iterate->orthant.size; k++)
    v[k] += amount;
  mc_add_scaled(iterate->cones.size, amount, iterate->cones.unit, v + iterate->orthant.size);
}

static void shift_inside(mc_iterate *iterate) {
  double *s = iterate->point.s, *z = iterate->point.z;
  const mc_index first = iterate->orthant.size, conic = iterate->cones.size;
  const double depth = depth_outside(iterate, s, false), far = distant * (1 + depth);
  shift(iterate, 1.5 * depth + 1e-2, s);
  shift(iterate, 1.5 * depth_outside(iterate, z, true) + 1e-2, z);
  double gap = mc_dot(conic, s + first, z + first), degree = iterate->cones.degree;
  double s_sum = mc_dot(conic, s + first, iterate->cones.unit);
  double z_sum = mc_dot(conic, z + first, iterate->cones.unit);
  for (mc_index k = 0; k < first; k++)
    if (s[k] < far) {
      gap += s[k] * z[k];
      s_sum += s[k];
      z_sum += z[k];
      degree++;
    }
  if (degree > 0) {
    shift(iterate, gap / (2 * z_sum), s);
    shift(iterate, gap / (2 * s_sum), z);
  }
  const double largest = degree > 0 ? 30 * gap / degree : 1;
  for (mc_index k = 0; k < first; k++)
    z[k] = mc_smaller(z[k], largest / s[k]);
}

/* With the scaling of the plain start, the point that aims at s + H z = 0 minimises the objective
 * plus half the squared slacks. Distant bounds have little weight in that, and no pull. */
mc_status mc_start_cold(mc_stepper *stepper) {
  mc_iterate *iterate = stepper->iterate;
  mc_primal_dual *point = &iterate->point, *direction = &stepper->move.direction;
  mc_start_plain(iterate);
  if (iterate->pairs == 0)
    return MC_OK;
  MC_TRY(mc_kkt_factor(stepper->kkt, stepper->work));
  for (mc_index k = 0; k < iterate->pairs; k++)
    stepper->target[k] = (k < iterate->orthant.size && point->s[k] > 1 ? -1 : -2) * point->s[k];
  MC_TRY(mc_kkt_solve(stepper->kkt, stepper->target, 1, direction, stepper->work));
  mc_add_scaled(mc_iterate_size(iterate), 1, direction->x, point->x);
  shift_inside(iterate);
  mc_iterate_scale(iterate);
  mc_iterate_evaluate(iterate);
  if (iterate->homogeneous)
    point->kappa = iterate->mu = iterate->residuals.gap / iterate->degree;
  return MC_OK;
}

static void load(mc_iterate *iterate, const mc_solution *from) {
  const mc_program *program = iterate->program;
  const mc_index n = program->variables, first = iterate->orthant.size;
  mc_primal_dual *point = &iterate->point;
  mc_copy(mc_program_bounded(program), from->value, iterate->value);
  mc_copy(n, from->value, point->x);
  for (mc_index i = 0; i < program->rows.rows; i++)
    point->y[i] = iterate->role[n + i] == MC_ROLE_FIXED ? from->dual[n + i] : 0;
  for (mc_index k = 0; k < first; k++) {
    const mc_inequality side = iterate->inequalities[k];
    point->s[k] = mc_larger(0, distance(iterate, k));
    point->z[k] = mc_larger(0, side.sign * from->dual[side.entry]);
  }
  mc_copy(iterate->cones.size, from->cone_slack, point->s + first);
  mc_copy(iterate->cones.size, from->cone_dual, point->z + first);
  point->kappa = 0;
  mc_iterate_evaluate(iterate);
}

/* The size of the change of the program, as a duality gap. */
static double disturbance(const mc_iterate *iterate) {
  const mc_residuals *residuals = &iterate->residuals;
  const mc_primal_dual *point = &iterate->point;
  double sum = 0, square = 0;
  for (mc_index j = 0; j < iterate->program->variables; j++) {
    sum += fabs(residuals->dual[j] * point->x[j]);
    square += residuals->dual[j] * residuals->dual[j];
  }
  for (mc_index i = 0; i < iterate->program->rows.rows; i++) {
    sum += fabs(residuals->equation[i] * point->y[i]);
    square += residuals->equation[i] * residuals->equation[i];
  }
  for (mc_index k = 0; k < iterate->pairs; k++) {
    sum += fabs(residuals->slack[k] * point->z[k]);
    square += residuals->slack[k] * residuals->slack[k];
  }
  return 0.01 * sum + square + 1e-9 * residuals->objective_scale;
}

mc_status mc_start_warm(mc_iterate *iterate, const mc_solution *neighbour, double caution) {
  mc_primal_dual *point = &iterate->point;
  const mc_index first = iterate->orthant.size;
  load(iterate, neighbour);
  if (iterate->pairs == 0)
    return MC_OK;
  const double change = disturbance(iterate);
  const double widest = mc_larger(change, iterate->residuals.objective_scale);
  const double mu = iterate->mu + mc_smaller(caution * change, widest) / iterate->degree;
  if (!(isfinite(mu) && mu > 0 && mc_orthant.recentre(&iterate->orthant, mu, point->s, point->z) &&
        mc_cone_product_recentre(&iterate->cones, mu, point->s + first, point->z + first)))
    return MC_NUMERICAL_FAILURE;
  mc_iterate_scale(iterate);
  mc_iterate_evaluate(iterate);
  return MC_OK;
}
