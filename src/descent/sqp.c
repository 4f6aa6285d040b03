#include "descent/sqp.h"

#include <math.h>

#include "descent/line_search.h"
#include "linalg/vector.h"

static const double runaway = 1e10, near_overflow = 1e280;

mc_status mc_sqp_create(mc_arena *arena, mc_functions *f, mc_index most_rows, bool dense,
                        mc_sqp *sqp) {
  const int cuts = dense ? MC_BUNDLE_SIZE : 0;
  const mc_index rows = (most_rows + f->inequalities + f->equations) * (1 + cuts);
  *sqp = (mc_sqp){.functions = f,
                  .span = MC_NEW(arena, double, f->objectives),
                  .weights = MC_NEW(arena, double, f->count),
                  .shift = MC_NEW(arena, double, f->count),
                  .prices = MC_NEW(arena, double, rows),
                  .step = MC_NEW(arena, double, f->variables),
                  .moved = MC_NEW(arena, double, f->variables),
                  .change = MC_NEW(arena, double, f->variables)};
  MC_TRY(mc_subproblem_create(arena, f, rows, &sqp->sub));
  sqp->sub.span = sqp->span;
  MC_TRY(mc_curvature_create(arena, f->inputs, dense, &sqp->curvature));
  MC_TRY(mc_bundle_create(arena, f, cuts, &sqp->bundle));
  MC_TRY(mc_cusps_create(arena, f, &sqp->cusps));
  MC_TRY(mc_site_create(arena, f, &sqp->site));
  return mc_site_create(arena, f, &sqp->trial);
}

static bool meets_rows(const mc_functions *f, const double *x, double *image) {
  const mc_program *program = &f->model->program;
  if (f->width > f->variables || program->cone_count > 0)
    return false;
  mc_fill(program->rows.rows, 0, image);
  mc_matrix_multiply(&program->rows, 1, x, image);
  for (mc_index i = 0; i < program->rows.rows; i++) {
    const double nearest =
        mc_clamp(image[i], program->lower[f->width + i], program->upper[f->width + i]);
    if (fabs(image[i] - nearest) > 1e-13 * fabs(nearest))
      return false;
  }
  return true;
}

mc_status mc_sqp_enter(mc_sqp *sqp, const double *x) {
  mc_functions *f = sqp->functions;
  mc_subproblem *sub = &sqp->sub;
  sqp->site.finite = false;
  for (mc_index j = 0; j < f->variables; j++)
    sqp->site.x[j] = mc_clamp(x[j], f->lower[j], f->upper[j]);
  if (!meets_rows(f, sqp->site.x, sub->duals)) {
    sub->row_count = 0;
    sub->scale = 1;
    sub->radius = INFINITY;
    mc_fill(f->width, 0, sub->cost);
    MC_TRY(mc_subproblem_solve(sub, sqp->site.x,
                               &(mc_curvature){.order = f->variables, .multiple = 1}));
    const double noise = f->model->program.cone_count > 0 ? 1e-8 : 1e-12;
    if (mc_relative_step(sqp, sub->step, 1) > noise)
      mc_add_scaled(f->variables, 1, sub->step, sqp->site.x);
  }
  MC_TRY(mc_site_evaluate(f, &sqp->site));
  return sqp->site.finite ? MC_OK : MC_NUMERICAL_FAILURE;
}

mc_status mc_sqp_guess_span(mc_sqp *sqp) {
  mc_functions *f = sqp->functions;
  if (f->span) {
    mc_copy(f->objectives, f->span, sqp->span);
    return MC_OK;
  }
  MC_TRY(mc_site_differentiate(f, &sqp->site));
  for (mc_index i = 0; i < f->objectives; i++) {
    const double size = fabs(sqp->site.values[i]);
    const double slope = mc_functions_slope(f, sqp->site.gradients + i * f->width);
    const double span = mc_larger(mc_larger(slope, 1e-4 * size), fabs(sqp->site.offsets[i]));
    sqp->span[i] = isnormal(span) ? span : 1;
  }
  return MC_OK;
}

void mc_sqp_exchange_sites(mc_sqp *sqp) {
  const mc_site before = sqp->site;
  sqp->site = sqp->trial;
  sqp->trial = before;
  sqp->iterations++;
}

mc_status mc_sqp_advance(mc_sqp *sqp) {
  mc_functions *f = sqp->functions;
  const mc_site before = sqp->site;
  mc_sqp_exchange_sites(sqp);
  MC_TRY(mc_site_differentiate(f, &sqp->site));
  for (mc_index j = 0; j < f->variables; j++)
    sqp->moved[j] = j < f->inputs ? sqp->site.x[j] - before.x[j] : 0;
  /* Over a shorter step, the change in a difference quotient is noise. */
  if (mc_relative_step(sqp, sqp->moved, 1) < 5 * MC_NEGLIGIBLE_STEP && !sqp->curvature.fresh)
    return MC_OK;
  mc_fill(f->inputs, 0, sqp->change);
  for (mc_index i = 0; i < f->count; i++) {
    const double *now = sqp->site.gradients + i * f->width, *then = before.gradients + i * f->width;
    for (mc_index j = 0; sqp->weights[i] != 0 && j < f->inputs; j++)
      sqp->change[j] += sqp->weights[i] * (now[j] - then[j]) + sqp->shift[i] * now[j];
  }
  for (mc_index j = 0; j < f->inputs; j++) {
    /* A variable that rests on a bound has no say: its slope may be infinite. */
    const bool rests =
        sqp->moved[j] == 0 && (before.x[j] == f->lower[j] || before.x[j] == f->upper[j]);
    sqp->moved[j] /= f->unit[j];
    sqp->change[j] *= rests ? 0 : f->unit[j] / sqp->sub.scale;
  }
  mc_curvature_update(&sqp->curvature, sqp->moved, sqp->change);
  return MC_OK;
}

void mc_sqp_linearise_feasible(mc_sqp *sqp, const mc_aim *aim) {
  mc_aim_linearise(aim, &sqp->site, &sqp->sub);
  for (mc_row *row = sqp->sub.rows + aim->count; row < sqp->sub.rows + sqp->sub.row_count; row++)
    row->value = mc_clamp(row->value, row->lower, row->upper);
}

mc_status mc_sqp_report(const mc_sqp *sqp, mc_index iteration, double error) {
  const mc_functions *f = sqp->functions;
  return mc_control_report(f->control, &(mc_report){sqp->site.x, f->inputs, sqp->site.values,
                                                    f->objectives, iteration, f->calls, error});
}

mc_status mc_sqp_take_hessians(mc_sqp *sqp, double least) {
  mc_functions *f = sqp->functions;
  double *b = sqp->curvature.matrix;
  MC_TRY(mc_functions_hessian(f, sqp->site.x, sqp->weights, b));
  for (mc_index j = 0; j < f->inputs; j++)
    for (mc_index i = 0; i < f->inputs; i++)
      b[j * f->inputs + i] *= f->unit[i] * f->unit[j] / sqp->sub.scale;
  mc_curvature_make_definite(&sqp->curvature, least);
  return MC_OK;
}

bool mc_sqp_must_end(const mc_sqp *sqp, mc_status status) {
  return mc_ends_run(status) || sqp->functions->exhausted;
}

/* An objective that is about to overflow would stop the run as if at a bound. */
bool mc_sqp_has_run_away(const mc_sqp *sqp) {
  const mc_functions *f = sqp->functions;
  const double far = mc_norm_inf(f->objectives, sqp->site.values) > near_overflow ? 1 : runaway;
  for (mc_index j = 0; j < f->inputs; j++)
    if (fabs(sqp->site.x[j] - f->start[j]) > far * f->unit[j] &&
        isinf(sqp->site.x[j] > f->start[j] ? f->upper[j] : f->lower[j]))
      return true;
  return false;
}
