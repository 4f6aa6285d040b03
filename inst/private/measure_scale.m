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
  span(~(span >= realmin & span < Inf)) = 1;
  scale = struct('unit', unit, 'span', span, 'is_measured', is_measured, 'matters', matters, ...
                 'gains', seen.lowers | has_grown, 'roughness', max([1; sizes ./ span]), ...
                 'calls', site.calls + seen.calls + calls);
end

function site = open_site(problem, x, f)
  % With many variables, gradients spare the calls along each axis.
  site = struct('x', x, 'room', room_around(problem, x));
  site.by_gradients = numel(x) > 20 && all(cellfun(@(source) source.order > 0, problem.sources));
  if isempty(f) || site.by_gradients || any(cellfun(@(term) isfield(term, 'gauge'), problem.objective))
    [site.values, site.calls, site.results] = try_functions(problem, x);
  else
    [site.values, site.calls] = try_functions(problem, x, f);
  end
end

function room = room_around(problem, x)
  % How far each variable can fall and rise: to its bound, or else to the farthest row that is slack.
  room = [x - problem.lb, problem.ub - x];
  room(room <= 1e-12 * abs(x)) = 0;
  slack = full(problem.bineq - problem.Aineq * x);
  is_slack = slack > 1e-13 * abs(problem.Aineq) * abs(x) & isfinite(slack);
  [i, j, a] = find(problem.Aineq(is_slack, :));
  slack = slack(is_slack);
  to_rows = accumarray([j(:), 1 + (a(:) > 0)], slack(i(:)) ./ abs(a(:)), size(room), @max);
  room(isinf(room) & to_rows > 0) = to_rows(isinf(room) & to_rows > 0);
end

function seen = climb_to_units(problem, site, range)
  % Each step seeks a thousandth of its unit, between those that were too short and too long.
  % SEEN has, for each function and variable, the slope and bend over the last step, and for each
  % variable its unit in steps: `reach`.
  [x, k, width] = deal(site.x, numel(range), problem.ub - problem.lb);
  [shortest, longest] = deal(max(64 * eps * abs(x), 1e-22), min(1e-3 * width, 1e20));
  step = min(max(min(max(1e-3 * problem.unit, 1e-6 * abs(x)), max(abs(x), 1)), shortest), longest);
  [too_short, too_long] = deal(zeros(size(x)), Inf(size(x)));
  [odd, even, lowest, curvature] = deal(zeros(numel(site.values), numel(x)));
  seen = struct('calls', 0);
  pending = width > 0;
  step(~pending) = 1;
  for rung = 1:16
    [odd(:, pending), even(:, pending), lowest(:, pending), calls] = axis_differences(problem, site, step, pending);
    [seen.step, seen.calls, seen.failed] = deal(step, seen.calls + calls, any(isnan(odd), 1)');
    seen.noise = 8 * eps * (abs(site.values) + max(visible(odd, 0) .* (abs(x) ./ step)', [], 2));
    [seen.slope, seen.rises, bend] = deal(visible(odd, seen.noise), odd > 0, visible(even, seen.noise));
    % A bend that a longer step has shown is still there when rounding hides it.
    seen.bend = max(bend, min(curvature .* step' .^ 2, seen.noise));
    curvature = seen.bend ./ step' .^ 2;
    [seen.span, way_down] = spans(problem, site, seen, range);
    reach = min([seen.span(1:k) ./ seen.slope(1:k, :); sqrt(seen.span(1:k) ./ seen.bend(1:k, :))], [], 1);
    % An objective that is nearly at its least must not shrink a variable along which another falls far.
    reach = max(reach, (min(way_down, problem.unit) ./ step)');
    reach = min([reach; sqrt(seen.span(k+1:end, :) ./ seen.bend(k+1:end, :))], [], 1)';
    reach(seen.failed) = 1;
    seen.reach = reach;

    [grows, shrinks] = deal(reach > 1e5 & width > 0, reach < 2);
    too_short(grows) = step(grows);
    too_long(shrinks) = step(shrinks);
    wanted = step .* min(max(1e-3 * reach, 1e-6), 1e4);
    overshoots = (grows & wanted >= too_long) | (shrinks & wanted <= too_short & seen.failed);
    wanted(overshoots) = sqrt(too_short(overshoots) .* too_long(overshoots));
    wanted = min(max(wanted, shortest), longest);
    pending = (grows | shrinks) & abs(log(wanted ./ step)) > 1;
    if ~any(pending)
      break
    end
    step(pending) = wanted(pending);
  end
  seen.lowers = any(lowest(1:k, :) < -seen.noise(1:k), 1)';
end

function changes = visible(changes, noise)
  changes = abs(changes);
  changes(~(changes > noise)) = 0;
end

function changes = effects(seen, unit, functions)
  moves = (unit ./ seen.step)';
  changes = seen.slope(functions, :) .* moves + seen.bend(functions, :) .* moves .^ 2;
end

function [span, way_down] = spans(problem, site, seen, range)
  % What a parabola along the best axis gains, or Inf if that is nothing. A line gains its own size,
  % or what one unit gives, as far as there is room. WAY_DOWN is the longest fall of an objective
  % along each variable that is known to end.
  k = numel(range);
  sizes = abs(site.values);
  rates = seen.slope ./ seen.step';
  room = repmat(site.room(:, 2)', numel(sizes), 1);
  room(seen.rises) = site.room(ceil(find(seen.rises) / numel(sizes)), 1);
  most = min(max(rates .* problem.unit', sizes), rates .* room);
  gains = min(most, seen.slope .^ 2 ./ seen.bend);
  gains(seen.slope == 0) = 0;
  span = max(gains, [], 2);
  % At its least, a function's parabolas have their vertices within the accuracy of a solve.
  ways = min(seen.slope ./ seen.bend .* seen.step', room);
  ways(seen.slope == 0) = 0;
  offsets = max(ways, [], 2);
  ways(isinf(ways)) = 0;
  way_down = max(ways(1:k, :), [], 1)';
  span(span <= 30 * eps * sizes | offsets <= 1e-17 ...
       | (span <= 1e-13 & offsets <= 1e-6 * min(1, norm(site.x, Inf)))) = 0;
  has_range = range > 1e-7 * sizes(1:k);
  span(has_range) = range(has_range);
  span(k+1:end) = max(span(k+1:end), sizes(k+1:end));
  span(span == 0) = Inf;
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
