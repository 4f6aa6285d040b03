function scale = measure_scale(problem, answer)
  % MEASURE_SCALE  The sizes of a problem from READ_NONLINEAR near an ANSWER, from values along each axis.
  %   A variable's unit is the move that changes some objective by its span, or bends a constraint.
  %   ANSWER has x, f (or []), is_solved, and how far a front reaches in each: extent and range. SCALE has
  %     unit, span    of each variable and objective
  %     is_measured   for each objective: false if it is constant or at its least, and so shows no span
  %     matters       for each variable: it changes a function
  %     gains         for each variable: its move lowers an objective, or makes room in a constraint
  %     roughness     the largest ratio of an objective to its span, and at least 1
  %     calls         of the user's handles
  k = numel(problem.signs);
  width = problem.ub - problem.lb;
  [extent, range] = deal(answer.extent, answer.range);
  site = open_site(problem, answer.x, answer.f);
  seen = climb_to_units(problem, site, range);
  [span, matters] = deal(seen.span, isfinite(seen.reach) & ~seen.failed);
  unit = problem.unit;
  is_off = matters & abs(log10(seen.reach .* seen.step ./ unit)) > 1;
  unit(is_off) = min(max(seen.reach(is_off) .* seen.step(is_off), extent(is_off)), width(is_off));

  % The variable that sets an objective's span is always of the right size for that objective.
  [most, leaders] = max(effects(seen, unit, 1:k), [], 2);
  leaders = unique(leaders(most > 0))';
  is_local = isfinite(span(1:k)) & span(1:k) ~= range & most > 0;
  span(is_local) = most(is_local);
  seen.span = span;
  least_share = 1e-2 ^ (1 + 2 * answer.is_solved);
  [wider, calls] = widen_for_functions(problem, site, seen, unit, leaders, least_share);
  wider = widen_for_rows(problem, seen, wider, ~matters, leaders, least_share);
  has_grown = wider > unit;
  unit = min(wider, width + unit .* (width == 0));

  is_measured = isfinite(span(1:k));
  sizes = abs(site.values(1:k));
  changes = effects(seen, unit, 1:k);
  span = max([span(1:k), changes(:, has_grown)], [], 2);
  span(~is_measured) = max([changes(~is_measured, :), 1e-4 * sizes(~is_measured)], [], 2);
  if ~isempty(answer.f)
    % The probes leave gauges out.
    span = max(span, abs(answer.f) .* (has_gauge(problem)' & ~is_measured));
  end
  span(~(span >= realmin & span < Inf)) = 1;
  scale = struct('unit', unit, 'span', span, 'is_measured', is_measured, 'matters', matters, ...
                 'gains', seen.lowers | has_grown, 'roughness', max([1; sizes ./ span]), ...
                 'calls', site.calls + seen.calls + calls);
end

function site = open_site(problem, x, f)
  % With many variables, gradients spare the calls along each axis.
  site = struct('x', x);
  site.by_gradients = numel(x) > 20 && all(cellfun(@(source) source.order > 0, problem.sources));
  if isempty(f) || site.by_gradients || any(has_gauge(problem))
    [site.values, site.calls, site.results] = try_functions(problem, x);
  else
    [site.values, site.calls] = try_functions(problem, x, f);
  end
end

function changes = effects(seen, unit, functions)
  moves = (unit ./ seen.step)';
  changes = seen.slope(functions, :) .* moves + seen.bend(functions, :) .* moves .^ 2;
end

function [unit, calls] = widen_for_functions(problem, site, seen, unit, leaders, least_share)
  % Where one unit of a leader does next to nothing to a function, longer moves may lower that one.
  [calls, site.by_gradients] = deal(0, false);
  k = numel(problem.signs);
  span = seen.span;
  span(isinf(span)) = 1e-6 * abs(site.values(isinf(span)));
  is_equation = (1:numel(span))' > k + problem.inequalities;
  binds = (1:numel(span))' <= k | is_equation | site.values > -1e-3 * span;
  is_weak = effects(seen, unit, ':') < least_share * span & binds;
  for j = leaders(any(is_weak(:, leaders), 1))
    for move = unit(j) * 100 .^ (1:10)
      [~, ~, lowest, count] = axis_differences(problem, site, move * ones(size(unit)), (1:numel(unit))' == j);
      calls = calls + count;
      if any(is_weak(:, j) & lowest < -max(1e-3 * span, 10 * seen.noise))
        unit(j) = 10 * move;
      end
      if unit(j) > move || ~any(is_weak(:, j) & lowest < 1e-3 * span)
        break
      end
    end
  end
end

function unit = widen_for_rows(problem, seen, unit, is_idle, leaders, least_share)
  % A variable that takes up the slack of constraints must keep pace with the others in them.
  k = numel(problem.signs);
  rows = abs([problem.Aineq; problem.Aeq; sparse(seen.slope(k+1:end, :) ./ seen.step')]);
  pace = rows * (unit .* ~is_idle);
  is_shared = pace > 0 & sum(rows > 0, 2) > 1;
  if ~any(is_shared)
    return
  end
  count = nnz(is_shared);
  shares = full(max(spdiags(1 ./ pace(is_shared), 0, count, count) * rows(is_shared, :), [], 1))' .* unit;
  lags = is_idle;
  lags(leaders) = shares(leaders) < least_share & ~any(seen.bend(k+1:end, leaders), 1)';
  lags = lags & shares > 0;
  unit(lags) = unit(lags) ./ shares(lags);
end
