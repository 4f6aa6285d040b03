function [odd, even, lowest, calls] = axis_differences(problem, site, step, chosen)
  % AXIS_DIFFERENCES  The first and second differences of all functions over STEP along each CHOSEN
  %   variable, within the bounds, and the LOWEST change that was seen: a column for each variable,
  %   NaN where values are missing. SITE has x and the values of TRY_FUNCTIONS there, and also its
  %   results if the differences are to be estimated `by_gradients`.
  chosen = find(chosen);
  [odd, even, lowest] = deal(NaN(numel(site.values), numel(chosen)));
  calls = 0;
  if site.by_gradients
    [odd, even, lowest, calls] = from_gradients(problem, site, step, chosen);
    return
  end
  for i = 1:numel(chosen)
    j = chosen(i);
    [up, more] = change(problem, site, j, step(j));
    [down, count] = change(problem, site, j, -step(j));
    calls = calls + more + count;
    [odd(:, i), even(:, i), lowest(:, i)] = deal((up - down) / 2, up + down, min(up, down));
    if isnan(up(1)) ~= isnan(down(1))
      near = lowest(:, i);
      [far, count] = change(problem, site, j, 2 * step(j) * (1 - 2 * isnan(up(1))));
      calls = calls + count;
      [odd(:, i), even(:, i)] = deal(2 * near - far / 2, far - 2 * near);
    end
  end
end

function [changes, calls] = change(problem, site, j, step)
  x = site.x;
  x(j) = x(j) + step;
  [changes, calls] = deal(NaN(size(site.values)), 0);
  if x(j) >= problem.lb(j) && x(j) <= problem.ub(j)
    [values, calls] = try_functions(problem, x);
    if all(isfinite(values))
      % Rounding may have changed the step.
      changes = (values - site.values) * (step / (x(j) - site.x(j)));
    end
  end
end

function [odd, even, lowest, calls] = from_gradients(problem, site, step, chosen)
  % One call moves all variables. The change of each slope then stands for its own curvature.
  side = 1 - 2 * (problem.ub - site.x < site.x - problem.lb);
  [values, calls, results] = try_functions(problem, site.x + side .* step);
  [odd, even, lowest] = deal(NaN(numel(values), numel(chosen)));
  if ~all(isfinite([values; site.values]))
    return
  end
  here = jacobian(problem, site.results, chosen);
  odd = here .* step(chosen)';
  even = (jacobian(problem, results, chosen) - here) .* step(chosen)';
  can_fall = site.x(chosen)' > problem.lb(chosen)' & odd > 0 | site.x(chosen)' < problem.ub(chosen)' & odd < 0;
  lowest = (abs(even) / 2 - abs(odd)) .* can_fall;
  odd(~isfinite(odd + even)) = NaN;
end

function J = jacobian(problem, results, chosen)
  k = numel(problem.signs);
  J = zeros(k + problem.inequalities + problem.equations, problem.nvars);
  for i = 1:k
    J(i, :) = problem.objective{i}.f';
  end
  for i = 1:numel(results)
    source = problem.sources{i};
    places = source.first + (0:source.rows - 1);
    gradients = results{i}(source.rows + (1:source.rows * problem.nvars));
    J(places, :) = J(places, :) + reshape(gradients, problem.nvars, [])';
  end
  J(1:k, :) = J(1:k, :) .* problem.signs(:);
  J = J(:, chosen);
end
