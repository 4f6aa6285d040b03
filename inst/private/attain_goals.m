function varargout = attain_goals(call)
  % ATTAIN_GOALS  The outputs of FGOALATTAIN or FMINIMAX, for a CALL from READ_MATLAB_CALL.
  if nargout > 6
    refuse('tooManyOutputs', '%d outputs are asked for, but there are 6', nargout);
  end
  options = solver_options(call.options);
  if ~isempty(call.crossed)
    output = describe_run(struct('iterations', 0, 'funcCount', 0), [], [], call.crossed);
    finish_run(options, [], [], output, 'infeasible', nargout > 3);
    varargout = {call.x0, [], [], -2, output, []};
    return
  end
  problem = read_nonlinear(call.problem, options, 1);
  first_values = call.problem.objective(problem.x0);
  problem.calls = problem.calls + 1;
  aim = goal_aim(call, problem.x0, numel(first_values));

  view = struct('call', call, 'problem', problem, 'aim', aim, 'first_values', first_values);
  pass_on = @watch;
  options.OutputFcn = cellfun(@(fun) @(varargin) pass_on(fun, view, varargin{:}), call.watchers, ...
                              'UniformOutput', false);
  options = start_run(options, problem.x0', problem.signs);
  options.ReportSteps = true;
  answer = aim_to_scale(problem, options, aim);
  [answer.x, answer.f, work] = deal(answer.x', answer.f', answer.work);

  factor = attainment(aim, answer.f);
  [exitflag, message] = verdict(answer, call.solver, factor);
  output = describe_run(work, answer.optimality, violation(view, answer.x, answer.f, answer.constraints), ...
                        message);
  finish_run(options, answer.x', answer.f', output, answer.ending, nargout > 3);
  varargout = {reshape(answer.x, call.shape), reshape(answer.f, size(first_values)), factor, exitflag, ...
               output, multipliers(answer, problem, numel(aim.upper))};
end

function options = solver_options(given)
  options = read_options(option_table(nonlinear_options()), {
    'Display', strrep(given.Display, 'diagnose', 'iter'), 'MaxTime', given.MaxTime, ...
    'Threads', given.Threads, 'MaxIterations', given.MaxIterations, ...
    'MaxFunctionEvaluations', given.MaxFunctionEvaluations, ...
    'CheckDerivatives', given.CheckGradients, 'Differences', given.FiniteDifferenceType});
  if ~(given.SpecifyObjectiveGradient || given.SpecifyConstraintGradient)
    options.Derivatives = 0;
  end
end

function aim = goal_aim(call, x0, k)
  % A row side * (F - goal) <= |weight| * t for each goal, and its mirror image for a two-sided one.
  [goal, weight, name] = deal(zeros(k, 1), ones(k, 1), 'AbsoluteMaxObjectiveCount');
  if isfield(call, 'goal')
    goal = read_for_each(call.goal, 'goal', k);
    weight = read_for_each(call.weight, 'weight', k);
    name = 'EqualityGoalCount';
  end
  two_sided = (1:k)' <= read_number(call.options.(name), name, 'count', [0, k]);
  mirrored = find(two_sided & weight ~= 0);
  goals = [(1:k)'; mirrored];
  side = 1 - 2 * [weight < 0; weight(mirrored) > 0];
  mix = sparse(1:numel(goals), goals, side, numel(goals), k);
  aim = new_aim(x0, zeros(k, 1), mix, side .* goal(goals), abs(weight(goals)));
  exact = find(two_sided & weight == 0);
  aim.lower(exact) = aim.upper(exact);

  % The solver's tolerance is on the decrease that is left, which goes as the gradient's square.
  loosest = max(call.options.FunctionTolerance, call.options.OptimalityTolerance);
  if loosest > 1e-6
    aim.tolerance = min(loosest, 1) ^ 2;
  end
end

function values = read_for_each(values, name, k)
  if isnumeric(values)
    values = repmat(values(:), k ^ isscalar(values), 1);
  end
  values = read_vector(values, name, k, 'objective');
  require_finite(values, name);
end

function factor = attainment(aim, f)
  soft = aim.direction > 0;
  factor = 0;
  if any(soft)
    factor = max((aim.mix(:, soft)' * f - aim.upper(soft)) ./ aim.direction(soft));
  end
end

function worst = violation(view, x, f, constraints)
  [problem, aim] = deal(view.problem, view.aim);
  hard = aim.direction == 0;
  mixed = aim.mix' * f;
  worst = full(max([0; problem.lb - x; x - problem.ub; problem.Aineq * x - problem.bineq
                    abs(problem.Aeq * x - problem.beq); constraints(:)
                    -reshape(constraints(problem.inequalities+1:end), [], 1)
                    mixed(hard) - aim.upper(hard); aim.lower(hard) - mixed(hard)]));
end

function stop = watch(fun, view, x, values, state)
  f = values.fval(:);
  if isempty(f)
    f = double(view.first_values(:));
  end
  [c, ceq] = nonlcon_rows(view.call.problem.nonlcon, x);
  factor = attainment(view.aim, f);
  values = struct('fval', reshape(f, size(view.first_values)), 'attainfactor', factor, 'maxfval', factor, ...
                  'constrviolation', violation(view, x', f, [c, ceq]), ...
                  'iteration', values.iteration, 'funccount', values.funcCount, ...
                  'funcCount', values.funcCount, 'firstorderopt', [], 'stepsize', [], ...
                  'directionalderivative', [], 'searchdirection', [], 'procedure', '');
  stop = fun(reshape(x, view.call.shape), values, state);
end

function [exitflag, message] = verdict(answer, solver, factor)
  exitflag = answer.exitflag;
  measure = struct('fgoalattain', 'The attainment factor', 'fminimax', 'The largest objective');
  if exitflag < 1
    message = nonlinear_message(answer.ending);
  elseif answer.stalled
    exitflag = 4;
    message = sprintf('Found a feasible point from which no step helps, as at a kink. %s is %.6g.', ...
                      measure.(solver), factor);
  else
    message = sprintf('Found a feasible point that is locally optimal to first order. %s is %.6g.', ...
                      measure.(solver), factor);
  end
end

function output = describe_run(work, optimality, worst, message)
  output = struct('iterations', work.iterations, 'funcCount', work.funcCount, 'lssteplength', [], ...
                  'stepsize', [], 'algorithm', 'sqp', 'firstorderopt', optimality, ...
                  'constrviolation', worst, 'message', message);
end

function lambda = multipliers(answer, problem, aim_rows)
  linear = mat2cell(answer.duals, [problem.nvars, numel(problem.bineq), numel(problem.beq)], 1);
  curved = mat2cell(answer.multipliers, [aim_rows, problem.inequalities, problem.equations], 1);
  lambda = struct('lower', max(-linear{1}, 0) .* isfinite(problem.lb) + 0, ...
                  'upper', max(linear{1}, 0) .* isfinite(problem.ub), ...
                  'eqlin', linear{3}, 'eqnonlin', curved{3}, ...
                  'ineqlin', max(linear{2}, 0), 'ineqnonlin', max(curved{2}, 0));
end
