function [answers, output, ending, problem, span] = solve_aims(problem, options, aims)
  % SOLVE_AIMS  Solve a cell of NEW_AIM tasks by SQP, for a problem from READ_NONLINEAR.
  %   OPTIONS come from START_RUN and have the NONLINEAR_OPTIONS. They may also have ReportSteps
  %   (report each iterate, not each answer).
  %   Each element of the struct array ANSWERS has
  %     x, f, constraints   the last point, its objectives in minimised signs, and [c; ceq]
  %     exitflag, ending    its verdict; NONLINEAR_MESSAGE words the ending
  %     minimum             f before ties were broken
  %     multipliers         of the aim's rows, c and ceq; positive at an upper limit
  %     duals               likewise of the variables' bounds, Aineq and Aeq
  %     optimality          the largest entry of the Lagrangian's gradient
  %     stalled             true if it ended at a kink or in noise, where no step helped
  %   ENDING is 'solved' unless the run ended early. The PROBLEM that is returned remembers the
  %   calls of the user's handles, for a further run. SPAN is how much each objective was taken to vary.
  if isempty(options.MaxIterations)
    options.MaxIterations = default_iterations(problem.nvars);
  end
  options.KeepMemo = nargout > 3;
  [answers, output, ending] = core_aims(problem, options, aims);
  answers = [answers{:}];
  problem.memo = output.memo;
  problem.calls = output.funcCount;
  span = output.span;
  output = rmfield(output, {'memo', 'span'});
end
