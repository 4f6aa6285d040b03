function [x, fval, exitflag, output] = nonlinear_sweep(given, W, options, has_exitflag)
  % NONLINEAR_SWEEP  PARETOSWEEP for a problem with handles or nonlcon. Each row is solved by SQP,
  %   from the point of a coarse front that is best for it.
  problem = read_nonlinear(given, options, 2);
  scalarization = read_scalarization(W, options, problem);
  check_rows(scalarization, problem);
  [count, k] = size(scalarization.W);
  n = problem.nvars;
  options = narrow_reports(start_run(options, zeros(0, n), problem.signs), k);
  [survey, problem, options] = survey_front(problem, options);
  scalarization.utopia = choose_utopia(scalarization, survey, problem);
  if ~isempty(survey.span)
    problem.span = survey.span;
  end
  if ~isempty(scalarization.gauge)
    if isempty(survey.span)
      survey.span = ones(k, 1);
    end
    problem = lift_problem(problem, ones(k, 1), scalarization.gauge, ones(k, 1));
    problem.span = [survey.span; ones(k + 1, 1)];
  end

  aims = cell(1, count);
  origins = zeros(1, count);
  for i = 1:count
    [aims{i}, origins(i)] = scalarised_aim(scalarization, i, survey, problem);
  end
  [origins, order] = sort(origins);
  for i = reshape(find(diff(origins) <= 1 & options.WarmStart), 1, [])
    aims{order(i + 1)}.warm = true;
  end
  started = tic();
  first_pass = options;
  if is_endless(survey)
    % Starts far out waste iterations, and each row is solved again anyway.
    first_pass.MaxIterations = min([options.MaxIterations, 30]);
  end
  [answers, output, ending, problem] = solve_aims(problem, first_pass, aims(order));
  if strcmp(ending, 'solved')
    options.MaxTime = max(0, options.MaxTime - toc(started));
    if is_endless(survey)
      [answers, output] = settle_scales(problem, options, aims(order), answers, output);
    else
      [answers, output] = leave_corners(problem, options, aims(order), answers, output, survey);
    end
  end

  [x, fval, exitflag] = deal(NaN(count, n), NaN(count, k), zeros(count, 1));
  endings = cell(count, 1);
  for i = 1:count
    [row, answer] = deal(order(i), judge(answers(i), aims{order(i)}, survey));
    [exitflag(row), endings{row}] = deal(answer.exitflag, answer.ending);
    if answer.exitflag == 1
      [x(row, :), fval(row, :)] = deal(answer.x(1:n)', answer.f(1:k)' .* problem.signs(1:k) + 0);
    end
  end
  if strcmp(ending, 'solved') && any(exitflag < 1)
    ending = endings{find(exitflag < 1, 1)};
  end
  x = x(:, 1:n * options.KeepPoints);
  output = add_work(output, survey.work);
  output.sense = problem.sense;
  output.names = problem.names;
  output.message = describe_sweep(ending, exitflag, scalarization, options);
  finish_run(options, x, fval, output, ending, has_exitflag);
end

function answer = is_endless(survey)
  answer = any(strcmp(survey.ending, {'endless', 'unbounded'}));
end

function [answers, output] = settle_scales(problem, options, aims, answers, output)
  % A front without an end has no spans, so each row is solved again in units of its own. One that
  % failed may have started far out, and starts from x0 instead.
  started = tic();
  [allowed, options.reporter] = deal(options.MaxTime, []);
  for i = find([answers.exitflag] ~= -3)
    own = problem;
    if answers(i).exitflag == 1
      own = move_start(problem, answers(i).x);
    end
    [options.MaxTime, aims{i}.warm] = deal(max(0, allowed - toc(started)), false);
    run = aim_to_scale(own, options, aims{i});
    [output, problem.calls] = deal(add_work(run.work, output), run.work.funcCount);
    [run.x, run.f] = deal(run.x', run.f');
    answers(i) = rmfield(run, setdiff(fieldnames(run), fieldnames(answers)));
  end
end

function [answers, output] = leave_corners(problem, options, aims, answers, output, survey)
  % At a corner of a concave front the slope along its edge vanishes, so a row with limits may stay
  % at its start although it could fall. It is tried again from further inside.
  has_stayed = @(answer, aim) answer.exitflag == 1 && any(aim.direction == 0 & isfinite(aim.upper)) ...
                              && any(aim.direction > 0) && all(abs(answer.x - aim.x0) <= 1e-6 * problem.unit);
  stayed = find(arrayfun(@(i) has_stayed(answers(i), aims{i}), 1:numel(aims)));
  if isempty(stayed) || isempty(survey.span) || options.Convex
    return
  end
  for i = stayed
    [aims{i}.x0, aims{i}.warm] = deal(0.8 * aims{i}.x0 + 0.2 * mean(survey.x, 1)', false);
  end
  options.reporter = [];
  [others, work] = solve_aims(problem, options, aims(stayed));
  output = add_work(work, output);
  for i = 1:numel(stayed)
    aim = aims{stayed(i)};
    soft = aim.direction > 0;
    level = @(f) max((aim.mix(:, soft)' * f - aim.upper(soft)) ./ aim.direction(soft));
    if others(i).exitflag == 1 && level(others(i).f + 1e-4 * survey.span) < level(answers(stayed(i)).f)
      answers(stayed(i)) = others(i);
    end
  end
end

function check_rows(scalarization, problem)
  W = scalarization.W;
  if ~strcmp(scalarization.kind, 'linear')
    return
  end
  require_finite(W, 'W');
  if ~isempty(problem.cone)
    check_cone_weights(problem, W);
  elseif any(W(:) < 0)
    refuse('wrongValue', ['W holds %g, but should be at least 0; to maximise an objective, set its ' ...
                          'sense to ''max'''], min(W(:)));
  end
  if ~all(any(W, 2))
    refuse('wrongValue', 'row %d of W is zero, but should have a positive weight', find(~any(W, 2), 1));
  end
end

function utopia = choose_utopia(scalarization, survey, problem)
  utopia = scalarization.utopia;
  ideal = min([survey.f; Inf(size(problem.signs))], [], 1);
  if any(strcmp(scalarization.kind, {'linear', 'epsilon'}))
    return
  elseif isempty(utopia) && is_endless(survey)
    refuse('missingArgument', 'an objective has no best value, so Utopia should be given');
  elseif isempty(utopia)
    utopia = ideal;
    utopia(isinf(utopia)) = 0;
  elseif any(strcmp(scalarization.kind, {'quadratic', 'norm'})) && isempty(problem.cone)
    range = max([survey.f; ideal], [], 1) - ideal;
    i = find(utopia > ideal + 1e-6 * (range + abs(ideal)) + 1e-9, 1);
    if ~isempty(i)
      refuse('wrongValue', 'Utopia(%d) is %g, but should be no worse than the ideal value %g', i, ...
             utopia(i) * problem.signs(i), ideal(i) * problem.signs(i));
    end
  end
end

function answer = judge(answer, aim, survey)
  if answer.exitflag == 1 && strcmp(survey.ending, 'badScale')
    [answer.exitflag, answer.ending] = deal(-7, survey.ending);
  elseif answer.exitflag == 1 && aim.power > 0
    % A form that does not grow with every objective may have a minimiser that is dominated.
    distance = @(f) norm(aim.mix' * f - aim.centre, aim.power);
    if distance(answer.f) > distance(answer.minimum) + 1e-6 * norm(aim.mix' * (answer.f - answer.minimum)) ...
                            + 1e-7 * norm(aim.mix' * answer.minimum)
      [answer.exitflag, answer.ending] = deal(-4, 'notEfficient');
    end
  end
end

function text = describe_sweep(ending, exitflag, scalarization, options)
  if any(strcmp(ending, {'evaluationLimit', 'workLimit', 'numericalFailure', 'badScale', 'unbounded'}))
    text = sprintf('Solved %d of %d. %s', nnz(exitflag == 1), numel(exitflag), nonlinear_message(ending));
  else
    text = sweep_message(ending, exitflag, NaN(size(exitflag)), scalarization);
  end
  if ~options.Convex
    text = [text ' The result is local.'];
  end
end
