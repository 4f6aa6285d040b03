function [paths, output] = descend(problem, options, starts)
  % DESCEND  Descend from each row of STARTS, for a problem from READ_NONLINEAR. PATHS is a struct
  %   array with x, and what CORE_DESCENT gives for each start. OUTPUT counts the work.
  started = tic();
  allowed = options.MaxTime;
  [x, paths, output] = core_descent(problem, options, starts');
  paths = [paths{:}];
  problem.calls = output.funcCount;
  for i = 1:numel(paths)
    paths(i).x = x(i, :);
  end
  for i = find(~cellfun('isempty', {paths.history}))
    options.MaxTime = max(0, allowed - toc(started));
    own = problem;
    if ~isequal(starts(i, :)', problem.x0)
      own = move_start(problem, min(max(starts(i, :)', problem.lb), problem.ub));
    end
    run = solve_to_scale(@go_on, own, options, as_run(paths(i), output, problem, options));
    [output, problem.calls] = deal(run.work, run.work.funcCount);
    for name = fieldnames(paths)'
      paths(i).(name{1}) = run.(name{1});
    end
  end
end

function [run, problem] = go_on(problem, options, earlier)
  before = earlier.history(1:end-1, :);
  if earlier.exitflag == -2 || ~isequal(problem.x0', earlier.x)
    before = before([], :);
  end
  rest = options;
  rest.MaxIterations = max(0, options.MaxIterations - size(before, 1));
  [x, path, work] = core_descent(problem, rest, problem.x0);
  path = path{1};
  [path.x, path.history] = deal(x, [before; path.history]);
  problem.calls = work.funcCount;
  run = as_run(path, work, problem, options);
end

function run = as_run(run, work, problem, options)
  if strcmp(run.ending, 'workLimit') && size(run.history, 1) > options.MaxIterations
    run.is_spent = true;
  end
  run.work = work;
  run.f = run.history(max(end, 1):end, :) .* problem.signs;
end
