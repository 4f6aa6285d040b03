function seen = climb_to_units(problem, site, range)
  % CLIMB_TO_UNITS  Lengthen or shorten a step along each variable until it is near a thousandth of
  %   that variable's unit. SITE is as for AXIS_DIFFERENCES, and RANGE is that of each objective on a
  %   front, or 0. SEEN has
  %     step, reach    for each variable: its last step, and its unit in such steps (Inf if it is idle)
  %     failed, lowers for each variable: that step had no values, or lowered an objective
  %     slope, bend    for each function and variable: the differences, or 0 if they are within `noise`
  %     span           for each function, or Inf if it shows none
  %     calls          of the user's handles
  site.room = room_around(problem, site.x);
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
    seen.span = spans(problem, site, seen, range);
    reach = min([seen.span(1:k) ./ seen.slope(1:k, :); sqrt(seen.span ./ seen.bend)], [], 1)';
    reach(seen.failed) = 1;
    seen.reach = reach;
    if all(isinf(seen.span(1:k)))
      % A step that is far too long sees every objective at its least.
      is_bent = any(seen.bend(1:k, :), 1)' & isinf(reach);
      reach(is_bent) = 1e3 .^ ~any(seen.bend(1:k, is_bent) > 1e-6 * abs(site.values(1:k)), 1);
    end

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

function span = spans(problem, site, seen, range)
  % What a parabola along the best axis gains, or Inf if that is nothing. A line gains its own size,
  % or what one unit gives, as far as there is room.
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
  span(span <= 30 * eps * sizes | offsets <= 1e-17 ...
       | (span <= 1e-13 & offsets <= 1e-6 * min(1, norm(site.x, Inf)))) = 0;
  % An objective that is nearly at its least still varies over the way that another one falls.
  ways(isinf(ways)) = 0;
  moves = min(max(ways(1:k, :), [], 1), problem.unit') ./ seen.step';
  varies = max(seen.slope(1:k, :) .* moves + seen.bend(1:k, :) .* moves .^ 2 / 2, [], 2);
  span(1:k) = max(span(1:k), varies .* (span(1:k) > 0));
  has_range = range > 1e-7 * sizes(1:k);
  span(has_range) = range(has_range);
  span(k+1:end) = max(span(k+1:end), sizes(k+1:end));
  span(span == 0) = Inf;
end
