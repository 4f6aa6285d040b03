#include "solver/simplex/simplex_glpk.h"

#include <glpk.h>
#include <limits.h>
#include <math.h>
#include <setjmp.h>
#include <string.h>

#include "linalg/vector.h"

/* GLPK counts from 1, and numbers the rows before the variables. */
typedef struct {
  const mc_glpk_request *request;
  int m, n;
  int *index;
  double *value;
  mc_status status; /* the answer if a hook jumps */
  jmp_buf escape;
} session;

static const double tight_tolerance = 1e-10;
/* In iterations by GLPK's manual, and in milliseconds by its code. Either will do. */
static const int between_checks = 50;

static void on_error(void *context) {
  session *run = context;
  longjmp(run->escape, 1);
}

/* Progress lines are the only calls that GLPK's simplex method makes to its user, and only an
 * error may jump out of it. Only an error's text tells that memory has run out. */
static int on_output(void *context, const char *text) {
  session *run = context;
  if (glp_at_error()) {
    if (strstr(text, "no memory") || strstr(text, "memory allocation"))
      run->status = MC_NO_MEMORY;
    return 1;
  }
  const mc_status status = mc_control_check(run->request->control);
  if (status != MC_OK) {
    run->status = status;
    glp_error("stopped\n");
  }
  return 1;
}

static int bound_kind(double lower, double upper) {
  if (isinf(lower))
    return isinf(upper) ? GLP_FR : GLP_UP;
  if (isinf(upper))
    return GLP_LO;
  return lower == upper ? GLP_FX : GLP_DB;
}

static void load_program(const session *run, glp_prob *lp) {
  const mc_program *program = run->request->program;
  const double *lower = program->lower, *upper = program->upper;
  if (run->m > 0)
    glp_add_rows(lp, run->m);
  if (run->n > 0)
    glp_add_cols(lp, run->n);
  for (int i = 0, entry = run->n; i < run->m; i++, entry++)
    glp_set_row_bnds(lp, i + 1, bound_kind(lower[entry], upper[entry]), lower[entry], upper[entry]);
  for (int j = 0; j < run->n; j++) {
    const mc_column column = mc_matrix_column(&program->rows, j);
    for (mc_index p = 0; p < column.count; p++) {
      run->index[p + 1] = (int)column.index[p] + 1;
      run->value[p + 1] = column.value[p];
    }
    glp_set_mat_col(lp, j + 1, (int)column.count, run->index, run->value);
    glp_set_col_bnds(lp, j + 1, bound_kind(lower[j], upper[j]), lower[j], upper[j]);
    glp_set_obj_coef(lp, j + 1, run->request->cost[j]);
  }
}

/* GLPK corrects the status of a nonbasic entry that is free or fixed. */
static bool load_basis(const session *run, glp_prob *lp, const mc_side *side) {
  static const int status[] = {
      [MC_BETWEEN] = GLP_BS, [MC_AT_LOWER] = GLP_NL, [MC_AT_UPPER] = GLP_NU};
  for (int j = 0; j < run->n; j++)
    glp_set_col_stat(lp, j + 1, status[side[j]]);
  for (int i = 0; i < run->m; i++)
    glp_set_row_stat(lp, i + 1, status[side[run->n + i]]);
  return run->m == 0 || glp_factorize(lp) == 0;
}

static int status_of(const session *run, glp_prob *lp, int entry) {
  return entry < run->n ? glp_get_col_stat(lp, entry + 1)
                        : glp_get_row_stat(lp, entry - run->n + 1);
}

static int entry_of(const session *run, int glpk_number) {
  return glpk_number > run->m ? glpk_number - run->m - 1 : run->n + glpk_number - 1;
}

static void read_vertex(const session *run, glp_prob *lp, mc_solution *solution) {
  for (int j = 0; j < run->n; j++) {
    solution->value[j] = glp_get_col_prim(lp, j + 1);
    solution->dual[j] = glp_get_col_dual(lp, j + 1);
  }
  for (int i = 0; i < run->m; i++) {
    solution->value[run->n + i] = glp_get_row_prim(lp, i + 1);
    solution->dual[run->n + i] = glp_get_row_dual(lp, i + 1);
  }
  for (int entry = 0; entry < run->n + run->m; entry++) {
    const int status = status_of(run, lp, entry);
    solution->side[entry] = status == GLP_BS   ? MC_BETWEEN
                            : status == GLP_NU ? MC_AT_UPPER
                                               : MC_AT_LOWER;
  }
}

/* The edge along which the entry that GLPK names improves without end. */
static mc_status read_ray(const session *run, glp_prob *lp, mc_solution *solution) {
  const int number = glp_get_unbnd_ray(lp);
  if (number == 0)
    return MC_NUMERICAL_FAILURE;
  const int entry = entry_of(run, number);
  const double direction = solution->dual[entry] < 0 ? 1 : -1;
  mc_fill(run->n + run->m, 0, solution->value);
  solution->value[entry] = direction;
  if (glp_get_num_nz(lp) == 0)
    return MC_UNBOUNDED;
  if (!glp_bf_exists(lp) && glp_factorize(lp) != 0)
    return MC_NUMERICAL_FAILURE;
  const int count = glp_eval_tab_col(lp, number, run->index, run->value);
  for (int p = 1; p <= count; p++)
    solution->value[entry_of(run, run->index[p])] = direction * run->value[p];
  return MC_UNBOUNDED;
}

/* The duals of the sum of infeasibilities, which the primal method has minimised. */
static mc_status read_multipliers(const session *run, glp_prob *lp, mc_solution *solution) {
  const mc_program *program = run->request->program;
  if (run->m == 0 || (!glp_bf_exists(lp) && glp_factorize(lp) != 0))
    return MC_NUMERICAL_FAILURE;
  for (int i = 1; i <= run->m; i++) {
    const int entry = entry_of(run, glp_get_bhead(lp, i));
    const double x = solution->value[entry], noise = tight_tolerance * (1 + fabs(x));
    run->value[i] = (x < program->lower[entry] - noise) - (x > program->upper[entry] + noise);
  }
  glp_btran(lp, run->value);
  mc_copy(run->m, run->value + 1, solution->dual + run->n);
  return MC_INFEASIBLE;
}

static mc_status optimise(const session *run, mc_solution *solution, mc_work *work) {
  const mc_glpk_request *request = run->request;
  glp_prob *lp = glp_create_prob();
  load_program(run, lp);
  if (!(request->from_basis && load_basis(run, lp, solution->side)) && run->m > 0 && run->n > 0)
    glp_adv_basis(lp, 0);
  glp_smcp settings;
  glp_init_smcp(&settings);
  settings.msg_lev = GLP_MSG_ON;
  settings.out_frq = between_checks;
  settings.it_lim = (int)mc_min(request->iteration_limit, INT_MAX / 4);
  int failure = glp_simplex(lp, &settings);
  if (!failure) { /* tolerances this tight would stall a run from afar */
    settings.tol_bnd = settings.tol_dj = tight_tolerance;
    settings.it_lim = settings.it_lim / 10 + 1;
    const int loose_status = glp_get_status(lp);
    read_vertex(run, lp, solution);
    failure = glp_simplex(lp, &settings);
    if (loose_status == GLP_OPT && (failure || glp_get_status(lp) == GLP_NOFEAS))
      failure = -1;
  }
  const mc_index iterations = glp_get_it_cnt(lp);
  work->iterations += iterations;
  work->factorizations += 1 + iterations / 100;
  work->effort += (double)(iterations + 20) * (10.0 * (run->m + run->n) + 2.0 * glp_get_num_nz(lp));
  if (failure)
    return failure < 0 ? MC_OK : MC_NUMERICAL_FAILURE;
  read_vertex(run, lp, solution);
  switch (glp_get_status(lp)) {
  case GLP_OPT:
    return MC_OK;
  case GLP_UNBND:
    return read_ray(run, lp, solution);
  case GLP_NOFEAS:
    return read_multipliers(run, lp, solution);
  default:
    return MC_NUMERICAL_FAILURE;
  }
}

/* `run` lives in the caller, so that its values are defined after a jump. */
static void optimise_guarded(session *run, mc_solution *solution, mc_work *work) {
  glp_term_hook(on_output, run);
  glp_error_hook(on_error, run);
  if (setjmp(run->escape) == 0)
    run->status = optimise(run, solution, work);
}

mc_status mc_glpk_solve(const mc_glpk_request *request, mc_solution *solution, mc_work *work) {
  const mc_index m = request->program->rows.rows, n = request->program->variables;
  /* Without thread-local storage, all threads and Octave's own glpk share one environment. */
  if (m + n >= INT_MAX || !glp_config("TLS"))
    return MC_NUMERICAL_FAILURE;
  mc_arena arena = {0};
  session run = {.request = request, .m = (int)m, .n = (int)n, .status = MC_NO_MEMORY};
  run.index = MC_NEW(&arena, int, m + 1);
  run.value = MC_NEW(&arena, double, m + 1);
  if (mc_arena_status(&arena) == MC_OK && glp_init_env() <= 1) {
    run.status = MC_NUMERICAL_FAILURE;
    optimise_guarded(&run, solution, work);
    glp_free_env();
  }
  mc_arena_release(&arena);
  return run.status;
}
