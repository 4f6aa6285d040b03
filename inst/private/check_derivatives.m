function [source, calls] = check_derivatives(source, x, unit, problem, entry_by_entry)
  % CHECK_DERIVATIVES  Compare the derivatives of a probed handle with differences near x.
  %   Along one direction, wrong ones are dropped with a warning. ENTRY_BY_ENTRY tries each
  %   variable, and raises an error that names the first wrong entry.
  n = numel(x);
  step = 1e-6 * max(abs(x), 0.1 * min(unit, sqrt(unit)));
  is_downward = problem.ub - x < x - problem.lb;
  step = min(step, max(problem.ub - x, x - problem.lb) / 2) .* (1 - 2 * is_downward);
  calls = 0;
  if entry_by_entry
    for j = find(step')
      [order, row, given, measured] = compare(source, x, step .* ((1:n)' == j));
      calls = calls + 2;
      if order > 0
        what = {'derivative', 'Hessian'};
        refuse('wrongDerivative', ['the %s of value %d of %s has %.6g in variable %d, but ' ...
               'differences give %.6g'], what{order}, row, source.name, given / step(j), j, ...
               measured / step(j));
      end
    end
    return
  end

  % An infinite slope, as that of sqrt at 0, cannot be checked.
  step(~all(isfinite(gradients_of(source, source.probed, n)), 2)) = 0;
  step = step .* (0.5 + mod((1:n)' * 0.7548776662, 1) / 2);
  if ~any(step)
    return
  end
  [order, ~, ~, ~, near, far] = compare(source, x, step);
  calls = 2;
  if order == 1 && any(source.sizes == n)
    % A square Jacobian may just lie the other way.
    flipped = source;
    flipped.transposed = true;
    flipped.probed = transpose_squares(source, source.probed, n);
    if compare(flipped, x, step, transpose_squares(source, near, n), transpose_squares(source, far, n)) == 0
      source = flipped;
      return
    end
  end
  if order > 0
    source = lower_order(source, order, 'the start');
    source.probed = source.probed(1:source.rows * (1 + n * source.order));
  end
end

function [order, row, given, measured, near, far] = compare(source, x, step, near, far)
  % The lowest ORDER of derivative that is wrong along STEP, or 0. The difference is of second
  % order, and what the first-order one would miss bounds its error.
  n = numel(x);
  if nargin < 4
    near = call_handle(source, x + step);
    far = call_handle(source, x + 2 * step);
  end
  here = source.probed;
  count = source.rows;
  for order = 1:source.order
    if order == 1
      entries = 1:count;
      derivative = gradients_of(source, here, n);
    else
      entries = count + (1:count * n);
      derivative = reshape(here(count * (1 + n) + 1:end), n, []);
    end
    moves = step ~= 0;
    given = derivative(moves, :)' * step(moves);
    measured = (4 * near(entries) - 3 * here(entries) - far(entries)) / 2;
    allowed = 1e-4 * abs(derivative(moves, :))' * abs(step(moves)) + 1e-13 * abs(here(entries)) ...
              + 3 * abs(far(entries) - 2 * near(entries) + here(entries)) + 1e-9 * norm(step, Inf) ...
              * max([0; reshape(abs(derivative(isfinite(derivative))), [], 1)]);
    wrong = find(abs(given - measured) > allowed, 1);
    if ~isempty(wrong)
      [row, given, measured] = deal(ceil(wrong / n ^ (order - 1)), given(wrong), measured(wrong));
      return
    end
  end
  [order, row] = deal(0);
end

function gradients = gradients_of(source, results, n)
  gradients = reshape(results(source.rows + (1:source.rows * n)), n, []);
end

function results = transpose_squares(source, results, n)
  before = source.rows;
  for count = source.sizes
    if count == n
      entries = before + reshape(1:n * n, n, n);
      results(entries) = results(entries');
    end
    before = before + count * n;
  end
end
