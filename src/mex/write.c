#include "mex/write.h"

/* Rows are transposed in tiles, so that each column fills whole cache lines. */
enum { ROWS_IN_TILE = 16, COLUMNS_IN_TILE = 64 };
enum { WORK_FOR_ENTRY = 5, WORK_FOR_FIELD = 1000 };

mxArray *mc_write_count(mc_index count) {
  return mxCreateDoubleScalar((double)count);
}

/* Not zeroed, which would take long and could not be interrupted. */
static mxArray *create_matrix(mc_index rows, mc_index columns) {
  return mxCreateUninitNumericMatrix(rows, columns, mxDOUBLE_CLASS, mxREAL);
}

/* From `list`, or else from `values`. */
static mxArray *transpose(mc_index rows, mc_index columns, const double *const *list,
                          const double *values) {
  mxArray *array = create_matrix(rows, columns);
  double *entries = mxGetPr(array);
  for (mc_index left = 0; left < columns; left += COLUMNS_IN_TILE)
    for (mc_index top = 0; top < rows; top += ROWS_IN_TILE) {
      const mc_index height = mc_min(ROWS_IN_TILE, rows - top);
      const mc_index right = mc_min(left + COLUMNS_IN_TILE, columns);
      const double *tile[ROWS_IN_TILE];
      for (mc_index i = 0; i < height; i++)
        tile[i] = list ? list[top + i] : values + (top + i) * columns;
      for (mc_index j = left; j < right; j++)
        for (mc_index i = 0; i < height; i++)
          entries[j * rows + top + i] = tile[i][j] + 0.0; /* -0 becomes 0 */
      mc_spend(WORK_FOR_ENTRY * height * (right - left));
    }
  return array;
}

mxArray *mc_write_row_list(mc_index rows, mc_index columns, const double *const *list) {
  return transpose(rows, columns, list, NULL);
}

mxArray *mc_write_rows(mc_index rows, mc_index columns, const double *values) {
  return transpose(rows, columns, NULL, values);
}

mxArray *mc_write_column(mc_index count, const double *values) {
  return mc_write_rows(count, 1, values);
}

mxArray *mc_write_index_rows(mc_index rows, mc_index columns, const mc_index *indices) {
  mxArray *array = create_matrix(rows, columns);
  double *entries = mxGetPr(array);
  for (mc_index i = 0; i < rows; i++) {
    for (mc_index j = 0; j < columns; j++)
      entries[j * rows + i] = (double)(indices[i * columns + j] + 1);
    mc_spend(WORK_FOR_ENTRY * columns);
  }
  return array;
}

mxArray *mc_write_objectives(const mc_problem *problem, mc_index rows, const double *values) {
  mxArray *array = mc_write_rows(rows, problem->objective_count, values);
  double *entries = mxGetPr(array);
  for (mc_index j = 0; j < problem->objective_count; j++)
    if (problem->objectives[j].maximise)
      for (mc_index i = 0; i < rows; i++)
        entries[j * rows + i] = 0.0 - entries[j * rows + i];
  return array;
}

typedef struct {
  int exit_flag;
  const char *word;
} ending;

static ending ending_of(mc_status status) {
  switch (status) {
  case MC_OK:
    return (ending){1, "solved"};
  case MC_WORK_LIMIT:
    return (ending){0, "workLimit"};
  case MC_TIME_LIMIT:
    return (ending){0, "timeLimit"};
  case MC_STOPPED:
    return (ending){-1, "stopped"};
  case MC_INFEASIBLE:
    return (ending){-2, "infeasible"};
  case MC_UNBOUNDED:
    return (ending){-3, "unbounded"};
  case MC_NOT_EFFICIENT:
    return (ending){-4, "notEfficient"};
  default:
    return (ending){-7, "numericalFailure"};
  }
}

mxArray *mc_write_exit_flags(mc_index count, const mc_status *statuses) {
  mxArray *array = create_matrix(count, 1);
  double *entries = mxGetPr(array);
  for (mc_index i = 0; i < count; i++)
    entries[i] = ending_of(statuses[i]).exit_flag;
  return array;
}

mxArray *mc_write_ending(mc_status status) {
  return mxCreateString(ending_of(status).word);
}

mxArray *mc_write_struct(void) {
  return mxCreateStructMatrix(1, 1, 0, NULL);
}

void mc_put(mxArray *record, const char *field, mxArray *value) {
  const int number = mxAddField(record, field);
  if (number < 0)
    mc_raise("outOfMemory", "out of memory for the field %s", field);
  mxSetFieldByNumber(record, 0, number, value);
  mc_spend(WORK_FOR_FIELD);
}

void mc_put_work(mxArray *record, const mc_work *work, mc_index evaluations) {
  mc_put(record, "factorizations", mc_write_count(work->factorizations));
  mc_put(record, "updates", mc_write_count(work->updates));
  mc_put(record, "iterations", mc_write_count(work->iterations));
  mc_put(record, "funcCount", mc_write_count(evaluations));
}
