function problem = find_scale(problem)
  % FIND_SCALE  Move a guessed start to the size of the answers, which sets the first units.
  %   Bounds do not show that size if they are missing, or like 1e10 stand for infinity. Along a
  %   ray, at sizes 100 apart, the last point that no earlier one dominates does. PROBLEM is from
  %   READ_NONLINEAR.
  anchor = min(max(0, problem.lb), problem.ub);
  base = max(1, abs(anchor));
  reach = (problem.ub - problem.lb) ./ base;
  loose = reach > 1e5;
  if ~any(loose) || is_conic(problem)
    return
  end
  side = 1 - 2 * (problem.ub - anchor < (anchor - problem.lb) / 2);
  step = side .* base .* (0.45 + 0.1 * mod((1:numel(base))' * 0.6180339887, 1));
  sizes = 100 .^ (0:7);
  sizes = sizes(sizes <= min(reach(loose)));
  points = repmat(problem.x0, size(sizes));
  points(loose, :) = min(max(anchor(loose) + step(loose) .* sizes, problem.lb(loose)), problem.ub(loose));
  is_open = all(isinf(reach(loose)));
  [rung, probed, problem.calls] = last_undominated(problem, points, is_open);
  if rung == 0 || rung == numel(sizes) || (is_open && rung < 3)
    return
  end
  problem.x0 = points(:, rung);
  problem.unit(loose) = base(loose) * sizes(rung);
  for i = 1:numel(problem.sources)
    problem.sources{i}.probed = probed{i};
  end
end

function answer = is_conic(problem)
  answer = ~(isempty(problem.balls) && isempty(problem.psd) && isempty(problem.cone)) || any(has_gauge(problem));
end

function [rung, probed, calls] = last_undominated(problem, points, is_open)
  % Without bounds a size counts only if its gain is no mere tail, such as that of exp(-x).
  [rung, probed] = deal(0, {});
  calls = problem.calls;
  seen = zeros(numel(problem.signs) + 1, 0);
  for i = 1:size(points, 2)
    [costs, results, count] = costs_at(problem, points(:, i));
    calls = calls + count;
    if ~all(isfinite(costs))
      rung = rung * (i > 2);
      return
    elseif is_open && i > 1 && ~any(min(seen, [], 2) - costs > (seen(:, 1) - min(seen, [], 2)) / 10)
      return
    elseif ~any(all(seen <= costs, 1) & any(seen < costs, 1))
      [rung, probed] = deal(i, results);
    end
    seen = [seen, costs]; %#ok<AGROW>
  end
end

function [costs, results, calls] = costs_at(problem, x)
  % The minimised objectives, and the largest violation.
  k = numel(problem.signs);
  [values, calls, results] = try_functions(problem, x);
  violations = [0; values(k+1:end); -values(k+problem.inequalities+1:end)
                problem.Aineq * x - problem.bineq; abs(problem.Aeq * x - problem.beq)];
  costs = [values(1:k); full(max(violations)) + 0 * sum(values)];
end
