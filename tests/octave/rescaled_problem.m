function known = rescaled_problem(seed)
% RESCALED_PROBLEM  A small problem with handles in variables y and objectives g of size 1, posed in
%   x = origin + sizes .* y and f = level + heights .* g, from a start that may be far too small or large.
%   KNOWN has the problem, a name, `curve` (rows of g along the front), to_g and to_f (for rows), and
%   `tolerance`, which grows with what the offsets leave of the precision.
  rand('state', seed);
  pick = @(list) list{randi(numel(list))};
  t = linspace(0, 1, 4001)';
  [shape, sizing, start, offset] = deal(pick({'bowls', 'quartic', 'cones', 'disc', 'slack', 'polygon'}), ...
    pick({'one', 'same', 'mixed'}), pick({'right', 'small', 'large', 'mixed', 'zero', 'ones', 'none'}), ...
    pick({'no', 'no', 'no', 'x', 'f'}));
  [g, slopes, y, rows_of_y] = unit_problem(shape, t);
  n = columns(y);
  powers = @(count, most) 10 .^ (most * (2 * rand(count, 1) - 1));
  sizes = struct('one', ones(n, 1), 'same', repmat(powers(1, 12), n, 1), 'mixed', powers(n, 12)).(sizing);
  heights = pick({[1; 1], repmat(powers(1, 12), 2, 1), powers(2, 12)});
  shift = 10 ^ (4 + 5 * rand());
  origin = sizes * shift * strcmp(offset, 'x');
  level = heights * shift * strcmp(offset, 'f');
  to_y = @(x) (x - origin) ./ sizes;

  problem = struct('objective', @(x) level + heights .* g(to_y(x)), 'nvars', n);
  has_slopes = rand() < 0.3;
  if has_slopes
    problem.objective = @(x) with_jacobian(problem.objective(x), heights .* slopes(to_y(x)) ./ sizes');
  end
  switch shape
    case 'disc'
      weight = powers(1, 6);
      problem.nonlcon = @(x) deal(weight * (sum((to_y(x) - 2) .^ 2) - 1), []);
    case 'slack'
      [problem.Aeq, problem.beq] = deal(rows_of_y ./ sizes', 4 + rows_of_y * (origin ./ sizes));
    case 'polygon'
      [problem.Aineq, problem.bineq] = deal(rows_of_y ./ sizes', rows_of_y * (origin ./ sizes) - 3);
      problem.lb = origin;
  end
  far = 10 ^ (4 + 8 * rand());
  y0 = 1 + 2 * rand(n, 1);
  starts = struct('right', origin + sizes .* y0, 'small', origin + sizes .* y0 / far, 'zero', zeros(n, 1), ...
                  'large', origin + sizes .* y0 * far, 'mixed', origin + sizes .* y0 .* powers(n, 10), ...
                  'ones', ones(n, 1), 'none', []);
  problem.x0 = starts.(start);
  name = sprintf('%d: %s, %s sizes, start %s, %s offset%s', seed, shape, sizing, start, offset, ...
                 repmat(', Jacobian', 1, has_slopes));
  known = struct('problem', problem, 'name', name, 'curve', g(y')', 'has_slopes', has_slopes, ...
                 'to_g', @(f) (f - level') ./ heights', 'to_f', @(g) level' + heights' .* g, ...
                 'heights', heights', 'sizes', sizes', 'tolerance', 2e-3 + 1e-11 * shift * ~strcmp(offset, 'no'));
end

% G takes columns, and the rows of Y are efficient.
function [g, slopes, y, rows_of_y] = unit_problem(shape, t)
  [a, b] = deal([1; 2; 1], [2; 1; 1]);
  [y, rows_of_y] = deal(a' + t * (b - a)', []);
  r = @(y) [sumsq(y - a, 1); sumsq(y - b, 1)];
  r_slopes = @(y) 2 * [y - a, y - b]';
  switch shape
    case 'bowls'
      [g, slopes] = deal(r, r_slopes);
    case 'quartic'
      [g, slopes] = deal(@(y) (r(y) + r(y) .^ 2) / 3, @(y) (1 + 2 * r(y)) .* r_slopes(y) / 3);
    case 'cones'
      [g, slopes] = deal(@(y) 2 * sqrt(1 + r(y)), @(y) r_slopes(y) ./ sqrt(1 + r(y)));
    case 'slack'
      [g, slopes] = deal(@(y) r(y(1:3, :)), @(y) [r_slopes(y(1:3)), [0; 0]]);
      [y, rows_of_y] = deal([y, 4 - y(:, 1)], [1 0 0 1]);
    case 'disc'
      [g, slopes, y] = deal(@(y) y, @(y) eye(2), 2 - [cos(pi / 2 * t), sin(pi / 2 * t)]);
    case 'polygon'
      [g, slopes] = deal(@(y) y, @(y) eye(2));
      [y, rows_of_y] = deal(interp1([0; 0.5; 1], [0 3; 1 1; 3 0], t), -[1 2; 2 1]);
  end
end

function [f, J] = with_jacobian(f, J)
end
