function [run, problem] = local_front(problem, options, ~)
  % LOCAL_FRONT  One search for the front of a problem from READ_NONLINEAR, as a RUN for
  %   SOLVE_TO_SCALE. It also has the exitflag and `seen` of CORE_LOCAL_FRONT.
  options.KeepPoints = true;
  [run.x, fval, run.exitflag, run.work, run.ending, run.seen] = core_local_front(problem, options);
  run.f = fval .* problem.signs;
  [run.unit, run.span] = deal(run.seen.unit, run.seen.span);
  [problem.memo, problem.calls] = deal(run.seen.memo, run.work.funcCount);
end
