function [verdict, calls] = rescaled_verdict(known, solver)
% RESCALED_VERDICT  Run SOLVER on a rescaled_problem: 'right', 'flagged: ...' or 'wrong: ...'.
  [problem, curve] = deal(known.problem, known.curve);
  [ideal, span] = deal(min(curve), max(curve) - min(curve));
  [goal, weight] = deal(known.to_f(ideal), known.heights .* span);
  [~, middle] = min(max((curve - ideal) ./ span, [], 2));
  expected = curve(middle, :);
  switch solver
    case 'paretofront'
      [~, f, flags, output] = paretofront(problem, 'Points', 5, 'Starts', 2);
      expected = [curve(1, :); NaN(3, 2); curve(end, :)];
    case 'paretosweep'
      [~, f, flags, output] = paretosweep(problem, weight, 'Scalarization', 'direction', 'Starts', 2);
    case 'goalprog'
      [~, f, flags, output] = goalprog(problem, goal, 'Weight', 1 ./ weight, 'Norm', Inf, 'Starts', 1);
    case 'paretodescent'
      [~, f, flags, output] = paretodescent(problem, problem.x0');
      expected = NaN(1, 2);
    case 'fgoalattain'
      call = setfield(rmfield(problem, 'nvars'), 'options', optimset('Display', 'off'));
      [call.goal, call.weight, call.x0] = deal(goal, weight, [problem.x0; ones(problem.nvars * isempty(problem.x0), 1)]);
      [~, f, ~, flags, output] = fgoalattain(call);
  end
  calls = output.funcCount;
  if any(flags < 1)
    verdict = sprintf('flagged: %d, %s', min(flags), output.message);
    return
  end
  g = known.to_g(reshape(f, [], 2));
  if rows(g) ~= rows(expected)
    verdict = sprintf('wrong: %d points', rows(g));
    return
  end
  % A critical point may be only weakly efficient, so descent is judged by what all objectives can gain.
  lead = arrayfun(@(i) max(min((g(i, :) - curve) ./ span, [], 2)), 1:rows(g));
  off = max([abs(lead(:)); reshape(abs(g - expected) ./ span, [], 1)]);
  verdict = 'right';
  if ~(off <= known.tolerance)
    verdict = sprintf('wrong: off by %.2g', off);
  end
end
