#include "mex/handles.h"

#include <float.h>
#include <math.h>

#include "linalg/vector.h"
#include "mex/problem.h"
#include "mex/read.h"
#include "mex/write.h"

enum { MOST_VARIABLES_OF_HESSIANS = 100000 };

typedef struct {
  const mc_source *source;
  mc_index inputs;
  const double *x;
  double *results;
} call_request;

static mc_status serve_call(void *context) {
  const call_request *request = context;
  const mc_index length = mc_source_length(request->source, request->inputs);
  mxArray *x = mc_write_column(request->inputs, request->x), *results = NULL;
  mc_call_handle(request->source->handle, 1, &x, 1, &results);
  if (!mxIsDouble(results) || mxIsSparse(results) || mxIsComplex(results) ||
      mc_length(results) != length)
    mc_raise("wrongSize", "a source's results should be a dense column of the stated length");
  mc_copy(length, mxGetPr(results), request->results);
  mxDestroyArray(results);
  return MC_OK;
}

static mc_status call_source(const mc_source *source, mc_control *control, mc_index inputs,
                             const double *x, double *results) {
  return mc_job_ask(control, serve_call, &(call_request){source, inputs, x, results});
}

static mc_source read_source(const mxArray *record, mc_index functions, mc_index inputs) {
  const mc_index first = mc_count_field(record, "first", 1, functions) - 1;
  mc_source source = {.first = first,
                      .rows = mc_count_field(record, "rows", 1, functions - first),
                      .order = (int)mc_count_field(record, "order", 0,
                                                   inputs <= MOST_VARIABLES_OF_HESSIANS ? 2 : 1),
                      .counted = mc_flag_field(record, "counted"),
                      .call = call_source,
                      .handle = mc_read_handle(mc_field(record, "call"), "call")};
  const mxArray *probed = mc_field(record, "probed");
  if (probed && mc_length(probed) == mc_source_length(&source, inputs) && mxIsDouble(probed) &&
      !mxIsSparse(probed) && !mxIsComplex(probed))
    source.probed = mxGetPr(probed);
  return source;
}

static mc_index read_size(const mxArray *record, const char *field, mc_index least, mc_index most) {
  return mc_read_count(mc_field(record, field), field, least, most);
}

static const double *read_scales(const mxArray *record, const char *field, mc_index count) {
  const double *scales = mc_read_vector(mc_field(record, field), field, count, MC_FINITE);
  for (mc_index i = 0; i < count; i++)
    if (scales[i] < DBL_MIN)
      mc_raise("wrongValue", "%s holds %g, but should be positive", field, scales[i]);
  return scales;
}

static mc_functions read_functions(mc_call *call, const mxArray *record,
                                   const mc_problem *problem) {
  const mc_index n = problem->variables;
  mc_functions f = {.inputs = read_size(record, "inputs", 1, n),
                    .inequalities = read_size(record, "inequalities", 0, MC_LARGEST_COUNT),
                    .equations = read_size(record, "equations", 0, MC_LARGEST_COUNT),
                    .start = mc_read_vector(mc_field(record, "x0"), "x0", n, MC_FINITE),
                    .unit = read_scales(record, "unit", n),
                    .roughness = mc_number_field(record, "roughness", 0, DBL_MAX),
                    .calls = read_size(record, "calls", 0, INT64_MAX / 4),
                    .central = mc_flag_field(record, "central")};
  if (mc_field(record, "span"))
    f.span = read_scales(record, "span", problem->objective_count);
  const mxArray *cells = mc_field(record, "sources");
  f.source_count = mc_length(cells);
  mc_source *sources = MC_TAKE(call, mc_source, f.source_count);
  for (mc_index s = 0; s < f.source_count; s++)
    sources[s] = read_source(mc_cell(cells, "sources", s),
                             problem->objective_count + f.inequalities + f.equations, f.inputs);
  f.sources = sources;
  return f;
}

mc_nonlinear mc_read_nonlinear(mc_call *call, const mxArray *record, const mxArray *options) {
  mc_nonlinear nonlinear = {.problem = mc_read_problem(call, record)};
  nonlinear.functions = read_functions(call, record, &nonlinear.problem);
  nonlinear.functions.most_calls = read_size(options, "MaxFunctionEvaluations", 0, INT64_MAX / 4);
  const mc_matrix criteria = mc_read_dense(call, mc_field(record, "criteria"), "criteria",
                                           nonlinear.problem.objective_count, MC_ANY_SIZE);
  if (criteria.columns == 0)
    mc_raise("missingField", "criteria is empty, but should have a column");
  nonlinear.criteria = (mc_criteria){.count = criteria.columns, .mix = criteria.value};
  const mxArray *memo = mc_field(record, "memo");
  if (memo && mxIsDouble(memo) && !mxIsSparse(memo) && !mxIsComplex(memo)) {
    nonlinear.memo = mxGetPr(memo);
    nonlinear.memo_size = mc_length(memo);
  }
  return nonlinear;
}

static mc_status run_open(mc_call *call, mc_control *control, mc_nonlinear *nonlinear) {
  mc_functions *f = &nonlinear->functions;
  MC_TRY(
      mc_model_build(&call->arena, &nonlinear->problem, control, &nonlinear->model, &call->error));
  if (!mc_program_is_linear(&nonlinear->model.program, NULL))
    return mc_refuse(&call->error, "wrongValue", "a quadratic objective should be a source");
  f->model = &nonlinear->model;
  MC_TRY(mc_functions_open(&call->arena, control, f));
  MC_TRY(mc_memo_add_log(&f->memo, nonlinear->memo_size, nonlinear->memo));
  const mc_status status = nonlinear->run(&call->arena, nonlinear);
  nonlinear->memo_size = nonlinear->keeps_memo ? f->memo.used : 0;
  nonlinear->memo = mc_duplicate(&call->arena, nonlinear->memo_size, f->memo.log);
  return mc_is_error(status) || !call->arena.failed ? status : MC_NO_MEMORY;
}

static mc_status run_job(mc_call *call, mc_control *control, void *context) {
  mc_nonlinear *nonlinear = context;
  const mc_status status = run_open(call, control, nonlinear);
  mc_functions_close(&nonlinear->functions);
  return status;
}

mc_status mc_nonlinear_run(mc_call *call, const mxArray *options, mc_nonlinear *nonlinear) {
  return mc_job_run(call, options, run_job, nonlinear);
}

mxArray *mc_write_nonlinear_ending(const mc_nonlinear *nonlinear, mc_status status) {
  if (status == MC_WORK_LIMIT && nonlinear->functions.exhausted)
    return mxCreateString("evaluationLimit");
  return mc_write_ending(status);
}
