/* Column j holds the entries up to the diagonal. Where a long row joins a column of the panel to
 * one outside it, the entry is held by the latter, so that the panel's columns skip long rows. */
#include "linalg/normal_matrix.h"

#include <math.h>

#include "linalg/square.h"

enum { LONG_ROW = 16, BATCH = 128, COLUMNS_BETWEEN_CHECKS = 64 };

static bool is_long(const mc_saddle_system *system, const mc_normal_matrix *normal, mc_index i) {
  return !normal->kept[i] && mc_saddle_row(system, i).count >= LONG_ROW;
}

/* The panel has the columns that meet a fifth of the long rows. */
static void find_panel(const mc_saddle_system *system, mc_normal_matrix *normal) {
  mc_panel *panel = &normal->panel;
  mc_index long_rows = 0;
  for (mc_index i = 0; i < system->rows.columns; i++)
    if (is_long(system, normal, i)) {
      const mc_column row = mc_saddle_row(system, i);
      long_rows++;
      for (mc_index p = 0; p < row.count; p++)
        panel->place[row.index[p]]++;
    }
  for (mc_index j = 0; j < system->rows.rows; j++) {
    const bool shared = long_rows >= 8 && 5 * panel->place[j] >= long_rows;
    panel->place[j] = shared ? panel->width : -1;
    if (shared)
      panel->columns[panel->width++] = j;
  }
  normal->cost = (double)long_rows * (double)panel->width * (2 + (double)panel->width / 30);
}

static bool crosses(const mc_normal_matrix *normal, mc_column row, mc_index p) {
  return row.count < LONG_ROW || normal->panel.place[row.index[p]] < 0;
}

mc_status mc_normal_matrix_plan(mc_arena *arena, const mc_saddle_system *system, const bool *kept,
                                mc_normal_matrix *normal) {
  const mc_index n = system->rows.rows;
  *normal = (mc_normal_matrix){.kept = kept};
  normal->panel.place = MC_NEW(arena, mc_index, n);
  normal->panel.columns = MC_NEW(arena, mc_index, n);
  normal->crossing_start = MC_NEW(arena, mc_index, n + 2);
  MC_TRY(mc_arena_status(arena));
  find_panel(system, normal);
  for (mc_index i = 0; i < system->rows.columns; i++) {
    const mc_column row = mc_saddle_row(system, i);
    for (mc_index p = 0; !kept[i] && p < row.count; p++)
      if (crosses(normal, row, p)) {
        normal->crossing_start[row.index[p] + 2]++;
        normal->cost += 2 + 0.4 * (double)row.count;
      }
  }
  for (mc_index t = 0; t < system->term_count; t++)
    normal->cost += (double)mc_matrix_entries(&system->terms[t]) / 2;
  return MC_OK;
}

mc_status mc_normal_matrix_prepare(mc_arena *arena, const mc_saddle_system *system,
                                   mc_normal_matrix *normal) {
  const mc_index n = system->rows.rows, width = normal->panel.width;
  mc_index *start = normal->crossing_start;
  for (mc_index j = 0; j < n; j++)
    start[j + 2] += start[j + 1];
  normal->crossings = MC_NEW(arena, mc_crossing, start[n + 1]);
  normal->column = MC_NEW(arena, double, n);
  normal->panel.batch = MC_NEW(arena, double, mc_times(width, BATCH));
  normal->panel.product = MC_NEW(arena, double, mc_times(width, width));
  MC_TRY(mc_arena_status(arena));
  for (mc_index i = 0; i < system->rows.columns; i++) {
    const mc_column row = mc_saddle_row(system, i);
    for (mc_index p = 0; !normal->kept[i] && p < row.count; p++)
      if (crosses(normal, row, p))
        normal->crossings[start[row.index[p] + 1]++] = (mc_crossing){i, p};
  }
  return MC_OK;
}

typedef struct {
  mc_index *index, *seen_in; /* the last column, plus one, that had each row */
  mc_index count;
} pattern_list;

static void note(pattern_list *list, mc_index i, mc_index j) {
  if (list->seen_in[i] != j + 1) {
    list->seen_in[i] = j + 1;
    list->index[list->count++] = i;
  }
}

static void list_column(const mc_saddle_system *system, const mc_normal_matrix *normal, mc_index j,
                        pattern_list *list) {
  note(list, j, j);
  for (mc_index t = 0; t < system->term_count; t++) {
    const mc_column column = mc_saddle_term_column(system, t, j);
    for (mc_index p = 0; p < column.count && column.index[p] < j; p++)
      note(list, column.index[p], j);
  }
  for (mc_index c = normal->crossing_start[j]; c < normal->crossing_start[j + 1]; c++) {
    const mc_column row = mc_saddle_row(system, normal->crossings[c].row);
    for (mc_index p = 0; p < row.count; p++)
      if (p < normal->crossings[c].entry || !crosses(normal, row, p))
        note(list, row.index[p], j);
  }
  for (mc_index k = 0; k < normal->panel.place[j]; k++)
    note(list, normal->panel.columns[k], j);
}

mc_status mc_normal_matrix_pattern(mc_arena *arena, const mc_saddle_system *system,
                                   const mc_normal_matrix *normal, mc_index spare, mc_index *start,
                                   mc_index **index) {
  const mc_index n = system->rows.rows;
  pattern_list list = {.seen_in = MC_NEW(arena, mc_index, n)};
  for (mc_index j = 0, capacity = 0; j < n; start[++j] = list.count) {
    if (list.count + n > capacity) {
      capacity = 2 * (list.count + n);
      list.index = MC_RESIZE(arena, mc_index, list.index, capacity);
    }
    MC_TRY(mc_arena_status(arena));
    MC_TRY(mc_control_check_every(system->control, j, COLUMNS_BETWEEN_CHECKS));
    list_column(system, normal, j, &list);
  }
  mc_arena_discard(arena, list.seen_in);
  *index = MC_RESIZE(arena, mc_index, list.index, list.count + spare);
  return mc_arena_status(arena);
}

static mc_status multiply_panel(const mc_saddle_system *system, const mc_normal_matrix *normal) {
  const mc_panel *panel = &normal->panel;
  mc_index count = 0;
  mc_fill(panel->width * panel->width, 0, panel->product);
  for (mc_index i = 0; panel->width > 0 && i < system->rows.columns; i++) {
    if (!is_long(system, normal, i))
      continue;
    const mc_column row = mc_saddle_row(system, i);
    const double scale = 1 / sqrt(system->lower_diagonal[i]);
    double *packed = panel->batch + count * panel->width;
    mc_fill(panel->width, 0, packed);
    for (mc_index p = 0; p < row.count; p++)
      if (panel->place[row.index[p]] >= 0)
        packed[panel->place[row.index[p]]] = scale * row.value[p];
    if (++count == BATCH) {
      mc_square_add_outer(panel->width, count, panel->batch, panel->product);
      count = 0;
      MC_TRY(mc_control_check(system->control));
    }
  }
  mc_square_add_outer(panel->width, count, panel->batch, panel->product);
  return mc_control_check(system->control);
}

static void add_terms(const mc_saddle_system *system, mc_index j, double *sum) {
  for (mc_index t = 0; t < system->term_count; t++) {
    const mc_column column = mc_saddle_term_column(system, t, j);
    const double factor = system->factors[t];
    if (j < column.count && column.count == system->terms[t].rows)
      mc_add_scaled(j + 1, factor, column.value, sum);
    else
      for (mc_index p = 0; p < column.count && column.index[p] <= j; p++)
        sum[column.index[p]] += factor * column.value[p];
  }
}

static void add_column(const mc_saddle_system *system, const mc_normal_matrix *normal, mc_index j,
                       double inflation, double *sum) {
  const mc_panel *panel = &normal->panel;
  add_terms(system, j, sum);
  for (mc_index c = normal->crossing_start[j]; c < normal->crossing_start[j + 1]; c++) {
    const mc_crossing at = normal->crossings[c];
    const mc_column row = mc_saddle_row(system, at.row);
    const double factor = row.value[at.entry] / system->lower_diagonal[at.row];
    for (mc_index p = 0; p <= at.entry; p++)
      sum[row.index[p]] += factor * row.value[p];
    if (row.count >= LONG_ROW && panel->width > 0)
      for (mc_index p = at.entry + 1; p < row.count; p++)
        if (panel->place[row.index[p]] >= 0)
          sum[row.index[p]] += factor * row.value[p];
  }
  for (mc_index k = 0; k <= panel->place[j]; k++)
    sum[panel->columns[k]] += panel->product[panel->place[j] * panel->width + k];
  sum[j] = (sum[j] + system->upper_diagonal[j]) * inflation;
}

mc_status mc_normal_matrix_sparse(const mc_saddle_system *system, const mc_normal_matrix *normal,
                                  const mc_matrix *pattern, double inflation, double *value) {
  MC_TRY(multiply_panel(system, normal));
  for (mc_index j = 0; j < system->rows.rows; j++) {
    MC_TRY(mc_control_check_every(system->control, j, COLUMNS_BETWEEN_CHECKS));
    add_column(system, normal, j, inflation, normal->column);
    for (mc_index p = pattern->start[j]; p < pattern->start[j + 1]; p++) {
      value[p] = normal->column[pattern->index[p]];
      normal->column[pattern->index[p]] = 0;
    }
  }
  return MC_OK;
}

mc_status mc_normal_matrix_dense(const mc_saddle_system *system, const mc_normal_matrix *normal,
                                 double inflation, double *value) {
  const mc_index n = system->rows.rows;
  MC_TRY(multiply_panel(system, normal));
  mc_fill(n * n, 0, value);
  for (mc_index j = 0; j < n; j++) {
    MC_TRY(mc_control_check_every(system->control, j, COLUMNS_BETWEEN_CHECKS));
    add_column(system, normal, j, inflation, value + j * n);
    for (mc_index k = 0; k < normal->panel.width; k++) {
      const mc_index i = normal->panel.columns[k];
      if (i > j)
        value[i * n + j] += value[j * n + i];
    }
  }
  return MC_OK;
}
