function [run, problem] = aim_to_scale(problem, options, aim)
  % AIM_TO_SCALE  SOLVE_TO_SCALE for one NEW_AIM. The RUN also has the fields of SOLVE_AIMS' answer.
  pass_on = @solve_once;
  [run, problem] = solve_to_scale(@(problem, options, ~) pass_on(problem, options, aim), problem, options);
end

function [run, problem] = solve_once(problem, options, aim)
  aim.x0 = problem.x0;
  [run, work, ~, problem, span] = solve_aims(problem, options, {aim});
  [run.x, run.f, run.work, run.span] = deal(run.x', run.f', work, span);
  if strcmp(run.ending, 'workLimit') && ~isempty(options.MaxIterations)
    run.is_spent = true;
  end
end
