/* Every form of the saddle-point solver, on systems made from a known solution. */
#include "conic_model.h"

#include "linalg/refinement.h"

typedef struct {
  conic_model *model; /* B is its A, and P its Hessian */
  mc_index n, size;
  mc_matrix term;
  mc_saddle_system system;
  double *diagonal, *known, *x;
  uint64_t seed;
} fixture;

static const double one = 1;

/* `band` neighbours in each row, after `shared` columns that all rows have. */
static void add_rows(fixture *f, mc_index count, mc_index shared, mc_index band) {
  for (mc_index i = 0; i < count; i++) {
    const mc_index first = shared + i * (f->n - shared - band + 1) / count;
    for (mc_index j = 0; j < shared + band; j++)
      row_entry(&f->model->a, j < shared ? j : first + j - shared, draw(&f->seed));
    row_end(&f->model->a);
  }
}

static void add_tridiagonal(fixture *f) {
  for (mc_index j = 0; j < f->n; j++) {
    for (mc_index i = mc_max(0, j - 1); i <= mc_min(f->n - 1, j + 1); i++)
      row_entry(&f->model->hessian, i, i == j ? 2 : -1);
    row_end(&f->model->hessian);
  }
}

static void finish(fixture *f) {
  const row_list *b = &f->model->a, *p = &f->model->hessian;
  f->size = f->n + b->count;
  f->diagonal = MC_NEW(&f->model->arena, double, 3 * f->size);
  assert_non_null(f->diagonal);
  f->known = f->diagonal + f->size;
  f->x = f->known + f->size;
  for (mc_index i = 0; i < f->size; i++) {
    f->diagonal[i] = pow(10, 2 * draw(&f->seed));
    f->known[i] = draw(&f->seed);
  }
  f->term = (mc_matrix){p->count, p->count, p->start, p->index, p->value};
  f->system = (mc_saddle_system){
      p->count > 0, &f->term,           &one, {f->n, b->count, b->start, b->index, b->value},
      f->diagonal,  f->diagonal + f->n, NULL};
  mc_saddle_system_multiply(&f->system, f->known, f->x);
}

static void assert_solved(const fixture *f, const double *x) {
  for (mc_index i = 0; i < f->size; i++)
    assert_near(x[i], f->known[i], 1e-7);
}

static void product_is_the_stated_matrix(void **state) {
  (void)state;
  const mc_matrix p = {2, 2, NULL, (mc_index[]){0, 1}, (double[]){2, 1, 1, 3}};
  const mc_saddle_system system = {1,
                                   &p,
                                   (double[]){2},
                                   {2, 1, (mc_index[]){0, 2}, (mc_index[]){0, 1}, (double[]){5, 7}},
                                   (double[]){1, 2},
                                   (double[]){4},
                                   NULL};
  double y[3];
  mc_saddle_system_multiply(&system, (double[]){1, 10, 100}, y);
  assert_near(y[0], 5 + 20 + 500, 0);
  assert_near(y[1], 2 + 80 + 700, 0);
  assert_near(y[2], 5 + 70 - 400, 0);
}

static void every_form_solves_with_any_rows_kept(void **state) {
  (void)state;
  for (int trial = 0; trial < 9; trial++) {
    fixture f = {.model = model_new(), .n = 90, .seed = (uint64_t)trial};
    add_tridiagonal(&f);
    add_rows(&f, 40, 0, 3);
    add_rows(&f, 150, 20, 2);
    add_rows(&f, 9, 0, 20);
    finish(&f);
    bool kept[199];
    for (int i = 0; i < 199; i++)
      kept[i] = trial / 3 == 2 || (trial / 3 == 1 && i % 4 == 0);
    mc_condensed condensed;
    assert_int_equal(mc_condensed_plan(&f.system, kept, (mc_condensed_form)(trial % 3), &condensed),
                     MC_OK);
    assert_int_equal(mc_condensed_analyse(&condensed, &f.system), MC_OK);
    for (int again = 0; again < 2; again++)
      assert_int_equal(mc_condensed_factor(&condensed, &f.system, 1), MC_OK);
    assert_int_equal(mc_condensed_solve(&condensed, &f.system, f.x, f.x + f.n), MC_OK);
    assert_solved(&f, f.x);
    mc_condensed_release(&condensed);
    model_free(f.model);
  }
}

/* Solves in the form that the solver chooses, and returns the time it expects a factorisation to
 * take. */
static double solve_freely(fixture *f, bool swapped) {
  finish(f);
  mc_elimination elimination;
  const mc_pivot_kind *pivots = MC_NEW(&f->model->arena, mc_pivot_kind, f->size);
  assert_int_equal(mc_elimination_create(&f->system, pivots, false, &elimination), MC_OK);
  assert_int_equal(elimination.swapped, swapped);
  assert_int_equal(mc_elimination_factor(&elimination, &f->system, 1), MC_OK);
  assert_int_equal(mc_elimination_solve(&elimination, &f->system, f->x), MC_OK);
  assert_solved(f, f->x);
  const double cost = elimination.condensed.cost.factor;
  mc_elimination_release(&elimination);
  model_free(f->model);
  return cost;
}

static void a_dense_row_and_column_leave_the_cost_linear(void **state) {
  (void)state;
  double costs[2];
  for (int k = 0; k < 2; k++) {
    fixture f = {.model = model_new(), .n = k ? 8000 : 2000};
    add_tridiagonal(&f);
    add_rows(&f, f.n / 2, 1, 2);
    add_rows(&f, 1, f.n, 0);
    costs[k] = solve_freely(&f, false);
  }
  assert_true(costs[1] < 4.1 * costs[0]);
}

static void scattered_rows_give_the_normal_equations(void **state) {
  (void)state;
  fixture f = {.model = model_new(), .n = 3000};
  for (int i = 0; i < 400; i++) {
    for (mc_index j = 0; j < f.n; j++)
      if (draw(&f.seed) > 0.98)
        row_entry(&f.model->a, j, draw(&f.seed));
    row_end(&f.model->a);
  }
  solve_freely(&f, true);
}

/* The scalar method would need rows * width^2 flops. */
static void a_tall_regression_has_a_dense_tail(void **state) {
  (void)state;
  fixture f = {.model = model_new(), .n = 1090};
  add_tridiagonal(&f);
  add_rows(&f, 1000, 90, 1);
  assert_true(solve_freely(&f, false) < 1000 * 90 * 90 / 3.0);
}

/* 400 I plus a matrix of ones, which is supernodal. */
static void a_full_definite_matrix_is_factored_or_refused(void **state) {
  (void)state;
  const mc_index n = 400;
  conic_model *model = model_new();
  row_list *half = &model->a;
  for (mc_index j = 0; j < n; j++) {
    for (mc_index i = 0; i <= j; i++)
      row_entry(half, i, i == j ? 401 : 1);
    row_end(half);
  }
  const mc_matrix matrix = {n, n, half->start, half->index, half->value};
  mc_sparse_factor *factor = NULL;
  assert_int_equal(mc_sparse_factor_create(&matrix, n, NULL, &factor), MC_OK);
  half->value[0] = -1;
  assert_int_equal(mc_sparse_factor_compute(factor, &matrix), MC_NUMERICAL_FAILURE);
  half->value[0] = 401;
  assert_int_equal(mc_sparse_factor_compute(factor, &matrix), MC_OK);
  mc_fill(n, 800, model->cost);
  assert_int_equal(mc_sparse_factor_solve(factor, model->cost), MC_OK);
  for (mc_index j = 0; j < n; j++)
    assert_near(model->cost[j], 1, 1e-12);
  mc_sparse_factor_free(factor);
  model_free(model);
}

static void refinement_removes_the_regularisation(void **state) {
  (void)state;
  fixture f = {.model = model_new(), .n = 60};
  add_tridiagonal(&f);
  add_rows(&f, 30, 0, 4);
  finish(&f);
  double shifted[90], weight[90], x[90];
  for (int i = 0; i < 90; i++) {
    shifted[i] = f.diagonal[i] + (i % 40 == 0 ? 1e3 : 0);
    weight[i] = 1e11;
  }
  mc_saddle_system regularised = f.system;
  regularised.upper_diagonal = shifted;
  regularised.lower_diagonal = shifted + f.n;
  mc_elimination elimination;
  mc_refinement refinement = {.arena = &f.model->arena,
                              .elimination = &elimination,
                              .factored = &regularised,
                              .exact = &f.system};
  assert_int_equal(mc_elimination_create(&regularised, (mc_pivot_kind[90]){0}, true, &elimination),
                   MC_OK);
  assert_int_equal(mc_elimination_factor(&elimination, &regularised, 1), MC_OK);
  assert_int_equal(mc_refinement_solve(&refinement, f.x, weight, x), MC_OK);
  assert_solved(&f, x);
  assert_in_range(refinement.solves, 2, 6);
  mc_elimination_release(&elimination);
  model_free(f.model);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(product_is_the_stated_matrix),
      cmocka_unit_test(every_form_solves_with_any_rows_kept),
      cmocka_unit_test(a_dense_row_and_column_leave_the_cost_linear),
      cmocka_unit_test(scattered_rows_give_the_normal_equations),
      cmocka_unit_test(a_tall_regression_has_a_dense_tail),
      cmocka_unit_test(a_full_definite_matrix_is_factored_or_refused),
      cmocka_unit_test(refinement_removes_the_regularisation)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
