function [x, fval, exitflag, output, ending] = solve_nonlinear_goals(problem, goals, options)
  % SOLVE_NONLINEAR_GOALS  As SOLVE_CONVEX_GOALS, by SQP, for a problem from READ_NONLINEAR.
  %   Where x0 does not lead to all goals, the best point of a coarse front is a second start.
  if ~all(cellfun('isempty', goals.sets))
    refuse('unsupported', 'target holds a set, but should hold numbers where the problem has handles');
  end
  k = numel(problem.signs);
  rows = goal_rows(problem, goals);
  options = start_run(options, problem.x0, problem.signs);
  if isfield(options, 'reporter')
    reporter = options.reporter;
    options.reporter = @(x, f, varargin) reporter(x', f(1:k), varargin{:});
  end
  pass_on = @pursue;
  run = solve_to_scale(@(problem, options, ~) pass_on(problem, options, rows, goals), problem, options);
  [exitflag, ending, output] = deal(run.exitflag, run.ending, run.work);
  [x, fval] = deal(run.x', run.f' .* problem.signs' + 0);
  output.efficiency = ending;
  if exitflag == 1
    output.efficiency = run.efficiency;
  elseif exitflag < -1
    [x(:), fval(:)] = deal(NaN);
  end
end

function [best, problem] = pursue(problem, options, rows, goals)
  % A run for SOLVE_TO_SCALE.
  [n, k] = deal(problem.nvars, numel(problem.signs));
  work = struct('factorizations', 0, 'updates', 0, 'iterations', 0);
  run = struct('problem', problem, 'options', options, 'work', work);

  quiet = run;
  quiet.options.reporter = [];
  [best, quiet] = solve(quiet, new_aim(problem.x0, zeros(k, 1)));
  [run.problem, run.work, run.options.MaxTime] = deal(quiet.problem, quiet.work, quiet.options.MaxTime);
  if best.exitflag == 1
    [best, run] = settle_levels(run, best.x, best.f, rows, goals);
  end
  has_failed = any(best.exitflag == [-2, -7]) || (strcmp(best.ending, 'workLimit') && isempty(options.MaxIterations));
  if (has_failed || (best.exitflag == 1 && ~all(best.achievement <= best.noise))) ...
     && ~isequal(options.Starts, 1) && ~options.Convex
    [best, run] = try_front(run, best, rows, goals);
  end
  [best.x, best.f, best.work, problem] = deal(best.x(1:n)', best.f(1:k)', run.work, run.problem);
  if strcmp(best.ending, 'workLimit') && ~isempty(options.MaxIterations)
    best.is_spent = true;
  end
end

function rows = goal_rows(problem, goals)
  % The weighted deviation of goal `owner` is at least mix * f - limit, with f in minimised signs.
  counts = isfinite(goals.limits) & goals.weight > 0;
  [owner, side] = find(counts);
  entries = owner(:) + size(counts, 1) * (side(:) - 1);
  [weight, limits, signs] = deal(goals.weight(:), goals.limits(:), problem.signs(:));
  factor = weight(entries) .* (2 * side(:) - 3);
  rows.owner = owner(:) == 1:size(counts, 1);
  rows.mix = rows.owner .* factor .* signs';
  rows.limit = factor .* limits(entries);
  i = find(any(rows.mix < 0, 1) & has_gauge(problem), 1);
  if ~isempty(i)
    refuse('notConvex', 'goal %d has a gauge, so it can only be kept below a target (Type ''<='')', i);
  end
end

function [achievement, deviations] = achieve(f, rows, goals)
  deviations = max([zeros(size(f')); rows.owner .* (rows.mix * f - rows.limit)], [], 1)';
  by_level = deviations .* (goals.level == 1:max(goals.level));
  achievement = core_gauge_values(goals.gauge, by_level, struct('MaxTime', Inf));
  achievement = achievement(:);
end

function [answer, run] = solve(run, aim)
  started = tic();
  [answer, work, ~, run.problem] = solve_aims(run.problem, run.options, {aim});
  run.options.MaxTime = max(0, run.options.MaxTime - toc(started));
  run.work = add_work(work, run.work);
end

function [answer, run] = settle_levels(run, x, f, rows, goals)
  % Each level is minimised while those before it are held, and last the objectives themselves.
  problem = run.problem;
  [k, levels] = deal(numel(f), max(goals.level));
  masks = double(goals.level == 1:levels);
  unit = max([zeros(1, k); rows.owner .* max(abs(rows.mix * f), abs(rows.limit))], [], 1)';
  span = abs(f) + (f == 0);
  if ~isempty(problem.span)
    span = problem.span;
    unit = max([zeros(1, k); rows.owner .* max(abs(rows.mix) * span, rows.mix * f - rows.limit)], [], 1)';
  end
  unit(unit == 0) = 1;
  run.problem = lift_problem(problem, unit, goals.gauge, masks);
  sizes = core_gauge_values(goals.gauge, unit .* masks, struct('MaxTime', Inf));
  run.problem.span = [span; unit; sizes(:)];
  noise = 1e-10 * sizes(:);
  identity = full(eye(2 * k + levels));
  stalled = false;
  [mix, upper] = deal([rows.mix, -rows.owner, zeros(numel(rows.limit), levels)], rows.limit);
  for level = 1:levels
    [achievement, deviations] = achieve(f, rows, goals);
    aim = new_aim([x; deviations], identity(:, 2 * k + level), mix, upper);
    if achievement(level) <= noise(level) / 100
      answer = struct('x', x, 'f', f, 'exitflag', 1, 'ending', 'solved', 'stalled', false);
    else
      [answer, run] = solve(run, aim);
    end
    if any(answer.exitflag == [-2, -7]) || strcmp(answer.ending, 'workLimit') && level > 1
      % Held levels may leave no room for the linearised constraints.
      aim.feasible = true;
      [answer, run] = solve(run, aim);
    end
    if answer.exitflag < 1
      break
    end
    if is_drift((achieve(answer.f(1:k), rows, goals) - achievement) ./ sizes(:), level)
      [answer.x, answer.f] = deal(x, f);
    end
    [x, f, stalled] = deal(answer.x(1:numel(x)), answer.f(1:k), stalled || answer.stalled);
    [achievement, deviations] = achieve(f, rows, goals);
    % The levels are held where they now are, so that the next start is feasible.
    mix = [mix; identity(2 * k + level, :)];
    upper = [upper; achievement(level) + noise(level) / 100];
    upper(end-level+1:end) = max(upper(end-level+1:end), achievement(1:level));
  end
  if answer.exitflag == 1
    aim = new_aim([x; deviations], identity(:, 1:k) * (1 ./ span), ...
                  [mix; identity(1:k, :)], [upper; f]);
    aim.feasible = true;
    [better, run] = solve(run, aim);
    if better.exitflag == 1
      answer = better;
    end
    answer.efficiency = better.ending;
    answer.achievement = achieve(answer.f(1:k), rows, goals);
    answer.noise = 1e3 * noise;
  end
  [answer.span, answer.stalled] = deal(span, stalled);
  [problem.memo, problem.calls] = deal(run.problem.memo, run.problem.calls);
  run.problem = problem;
end

function answer = is_drift(change, level)
  % Where earlier levels leave one point, a tiny loss in them buys a gain as large as its root.
  loss = max([0; change(1:level - 1)]);
  answer = loss > 1e-11 && -change(level) <= 4 * sqrt(loss);
end

function [best, run] = try_front(run, best, rows, goals)
  [survey, run.problem, run.options] = survey_front(run.problem, run.options);
  run.work = add_work(rmfield(survey.work, {'error', 'weights', 'simplices'}), run.work);
  if isempty(survey.f)
    return
  end
  if ~isempty(survey.span)
    run.problem.span = survey.span;
  end
  achievements = zeros(size(survey.f, 1), max(goals.level));
  for i = 1:size(survey.f, 1)
    achievements(i, :) = achieve(survey.f(i, :)', rows, goals);
  end
  [~, order] = sortrows(achievements);
  [other, run] = settle_levels(run, survey.x(order(1), :)', survey.f(order(1), :)', rows, goals);
  if best.exitflag < 1 || (other.exitflag == 1 && is_better(other, best))
    best = other;
  end
end

function answer = is_better(other, best)
  gain = best.achievement - other.achievement;
  answer = any(gain(find(abs(gain) > best.noise, 1)) > 0);
end
