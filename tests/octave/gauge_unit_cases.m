function cases = gauge_unit_cases(s, w, o)
  % GAUGE_UNIT_CASES  Distances, locations and goals with closed forms, in the units of some engineer.
  %   Lengths come in units of S, weights in units of W, and the origin lies O lengths away. A row is
  %   a name, a call that gives [x, value, exitflag], the right value, and the size to judge it by.
  at = @(P) s * (P + o * [1 -2]);
  disc = @(centre, r) struct('balls', struct('gauge', 2, 'c', -at(centre)', 'radius', s * r));
  box = @(low, high) struct('lb', at(low), 'ub', at(high));
  beyond = @(a, P) struct('Aineq', -w * a, 'bineq', -w * a * at(P)');
  triangle = at([0 0; 2 0; 1 sqrt(3)]);
  cases = cell(0, 4);

  for p = [1 1.05 1.5 2 3 40 Inf]
    q = 1 / (1 - 1 / p);
    name = @(text) sprintf('%s, p = %g', text, p);
    cases(end+1:end+5, :) = {
      name('boxes'),      {@setdistance, box([0 0], [1 1]), box([4 5], [6 7]), 'Gauge', p}, s * norm([3 4], p), s
      name('half-plane'), {@setdistance, at([0 0]), beyond([1 2], [3 1]), 'Gauge', p}, s * 5 / norm([1 2], q), s
      name('heavy site'), {@facilitylocation, at([0 0; 3 4; -1 2]), w * [5 1 2], 'Gauge', p}, ...
                          w * s * (norm([3 4], p) + 2 * norm([1 2], p)), w * s
      name('midpoint'),   {@facilitylocation, at([0 0; 6 8]), [w w], 'Gauge', p, 'Objective', 'max'}, ...
                          w * s * norm([3 4], p), w * s
      name('conflict'),   {@leastinfeasible, struct('Aineq', w * [1 1; -1 -1], ...
                           'bineq', w * [sum(at([0 0])); -sum(at([1 1]))]), 'Norm', p}, w * s * 2 ^ (1 / p), w * s};
  end

  t = (0:7)';
  fit = [t .^ 0, t];
  readings = [1 3 2 5 4 7 9 8]';
  wide = gauge('ellipsoid', diag([w 1 / w]));
  plant = struct('objective', diag([w 1]) * [1 0; 0 1], 'sense', 'max', 'Aineq', [1 2; 2 1], ...
                 'bineq', [1 2; 2 1] * at([1 1])', 'lb', at([0 0]));
  aim = @(P) at(P) .* [w 1];
  cases = [cases; {
    'discs',           {@setdistance, disc([0 0], 1), disc([3 4], 2)}, 2 * s, s
    'discs that meet', {@setdistance, disc([0 0], 3), disc([3 4], 3)}, 0, s
    'small disc',      {@setdistance, disc([0 0], 1e-3), box([3 4], [1e4 1e4])}, (5 - 1e-3) * s, s
    'Fermat',          {@facilitylocation, triangle, [w w w]}, w * s * 2 * sqrt(3), w * s
    'circle',          {@facilitylocation, triangle, [w w w], 'Objective', 'max'}, w * s * 2 / sqrt(3), w * s
    'one site',        {@facilitylocation, at([1 2]), w}, 0, w * s
    'twin sites',      {@facilitylocation, at([1 2; 1 2; 4 6]), [w w w]}, 5 * w * s, w * s
    'region',          {@facilitylocation, at([3 4]), w, 'Region', disc([0 0], 1)}, 4 * w * s, w * s
    'uneven weights',  {@facilitylocation, at([0 0; 3 4; 0 1]), w * [1e7 1 1]}, 6 * w * s, 10 * w * s
    'two scales',      {@facilitylocation, at([0 0; 2 0; 1 sqrt(3)]), [w w w; 1 1 1]}, (w + 1) * s * 2 * sqrt(3), (w + 1) * s
    'line fit',        {@gaugeprog, 2, fit * diag([w 1]), -s * (readings + o)}, ...
                       s * norm(fit * (fit \ readings) - readings), s
    'exact fit',       {@gaugeprog, 2, fit * diag([w 1]), -s * (3 * t + o)}, 0, s
    'ellipsoid',       {@gaugeprog, wide, eye(2), -at([0 0]), [], beyond([1 2], [3 1])}, s * 5 / sqrt(1 / w + 4 * w), ...
                       s / sqrt(1 / w + 4 * w)
    'feasible',        {@leastinfeasible, struct('Aineq', w * [1 1; -1 -1], 'bineq', w * [1; -1] * sum(at([1 1])))}, 0, w * s
    'priorities',      {@goal_shares, plant, aim([1.25 2]), {'Priority', [1 2]}, aim([0 0]), s * [w 1]}, [1.25 0.5], 1
    'far targets',     {@goal_shares, plant, aim([1e6 1e6]), {'Priority', [2 1]}, aim([0 0]), s * [w 1]}, [0 1.5], 1
    'heavy goal',      {@goal_shares, plant, aim([1.25 2]), {'Weight', [1e7 / w 1]}, aim([0 0]), s * [w 1]}, [1.25 0.5], 1
    'met goals',       {@goal_shares, plant, aim([1 0.2]), {'Type', {'=', '>='}}, aim([0 0]), s * [w 1]}, [1 1], 1
    'squared goals',   {@goal_shares, plant, aim([2 2]), {'Weight', [1 / w 1], 'Norm', 2}, aim([0 0]), s * [w 1]}, [1 1], 1
    'cubed goals',     {@goal_shares, plant, aim([2 2]), {'Weight', [1 / w 1], 'Norm', 3}, aim([0 0]), s * [w 1]}, [1 1], 1
    'largest miss',    {@goal_shares, plant, aim([2 2]), {'Weight', [1 / w 1], 'Norm', Inf}, aim([0 0]), s * [w 1]}, [1 1], 1}];
end

function [x, shares, flag] = goal_shares(problem, target, options, origin, unit)
  [x, fval, flag] = goalprog(problem, target, options{:});
  shares = (fval' - origin) ./ unit;
end
