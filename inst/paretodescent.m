function [x, fval, exitflag, output] = paretodescent(problem, x0, varargin)
  % PARETODESCENT  Improve a point in all objectives at once, until it is Pareto-critical.
  %
  %   [x, fval, exitflag, output] = paretodescent(problem, x0, ...)
  %   [x, fval, exitflag, output] = paretodescent(fun, x0, ...)
  %
  %   Each row of X0 is a start, and that row of X is where no direction lowers every objective.
  %   A vector is one start, unless the problem is known to have one variable. PROBLEM is as in
  %   PARETOFRONT, and FUN is its objective. From a feasible start no objective gets worse and
  %   every iterate is feasible. Any other start first moves to a feasible point nearby.
  %
  %   Options follow as name/value pairs or as one struct:
  %     Method      'quasi-newton' (default), 'steepest' or 'newton'. Newton's method takes the
  %                 Hessians from differences where the handles give none
  %     Gauge       p or a GAUGE: steepest descent in this norm (2). Inf gives a linear program
  %     Sigma       steepest descent by directions that are only this share of the best (1)
  %     Beta        each step gains at least this share of what the model predicts (1e-4)
  %     Tolerance   stop at this output.criticality (1e-6; less where the gradients are small)
  %     MaxIterations   for each start (10000)
  %     Derivatives, CheckDerivatives, Differences, MaxFunctionEvaluations, Display, MaxTime,
  %     OutputFcn, Threads   as in PARETOFRONT; OutputFcn sees each iterate
  %
  %   EXITFLAG has an entry for each start: 1 (critical), 0 (a limit was reached), -1 (stopped by
  %   OutputFcn), -2 (no feasible point was found), -3 (unbounded) or -7 (numerical failure).
  %
  %   OUTPUT has, with one entry for each start,
  %     criticality   norm(v) for the feasible step v that minimises max(J*v) + v'*v/2, where J is
  %                   the Jacobian; with Gauge, the largest -max(J*v) in its unit ball
  %     iterations    the steps taken
  %     history       a cell of matrices: the objectives at the feasible start and after each step
  %   and funcCount, factorizations, updates, message, sense and names.
  %
  %   Example: three starts move onto the line from (0, 0) to (2, 1).
  %     fun = @(x) [x' * x; (x(1) - 2)^2 + (x(2) - 1)^2];
  %     [x, fval] = paretodescent(fun, [0 3; 3 -2; 1 2])
  %
  %   See also PARETOFRONT, GAUGE.
  persistent table
  if isempty(table)
    shared = nonlinear_options();
    table = option_table([{
      'Method',        '',   'choice',   {'quasi-newton', 'steepest', 'newton'}
      'Gauge',         [],   'any',      []
      'Sigma',         1,    'positive', [0, 1]
      'Beta',          1e-4, 'positive', [0, 1 - 1e-6]
      'Tolerance',     [],   'number',   [0, Inf]
      'MaxIterations', 1e4,  'limit',    [0, 1e8]}; shared(~ismember(shared(:, 1), {'Starts', 'Convex'}), :)]);
  end
  if nargin < 1
    refuse('missingArgument', 'the problem is missing; see help paretodescent');
  elseif nargin < 2
    x0 = [];
  end
  if ~isstruct(problem)
    problem = struct('objective', {problem});
  end
  options = choose_method(read_options(table, varargin));
  [problem, starts] = read_starts(problem, x0);
  problem = read_nonlinear(problem, options, 1 + strcmp(options.Method, 'newton'));
  if isempty(starts)
    starts = problem.x0';
  end
  options = check_method(options, problem);

  started = start_run(rmfield(options, 'Method'), starts, problem.signs);
  started.Method = options.Method;
  [paths, output] = descend(problem, started, starts);
  x = vertcat(paths.x);
  exitflag = [paths.exitflag]';
  output.history = {paths.history}';
  output.criticality = [paths.criticality]';
  output.iterations = max(cellfun('size', output.history, 1) - 1, 0);
  fval = NaN(numel(paths), numel(problem.signs));
  for i = 1:numel(paths)
    if ~isempty(paths(i).history) && exitflag(i) ~= -2
      fval(i, :) = paths(i).history(end, :);
    elseif exitflag(i) == -7
      refuse('badStart', ['a function is NaN, Inf or complex at start %d, or at the nearest point that ' ...
                          'meets the linear constraints, but should be real and finite there'], i);
    else
      x(i, :) = NaN;
    end
  end
  output.sense = problem.sense;
  output.names = problem.names;
  [output.message, ending] = descent_message(paths);
  finish_run(started, x, fval, output, ending, nargout > 2);
end

function options = choose_method(options)
  is_steepest = ~isempty(options.Gauge) || options.Sigma < 1;
  if isempty(options.Method)
    defaults = {'quasi-newton', 'steepest'};
    options.Method = defaults{1 + is_steepest};
  elseif is_steepest && ~strcmp(options.Method, 'steepest') && ~isequal(options.Gauge, 2) ...
         && ~isempty(options.Gauge)
    refuse('conflict', 'Gauge is given, so Method should be ''steepest'', but it is ''%s''', options.Method);
  end
end

function options = check_method(options, problem)
  if strcmp(options.Method, 'newton') && problem.nvars > 2000
    refuse('wrongValue', ['Method is ''newton'', whose dense Hessians allow 2000 variables, but the ' ...
                          'problem has %d; use ''quasi-newton'''], problem.nvars);
  elseif isequal(options.Gauge, 2) || isequal(options.Gauge, gauge('norm', 2))
    options.Gauge = [];
  elseif ~isempty(options.Gauge)
    options.Gauge = read_gauge(options.Gauge, 'Gauge', problem.nvars);
    if any(has_gauge(problem))
      refuse('conflict', 'Gauge is given, but should be left out where an objective has a gauge');
    end
  end
end

function [problem, starts] = read_starts(problem, starts)
  if ~isscalar(problem)
    read_problem(problem);
  end
  problem = read_fields(problem, problem_fields(), 'problem');
  if isempty(starts)
    starts = problem.x0;
  end
  starts = read_dense(starts, 'x0');
  require_finite(starts, 'x0');
  if isvector(starts)
    starts = starts(:)';
    if numel(starts) > 1 && has_one_variable(problem)
      starts = starts';
    end
  end
  problem.x0 = starts(1:min(1, end), :);
end

function answer = has_one_variable(problem)
  [problem.x0, problem.nonlcon] = deal([]);
  try
    convex = read_convex_part(problem);
    answer = convex.nvars == 1;
  catch
    % Nothing shows the number of variables; any other error comes up again.
    answer = false;
  end
end

function [text, ending] = descent_message(paths)
  solved = [paths.exitflag] == 1;
  text = sprintf('Reached a Pareto-critical point from %d of %d starts.', nnz(solved), numel(solved));
  if any(solved & [paths.stalled])
    text = [text ' Rounding or a kink keeps output.criticality above Tolerance, but no step helps.'];
  end
  ending = 'solved';
  first = find(~solved, 1);
  if ~isempty(first)
    ending = paths(first).ending;
    text = sprintf('%s Start %d: %s', text, first, nonlinear_message(ending));
  end
end

%!demo
%! % The objectives along five paths, which end on the front
%! fun = @(x) [x(1)^2 + 4 * x(2)^2; (x(1) - 2)^2 + (x(2) - 1)^4];
%! [~, fval, ~, output] = paretodescent(fun, [0 3; 3 -1; 1 2; -1 -1; 3 2]);
%! paretoplot(fval, output);

%!test
%! x = paretodescent(@(x) [x' * x; (x(1) - 2)^2 + x(2)^2], [1 3]);
%! assert(x, [1 0], 1e-5);
