function [refitted, calls] = refit_scale(problem, run)
  % REFIT_SCALE  Judge the units of a problem from READ_NONLINEAR at the answer of a RUN of
  %   SOLVE_TO_SCALE. REFITTED is [] if they and its derivatives will do, and otherwise the problem
  %   with measured units and spans, and with its start at the answer. CALLS counts all calls so far.
  if isfield(run, 'unit')
    problem.unit = run.unit;
  end
  answer = central_point(problem, run);
  [x, scale] = deal(answer.x, measure_scale(problem, answer));
  problem.calls = problem.calls + scale.calls;
  [problem, has_dropped] = drop_wrong_derivatives(problem, x, scale);
  [refitted, calls] = deal([], problem.calls);
  largest = units_of_broken_rows(problem, x, answer.is_solved);
  scale.unit = min(scale.unit, largest);
  if ~(has_dropped || any(largest < problem.unit / 1e3) || is_misfit(problem, run, x, scale))
    return
  end
  refitted = move_start(problem, x);
  [refitted.unit, refitted.span] = deal(scale.unit, scale.span);
  refitted.roughness = scale.roughness;
end

function answer = central_point(problem, run)
  % The point nearest to the middle of a front. A run without an answer is judged at its start.
  answer = struct('x', problem.x0, 'f', [], 'is_solved', strcmp(run.ending, 'solved'), ...
                  'extent', zeros(problem.nvars, 1), 'range', zeros(numel(problem.signs), 1));
  if isempty(run.f) || any(isnan(run.x(:))) || any(strcmp(run.ending, {'unbounded', 'endless', 'notEfficient'}))
    return
  end
  answer.extent = (max(run.x, [], 1) - min(run.x, [], 1))';
  answer.range = (max(run.f, [], 1) - min(run.f, [], 1))';
  [~, middle] = min(max((run.f - min(run.f, [], 1)) ./ (answer.range' + realmin), [], 2));
  [answer.x, answer.f] = deal(run.x(middle, :)', run.f(middle, :)');
end

function unit = units_of_broken_rows(problem, x, is_solved)
  % In units that are far too large, a linear constraint can be broken unnoticed. This gives each
  % variable the move that would mend such a row, or Inf.
  [A, b] = deal([problem.Aineq; problem.Aeq; -problem.Aeq], [problem.bineq; problem.beq; -problem.beq]);
  excess = A * x - b;
  unit = Inf(size(x));
  for i = find(is_solved & excess > max(1e-3 * (abs(A) * abs(x) + abs(b)), 1e-6))'
    unit = min(unit, excess(i) ./ abs(full(A(i, :)))');
  end
end

function answer = is_misfit(problem, run, x, scale)
  ratio = scale.unit ./ problem.unit;
  has_converged = strcmp(run.ending, 'solved') && ~(isfield(run, 'stalled') && run.stalled);
  leeway = 30 ^ (1 + has_converged);
  answer = any(ratio < 1 / leeway | (ratio > leeway / 3 & scale.gains));
  spans = [problem.span, zeros(size(scale.span))];
  if isfield(run, 'span') && ~isempty(run.span)
    spans = [spans, run.span];
  end
  answer = answer || any(max(spans, [], 2) > 1e5 * scale.span & scale.is_measured);
  % The magnitudes of mc_functions_magnitude, which set the steps of differences.
  fitted = @(unit, roughness) 0.3 * unit .* sqrt(max(roughness, abs(x) ./ unit));
  used = max(abs(x), 0.1 * min(problem.unit, sqrt(problem.unit)));
  if problem.roughness > 0
    used = fitted(problem.unit, problem.roughness);
  end
  % The errors of a forward difference by truncation and by rounding, as shares of a span per unit.
  errors = @(magnitude) 1.5e-8 * (magnitude ./ scale.unit + scale.roughness * scale.unit ./ magnitude);
  answer = answer || any(scale.matters & errors(used) > max(3e-5, 10 * errors(fitted(scale.unit, scale.roughness))));
end
