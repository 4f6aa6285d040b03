/* Curtis and Reid's scaling, a least-squares fit of the data's logarithms, does not depend on the
 * units that the data came in. Sinkhorn's balancing then takes the say from tiny entries. */
#include "solver/units.h"

#include <math.h>

#include "linalg/vector.h"
#include "solver/magnitude.h"

enum { FIT_ITERATIONS = 60, BALANCING_STEPS = 5 };

/* How much each kind of datum counts in the fit, beside 1 for an entry of A or G. */
static const float curvature_weight = 0.25F, cost_weight = 0.03F, limit_weight = 0.1F,
                   bound_weight = 0.01F;

/* Units may have drifted where a cost or limit misses its fit by this many bits. */
static const double drifting_miss = 16;

/* Asks for  logarithm + power * z[column] - z[row] = 0,  where z are logarithms of units. */
typedef struct {
  mc_index column, row;
  float logarithm, weight, power;
} wish;

/* The nodes are the bounded entries, the cones, the terms, and last a node for constants. */
typedef struct {
  wish *wishes;
  mc_index count, nodes;
  mc_index *cone_node; /* of each row of G */
  const mc_control *control;
} fit;

static void add_wish(fit *f, mc_index column, mc_index row, double datum, float weight,
                     float power) {
  const double size = fabs(datum);
  if (size > 1e-36 && size < 1e36)
    f->wishes[f->count++] = (wish){column, row, log2f((float)size), weight, power};
}

static void add_limit(fit *f, mc_index node, double limit, float weight) {
  if (mc_tells_magnitude(limit))
    add_wish(f, f->nodes - 1, node, limit, weight, 0);
}

static void collect_wishes(const mc_program *program, fit *f) {
  const mc_index n = program->variables, bounded = mc_program_bounded(program);
  for (mc_index j = 0; j < n && mc_control_grace(f->control) == MC_OK; j++) {
    const mc_column rows = mc_matrix_column(&program->rows, j);
    for (mc_index p = 0; p < rows.count; p++)
      add_wish(f, j, n + rows.index[p], rows.value[p], 1, 1);
    const mc_column cones = mc_matrix_column(&program->cone_rows, j);
    for (mc_index p = 0; p < cones.count; p++)
      add_wish(f, j, f->cone_node[cones.index[p]], cones.value[p], 1, 1);
    for (mc_index t = 0; t < program->term_count; t++) {
      const mc_index node = bounded + program->cone_count + t;
      add_wish(f, j, node, program->terms[t].linear[j], cost_weight, 1);
      add_wish(f, j, node, mc_matrix_at(&program->terms[t].hessian, j, j),
               curvature_weight * (float)mc_max(1, (rows.count + cones.count) / 2), 2);
    }
  }
  for (mc_index e = 0; e < bounded; e++) {
    const double lower = program->lower[e], upper = program->upper[e];
    add_limit(f, e, mc_tells_magnitude(upper) ? upper : lower, e < n ? bound_weight : limit_weight);
  }
  for (mc_index i = 0; i < program->cone_rows.rows; i++)
    add_limit(f, f->cone_node[i], program->cone_offset[i], limit_weight);
}

static void apply_normal_equations(const fit *f, const double *z, double *image) {
  mc_fill(f->nodes, 0, image);
  for (const wish *w = f->wishes; w < f->wishes + f->count; w++) {
    const double pull = w->weight * (w->power * z[w->column] - z[w->row]);
    image[w->column] += w->power * pull;
    image[w->row] -= pull;
  }
}

/* Conjugate gradients from z, with the diagonal as preconditioner, to a fraction of a bit. */
static void solve_fit(const fit *f, double *z, double *workspace) {
  const mc_index n = f->nodes;
  double *diagonal = workspace, *residual = diagonal + n, *step = residual + n, *image = step + n;
  mc_fill(n, 1e-12, diagonal);
  mc_fill(2 * n, 0, residual);
  for (const wish *w = f->wishes; w < f->wishes + f->count; w++) {
    const double pull = w->weight * (w->logarithm + w->power * z[w->column] - z[w->row]);
    residual[w->column] -= w->power * pull;
    residual[w->row] += pull;
    diagonal[w->column] += w->weight * w->power * w->power;
    diagonal[w->row] += w->weight;
  }
  double previous = 1;
  for (int iteration = 0; iteration < FIT_ITERATIONS; iteration++) {
    for (mc_index i = 0; i < n; i++)
      image[i] = residual[i] / diagonal[i];
    if (mc_norm_inf(n, image) < 0.02 || mc_control_grace(f->control) != MC_OK)
      return;
    const double product = mc_dot(n, image, residual);
    mc_scale(n, product / previous, step);
    mc_add_scaled(n, 1, image, step);
    apply_normal_equations(f, step, image);
    const double curvature = mc_dot(n, step, image);
    if (!(curvature > 0))
      return;
    mc_add_scaled(n, product / curvature, step, z);
    mc_add_scaled(n, -product / curvature, image, residual);
    previous = product;
  }
}

static double miss_of(const wish *w, const double *z) {
  return fabs(w->logarithm + w->power * z[w->column] - z[w->row]);
}

/* Costs, curvatures and limits tie a unit to one common to all, and entries only to a neighbour's.
 */
static bool is_anchor(const wish *w, mc_index constraints_end) {
  return w->power == 0 || w->row >= constraints_end;
}

/* In bits: the mean misses, and the worst one of an anchor. */
typedef struct {
  double entries, anchors, worst;
} misses;

static misses measure_misses(const fit *f, mc_index constraints_end, const double *z) {
  misses sum = {0};
  mc_index anchors = 0;
  for (const wish *w = f->wishes; w < f->wishes + f->count; w++)
    if (is_anchor(w, constraints_end)) {
      sum.anchors += miss_of(w, z);
      sum.worst = mc_larger(sum.worst, miss_of(w, z));
      anchors++;
    } else {
      sum.entries += miss_of(w, z);
    }
  return (misses){sum.entries / (double)mc_max(f->count - anchors, 1),
                  sum.anchors / (double)mc_max(anchors, 1), sum.worst};
}

static void weigh_anchors(fit *f, mc_index constraints_end, float factor) {
  for (wish *w = f->wishes; w < f->wishes + f->count; w++)
    if (is_anchor(w, constraints_end))
      w->weight *= factor;
}

/* Where each stage of a chain enters the next by small entries, the fit makes them 1 by units that
 * grow from stage to stage, until costs and bounds span more than the precision. Heavier anchors
 * then gain much more than the entries lose. */
static void stop_drift(fit *f, mc_index constraints_end, double *z, double *trial) {
  misses now = measure_misses(f, constraints_end, z);
  for (int round = 0; round < 3 && now.worst > drifting_miss; round++) {
    weigh_anchors(f, constraints_end, 16);
    mc_copy(f->nodes, z, trial);
    solve_fit(f, trial, trial + f->nodes);
    const misses next = measure_misses(f, constraints_end, trial);
    if (next.worst > now.worst - 4 ||
        now.anchors - next.anchors < 4 * (next.entries - now.entries)) {
      weigh_anchors(f, constraints_end, 1.0F / 16);
      return;
    }
    mc_copy(f->nodes, trial, z);
    now = next;
  }
}

/* Rounding residue and "big M" values lie far from any fit, and must not bend it. */
static bool discount_outliers(fit *f, const double *z) {
  bool found = false;
  for (wish *w = f->wishes; w < f->wishes + f->count; w++) {
    const double miss = miss_of(w, z) / 8;
    if (miss > 1) {
      w->weight /= (float)(miss * miss * miss);
      found = true;
    }
  }
  return found;
}

/* Keeps the wishes of A and G, and makes each one's weight the square of its scaled entry. */
static void keep_entries(fit *f, mc_index constraints_end, const double *z) {
  mc_index kept = 0;
  for (const wish *w = f->wishes; w < f->wishes + f->count; w++)
    if (w->power > 0 && w->row < constraints_end) {
      const double size = mc_clamp(w->logarithm + z[w->column] - z[w->row], -50, 50);
      f->wishes[kept++] = (wish){w->column, w->row, .weight = exp2f(2 * (float)size)};
    }
  f->count = kept;
}

static bool is_curved(const mc_program *program, mc_index j) {
  for (mc_index t = 0; t < program->term_count; t++)
    if (mc_matrix_column(&program->terms[t].hessian, j).count > 0)
      return true;
  return false;
}

/* Gives rows and columns in turn a mean square of 1, and last each row a largest entry of 1.
 * Columns with curvature stay near their fit, which keeps the Hessians' diagonals even. */
static void balance(const fit *f, const mc_program *program, double *z, double *workspace) {
  const mc_index variables = program->variables;
  double *factor = workspace, *size = factor + f->nodes, *entries = size + f->nodes;
  mc_fill(f->nodes, 1, factor);
  for (int pass = 0; pass <= 2 * BALANCING_STEPS && mc_control_grace(f->control) == MC_OK; pass++) {
    const bool by_rows = pass % 2 == 0, last = pass == 2 * BALANCING_STEPS;
    mc_fill(2 * f->nodes, 0, size);
    for (const wish *w = f->wishes; w < f->wishes + f->count; w++) {
      const mc_index node = by_rows ? w->row : w->column;
      const double square = w->weight * factor[by_rows ? w->column : w->row];
      size[node] = last ? mc_larger(size[node], square) : size[node] + square;
      entries[node]++;
    }
    for (mc_index i = 0; i < f->nodes; i++)
      if (size[i] > 0)
        factor[i] = (last ? 1 : entries[i]) / size[i];
    for (mc_index j = 0; !by_rows && j < variables; j++)
      if (is_curved(program, j))
        factor[j] = mc_clamp(factor[j], 1.0 / 16, 16);
  }
  for (mc_index i = 0; i < f->nodes; i++)
    z[i] += log2(factor[i]) * (i < variables ? 0.5 : -0.5);
}

static double power_of_two(double logarithm) {
  return ldexp(1, (int)lrint(mc_clamp(logarithm, -200, 200)));
}

static mc_status find_units(mc_arena *arena, const mc_program *program, const mc_control *control,
                            double *unit, double *cone_unit) {
  const mc_index bounded = mc_program_bounded(program);
  const mc_index conic = program->cone_rows.rows, constraints_end = bounded + program->cone_count;
  fit f = {.nodes = constraints_end + program->term_count + 1, .control = control};
  f.wishes = MC_NEW(arena, wish,
                    mc_matrix_entries(&program->rows) + mc_matrix_entries(&program->cone_rows) +
                        2 * program->variables * program->term_count + bounded + conic);
  f.cone_node = MC_NEW(arena, mc_index, conic);
  double *z = MC_NEW(arena, double, 6 * f.nodes);
  MC_TRY(mc_arena_status(arena));
  for (mc_index c = 0, i = 0; c < program->cone_count; c++)
    for (mc_index r = 0; r < program->cones[c].size; r++)
      f.cone_node[i++] = bounded + c;

  collect_wishes(program, &f);
  MC_TRY(mc_control_grace(control));
  solve_fit(&f, z, z + f.nodes);
  MC_TRY(mc_control_grace(control));
  stop_drift(&f, constraints_end, z, z + f.nodes);
  if (discount_outliers(&f, z))
    solve_fit(&f, z, z + f.nodes);
  keep_entries(&f, constraints_end, z);
  balance(&f, program, z, z + f.nodes);
  MC_TRY(mc_control_grace(control));
  for (mc_index e = 0; e < bounded; e++)
    unit[e] = power_of_two(z[e]);
  for (mc_index i = 0; i < conic; i++)
    cone_unit[i] = power_of_two(z[f.cone_node[i]]);

  const double magnitude = power_of_two(mc_solution_magnitude(program, unit, cone_unit));
  mc_scale(bounded, magnitude, unit);
  mc_scale(conic, magnitude, cone_unit);
  return MC_OK;
}

mc_status mc_find_units(const mc_program *program, const mc_control *control, double *unit,
                        double *cone_unit) {
  mc_arena arena = {0};
  const mc_status status = find_units(&arena, program, control, unit, cone_unit);
  mc_arena_release(&arena);
  return status;
}
