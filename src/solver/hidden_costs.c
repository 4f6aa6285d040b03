#include "solver/hidden_costs.h"

#include <math.h>

#include "linalg/vector.h"

typedef struct {
  double slope, curvature;
} cost;

static cost cost_of(const mc_program *program, const double *weights, mc_index j) {
  cost sum = {0};
  for (mc_index t = 0; t < program->term_count; t++) {
    sum.slope += fabs(weights[t] * program->terms[t].linear[j]);
    sum.curvature += fabs(weights[t] * mc_matrix_at(&program->terms[t].hessian, j, j));
  }
  return sum;
}

double mc_hidden_cost(const mc_program *program, const double *weights, const double *x,
                      double faint) {
  double paid = 0, largest = 0;
  for (mc_index j = 0; x && j < program->variables && paid < faint; j++)
    if (x[j] != 0) {
      const cost c = cost_of(program, weights, j);
      paid += fabs(x[j]) * (c.slope + fabs(x[j]) * c.curvature);
    }
  if (!(paid < faint))
    return 1;
  for (mc_index j = 0; j < program->variables; j++) {
    const cost c = cost_of(program, weights, j);
    if (c.slope + c.curvature < faint && program->lower[j] < program->upper[j])
      largest = mc_larger(largest, c.slope + c.curvature);
  }
  return isnormal(largest) ? mc_larger(largest, paid) : 1;
}

void mc_cap_costs(const mc_program *program, const double *weights, double size, double *unit) {
  for (mc_index j = 0; j < program->variables; j++) {
    const cost c = cost_of(program, weights, j);
    const double excess = mc_larger(c.slope / size, sqrt(c.curvature / size));
    if (excess > 1)
      unit[j] = mc_smaller(unit[j], ldexp(1, -ilogb(excess)));
  }
}
