function [run, problem] = front_to_scale(solve, problem, options)
  % FRONT_TO_SCALE  SOLVE_TO_SCALE for a front. A search in wrong units is slow, so they are first
  %   judged at the ends alone, whose calls are remembered.
  started = tic();
  pilot = options;
  [pilot.Starts, pilot.EndsOnly, pilot.KeepMemo, pilot.Points, pilot.reporter] = deal(1, true, true, [], []);
  [ends, fitted] = solve_to_scale(@local_front, problem, pilot);
  if isempty(ends.f) && (any(strcmp(ends.ending, {'unbounded', 'workLimit', 'numericalFailure'})) ...
                         || (strcmp(ends.ending, 'infeasible') && problem.inequalities + problem.equations > 0))
    % A search for feasibility alone shows where it fails, so the units can be judged there.
    [problem.memo, problem.calls, pilot.MaxIterations] = deal(fitted.memo, fitted.calls, []);
    pilot.MaxTime = max(0, options.MaxTime - toc(started));
    [entry, fitted] = aim_to_scale(problem, pilot, new_aim([], zeros(numel(problem.signs), 1)));
    ends.work = add_work(ends.work, entry.work);
    if entry.exitflag == 1
      problem = move_start(fitted, entry.x');
    end
  end
  options.MaxTime = max(0, options.MaxTime - toc(started));
  % One point may be a poor local answer, whose surroundings say nothing of the front.
  if size(ends.f, 1) > 1
    problem = fitted;
  end
  [problem.memo, problem.calls] = deal(fitted.memo, fitted.calls);
  for i = find(cellfun(@(now, then) now.order < then.order, fitted.sources, problem.sources))
    problem.sources{i} = fitted.sources{i};
  end
  [run, problem] = solve_to_scale(solve, problem, options);
  if strcmp(run.ending, 'timeLimit') && isempty(run.f) && size(ends.f, 1) <= min([options.Points, Inf])
    [ends.exitflag, ends.ending, ends.work.funcCount] = deal(0, 'timeLimit', run.work.funcCount);
    [run, ends] = deal(ends, run);
  end
  run.work = add_work(run.work, ends.work);
end
