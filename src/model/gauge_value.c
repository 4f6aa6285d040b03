#include "model/gauge_value.h"

#include <math.h>

#include "linalg/vector.h"
#include "model/epigraph.h"
#include "solver/solver.h"

/* Vectors that lie one after another. */
typedef struct {
  mc_index length, count;
  const double *z;
} vectors;

/* Scaled by the largest entry, so that no power overflows. */
static double norm(mc_index n, const double *z, double p) {
  const double largest = mc_norm_inf(n, z);
  if (isinf(p) || !(largest > 0 && isfinite(largest)))
    return largest;
  if (p == 1)
    return mc_norm_1(n, z);
  if (p == 2 && largest > 1e-100 && largest < 1e100)
    return sqrt(mc_dot(n, z, z));
  double sum = 0;
  for (mc_index i = 0; i < n; i++)
    sum += pow(fabs(z[i]) / largest, p);
  return largest * pow(sum, 1 / p);
}

/* The least ceiling of g(z), where z is the first variables. */
static mc_status write_program(mc_arena *arena, const mc_gauge *g, mc_index length,
                               const mc_control *control, mc_scaled *scaled) {
  mc_builder b = {.control = control};
  mc_form ceiling;
  mc_program *program = MC_NEW(arena, mc_program, 1);
  mc_status status = mc_gauge_ceiling(&b, g, length, mc_new_vector(&b, length, 1, 1), &ceiling);
  if (status == MC_OK) {
    mc_add_term(&b, ceiling, NULL);
    status = program ? mc_builder_finish(&b, arena, program) : MC_NO_MEMORY;
  }
  mc_arena_release(&b.arena);
  return status == MC_OK ? mc_scale_program(arena, program, control, scaled) : status;
}

static mc_status solve_for_value(mc_solver *solver, mc_index length, const double *z,
                                 double *value) {
  const double size = *value = mc_norm_inf(length, z);
  if (!(size > 0 && isfinite(size)))
    return MC_OK;
  for (mc_index j = 0; j < length; j++)
    mc_solver_set_bounds(solver, j, z[j] / size, z[j] / size);
  const mc_status status = mc_solver_solve(solver, (double[]){1}, NULL);
  *value = status == MC_OK ? size * mc_larger(0, mc_solver_solution(solver)->terms[0]) : INFINITY;
  return status == MC_INFEASIBLE ? MC_OK : status;
}

/* Cones are solved from cold, so that a value does not depend on the vector before it. */
static mc_status by_program(mc_arena *arena, const mc_gauge *g, vectors v,
                            const mc_control *control, double *values) {
  mc_scaled scaled;
  MC_TRY(write_program(arena, g, v.length, control, &scaled));
  const mc_solver_settings settings = {.warm_start = scaled.program.cone_count == 0};
  mc_solver *solver = NULL;
  mc_status status = mc_solver_create(&scaled, settings, control, &solver);
  for (mc_index i = 0; status == MC_OK && i < v.count; i++)
    status = solve_for_value(solver, v.length, v.z + i * v.length, &values[i]);
  mc_solver_free(solver);
  return status;
}

/* The recursion below is bounded by MC_DEEPEST_GAUGE. */

static mc_status by_matrix(mc_arena *arena, const mc_gauge *g, vectors v, const mc_control *control,
                           double *values) {
  const bool skewed = g->kind == MC_GAUGE_SKEWED;
  const mc_index m = g->matrix.rows;
  double *images = MC_NEW(arena, double, mc_times(m, skewed ? v.count : 1));
  MC_TRY(mc_arena_status(arena));
  for (mc_index i = 0; i < v.count; i++) {
    if (i % 64 == 63)
      MC_TRY(mc_control_check(control));
    double *image = skewed ? images + i * m : images;
    mc_fill(m, 0, image);
    mc_matrix_multiply(&g->matrix, 1, v.z + i * v.length, image);
    values[i] = g->kind == MC_GAUGE_ELLIPSOID ? norm(m, image, 2) : 0;
    for (mc_index r = 0; g->kind == MC_GAUGE_POLYHEDRAL && r < m; r++)
      values[i] = mc_larger(values[i], image[r]);
  }
  if (skewed) {
    MC_TRY(mc_gauge_values(g->parts, m, v.count, images, control, values));
    for (mc_index i = 0; i < v.count; i++)
      values[i] += mc_dot(v.length, g->skew, v.z + i * v.length);
  }
  return MC_OK;
}

static mc_status by_max(mc_arena *arena, const mc_gauge *g, vectors v, const mc_control *control,
                        double *values) {
  double *part = MC_NEW(arena, double, v.count);
  MC_TRY(mc_arena_status(arena));
  mc_fill(v.count, 0, values);
  for (mc_index j = 0; j < g->part_count; j++) {
    MC_TRY(mc_gauge_values(&g->parts[j], v.length, v.count, v.z, control, part));
    for (mc_index i = 0; i < v.count; i++)
      values[i] = mc_larger(values[i], part[i]);
  }
  return MC_OK;
}

/* The value of each block of each vector. Like blocks of one gauge are a single batch. */
static mc_status block_values(mc_arena *arena, const mc_gauge *g, vectors v,
                              const mc_control *control, double *inner) {
  const mc_index blocks = g->block_count;
  bool alike = g->part_count == 1;
  for (mc_index j = 1; j < blocks; j++)
    alike = alike && g->sizes[j] == g->sizes[0];
  if (alike)
    return mc_gauge_values(g->parts, g->sizes[0], blocks * v.count, v.z, control, inner);
  double *gathered = MC_NEW(arena, double, mc_times(v.length, v.count));
  double *part = MC_NEW(arena, double, v.count);
  MC_TRY(mc_arena_status(arena));
  for (mc_index j = 0, first = 0; j < blocks; first += g->sizes[j++]) {
    for (mc_index i = 0; i < v.count; i++)
      mc_copy(g->sizes[j], v.z + i * v.length + first, gathered + i * g->sizes[j]);
    MC_TRY(mc_gauge_values(mc_block_gauge(g, j), g->sizes[j], v.count, gathered, control, part));
    for (mc_index i = 0; i < v.count; i++)
      inner[i * blocks + j] = part[i];
  }
  return MC_OK;
}

static mc_status by_blocks(mc_arena *arena, const mc_gauge *g, vectors v, const mc_control *control,
                           double *values) {
  const mc_index blocks = g->block_count;
  double *inner = MC_NEW(arena, double, mc_times(blocks, v.count));
  MC_TRY(mc_arena_status(arena));
  MC_TRY(block_values(arena, g, v, control, inner));
  MC_TRY(mc_gauge_values(g->outer, blocks, v.count, inner, control, values));
  for (mc_index i = 0; i < v.count; i++)
    if (isinf(mc_norm_inf(blocks, inner + i * blocks)))
      values[i] = INFINITY;
  return MC_OK;
}

static mc_status evaluate(mc_arena *arena, const mc_gauge *g, vectors v, const mc_control *control,
                          double *values) {
  switch (g->kind) {
  case MC_GAUGE_NORM:
    for (mc_index i = 0; i < v.count; i++)
      values[i] = norm(v.length, v.z + i * v.length, g->p);
    return MC_OK;
  case MC_GAUGE_MAX:
    return by_max(arena, g, v, control, values);
  case MC_GAUGE_COMPOSITE:
    return by_blocks(arena, g, v, control, values);
  case MC_GAUGE_VERTICES:
  case MC_GAUGE_DUAL:
    return by_program(arena, g, v, control, values);
  default:
    return by_matrix(arena, g, v, control, values);
  }
}

mc_status mc_gauge_values(const mc_gauge *g, mc_index length, mc_index count, const double *z,
                          const mc_control *control, double *values) {
  const mc_control unlimited = {.threads = 1, .deadline = INFINITY};
  if (control)
    MC_TRY(mc_control_check(control));
  mc_arena arena = {0};
  const mc_status status =
      evaluate(&arena, g, (vectors){length, count, z}, control ? control : &unlimited, values);
  mc_arena_release(&arena);
  return status;
}

mc_status mc_gauge_map_value(const mc_gauge_map *map, const double *x, const mc_control *control,
                             double *value) {
  mc_arena arena = {0};
  double *z = mc_duplicate(&arena, map->matrix.rows, map->offset);
  mc_status status = MC_NO_MEMORY;
  if (z) {
    mc_matrix_multiply(&map->matrix, 1, x, z);
    status = mc_gauge_values(map->gauge, map->matrix.rows, 1, z, control, value);
  }
  mc_arena_release(&arena);
  return status;
}
