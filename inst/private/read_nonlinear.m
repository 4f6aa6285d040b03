function problem = read_nonlinear(given, options, most_order)
  % READ_NONLINEAR  A user's problem that may have handles, in the form that the core reads.
  %   OPTIONS has the NONLINEAR_OPTIONS, and MOST_ORDER is the highest derivative that is of use.
  %   The result is that of READ_PROBLEM, with zero in place of each handle and Hessian, and
  %     sources       a cell of what PROBE_HANDLES gives: those objectives, and nonlcon
  %     inputs        the number of variables that the sources take
  %     inequalities, equations   the sizes of nonlcon's c and ceq
  %     x0, unit      a start within the bounds, and the size of a long move in each variable
  %     span, roughness   how much each objective varies, and how rounding blurs that: [] and 0
  %                   until they are measured, as by REFIT_SCALE
  %     criteria      a column for each combination of objectives by which points are compared
  %     calls, memo   the calls of the user's handles so far, and what they gave
  if isstruct(given) && numel(given) > 1
    read_problem(given);
  end
  if isfield(options, 'Method') && strcmp(options.Method, 'short-step')
    refuse('conflict', 'Method is ''short-step'', but should be ''auto'' for a problem with handles');
  end
  given = read_fields(given, problem_fields(), 'problem');
  nonlcon = given.nonlcon;
  if ~(isempty(nonlcon) || isa(nonlcon, 'function_handle'))
    refuse('wrongType', 'nonlcon is %s, but should be a function handle', describe(nonlcon));
  end
  given.nonlcon = [];
  [problem, handles, is_vector] = read_convex_part(given);
  if ~isempty(nonlcon)
    handles(end+1, :) = {nonlcon, 'nonlcon', 'constraints', []};
  end
  [sources, x0, unit, calls] = probe_handles(handles, problem, options, most_order);
  most = 10000;
  if numel(problem.signs) > most || (is_vector && sources{1}.rows > most)
    refuse('tooLarge', 'there are too many objectives: with handles there should be at most %d', most);
  elseif is_vector
    given.objective = repmat({struct('const', 0)}, 1, sources{1}.rows);
    problem = read_problem(given);
  end

  k = numel(problem.signs);
  problem.inequalities = 0;
  problem.equations = 0;
  if ~isempty(nonlcon)
    sources{end}.first = k + 1;
    problem.inequalities = sources{end}.sizes(1);
    problem.equations = sources{end}.sizes(2);
    if sources{end}.rows == 0
      sources(end) = [];
    end
  end
  for i = find(cellfun(@(term) ~isempty(term.H), problem.objective))
    sources{end+1} = quadratic_source(problem.objective{i}.H, i, problem.nvars, most_order);
    problem.objective{i}.H = [];
  end
  problem.sources = sources;
  problem.inputs = problem.nvars;
  problem.x0 = x0;
  problem.unit = unit;
  problem.span = [];
  problem.roughness = 0;
  problem.criteria = full(eye(k));
  if ~isempty(problem.cone)
    problem.criteria = problem.cone.dual;
  end
  problem.calls = calls;
  problem.memo = [];
  problem.central = strcmp(options.Differences, 'central');
  if isempty(given.x0)
    problem = find_scale(problem);
  end
end

function source = quadratic_source(H, i, n, most_order)
  % Here a Hessian may be indefinite.
  name = sprintf('H of objective %d', i);
  if ~isequal(size(H), [n, n])
    refuse('wrongSize', '%s is %s, but should be %d-by-%d', name, describe(H), n, n);
  elseif ~all(isfinite(nonzeros(H)))
    refuse('wrongValue', '%s holds NaN or Inf, but should be finite', name);
  elseif norm(H - H', 1) > 1e-6 * norm(H, 1)
    refuse('notSymmetric', '%s is not symmetric; give both triangles, or (H + H'') / 2', name);
  end
  H = (H + H') / 2;
  source = struct('first', i, 'rows', 1, 'order', min(most_order, 1 + (n <= 2000)), 'counted', false);
  curvature = [];
  if source.order == 2
    curvature = full(H(:));
  end
  source.call = @(x) full([[x' / 2; speye(n)] * (H * x); curvature]);
end
