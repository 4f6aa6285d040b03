function [run, problem] = solve_to_scale(solve, problem, options, run)
  % SOLVE_TO_SCALE  Solve a problem from READ_NONLINEAR until its units suit the answer.
  %   All tolerances rest on units, which at first are guessed from x0 and the bounds. Where
  %   REFIT_SCALE finds them far off, the problem is solved again from the answer.
  %   [RUN, PROBLEM] = SOLVE(PROBLEM, OPTIONS, EARLIER_RUN) solves it once; the first RUN may be
  %   given instead. A run has
  %     x, f               a row for each point, with f in minimised signs
  %     exitflag, ending   the core's verdict; -7 and 'badScale' if the units never settle
  %     work               as for ADD_WORK, and funcCount
  %   and may have what the core relied on: the `unit` of each variable, and the `span` of each
  %   objective. It has the field `is_spent` if it used up the user's MaxIterations, and may say
  %   that it `stalled`.
  started = tic();
  allowed = options.MaxTime;
  if nargin < 4
    [run, problem] = solve(problem, options, []);
  end
  for attempt = 1:12
    if any(strcmp(run.ending, {'timeLimit', 'stopped', 'evaluationLimit'})) || isfield(run, 'is_spent') ...
       || (strcmp(run.ending, 'workLimit') && attempt > 4)
      return
    end
    [refitted, problem.calls] = refit_scale(problem, run);
    run.work.funcCount = problem.calls;
    if isempty(refitted)
      return
    end
    earlier = run;
    options.MaxTime = max(0, allowed - toc(started));
    [run, problem] = solve(refitted, options, earlier);
    run.work = add_work(run.work, earlier.work);
    if is_same(run, earlier, refitted.span)
      return
    end
  end
  if strcmp(run.ending, 'solved')
    [run.exitflag, run.ending] = deal(-7, 'badScale');
  end
end

function answer = is_same(run, earlier, span)
  extremes = @(f) [min(f, [], 1); max(f, [], 1)];
  answer = strcmp(run.ending, earlier.ending) && ~isempty(run.f) && ~isempty(earlier.f) ...
           && all(all(abs(extremes(run.f) - extremes(earlier.f)) <= 1e-6 * span'));
end
