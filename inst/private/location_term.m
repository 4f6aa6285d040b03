function [term, edges] = location_term(network)
  % LOCATION_TERM  The problem (4.10) of READ_NETWORK as one composite gauge of C*x(:) + c.
  %   EDGES lists those with a weight: facility, other (a site, or m plus a facility), gauge (a
  %   number in gauges), and C and c, which give their weighted differences one after another.
  edges = list_edges(network);
  [N, d] = deal(size(network.weights, 1), size(network.sites, 2));
  count = numel(edges.facility);
  parts = edges.gauges;
  if ~isscalar(parts)
    parts = parts(edges.gauge);
  end
  outer = network.outer;
  term = struct('C', edges.C, 'c', edges.c, 'f', zeros(N * d, 1), 'const', 0, 'gauge', ...
                gauge_record('composite', 'outer', outer, 'parts', parts, 'sizes', repmat(d, 1, count)));
  is_norm = strcmp(outer.kind, 'norm');
  if is_norm && outer.p == 1
    term.const = full(sum(sum(network.fixed)));
  elseif ~is_norm || nnz(network.fixed) > 0
    if is_norm && outer.p == Inf
      % A gauge sees no negative costs, and lifting all alike moves no minimiser of the largest.
      term.const = full(min([0; network.fixed(:)]));
    end
    term = add_fixed_costs(term, edges, network);
  end
end

function term = add_fixed_costs(term, edges, network)
  % One more block is the constant 1. The outer gauge becomes outer(M*lengths), where M moves each
  % length to its place among all costs, and has the fixed costs in its last column.
  [N, m] = size(network.weights);
  fixed = network.fixed(:) - term.const;
  places = edges.facility + N * (edges.other - 1);
  is_pair = edges.other > m;
  later = edges.other(is_pair) - m;
  places(is_pair) = N * m + (later - 1) .* (later - 2) / 2 + edges.facility(is_pair);
  fixed = [fixed; repmat(-term.const, network.has_pairs * N * (N - 1) / 2, 1)];
  count = numel(places);
  M = [sparse(places, 1:count, 1, numel(fixed), count), fixed];
  if strcmp(network.outer.kind, 'norm')
    M = M(any(M, 2), :);
  end
  g = term.gauge;
  g.outer = gauge_record('skewed', 'parts', {network.outer}, 'matrix', M, 'skew', zeros(count + 1, 1));
  [g.parts, unit] = add_unit_block(g.parts, count, g.sizes(1));
  g.sizes(end+1) = numel(unit);
  term.gauge = g;
  term.C = [term.C; sparse(numel(unit), size(term.C, 2))];
  term.c = [term.c; unit];
end

function [parts, unit] = add_unit_block(parts, count, d)
  % A vector of length 1. Where all edges share one gauge, it is measured by that one too.
  if isscalar(parts)
    unit = eye(d, 1);
    value = gauge_values(parts{1}, unit);
    if value > 0 && value < Inf
      unit = unit / value;
      return
    end
  end
  parts = [repmat(parts, 1, count / numel(parts)), {1}];
  unit = 1;
end

function edges = list_edges(network)
  [N, m] = size(network.weights);
  d = size(network.sites, 2);
  [facility, other, weight] = find([sparse(network.weights), network.between]);
  if isempty(weight)
    [facility, other, weight] = deal(1, 1, 0);
  end
  [facility, other, weight] = deal(facility(:), other(:), weight(:));
  count = numel(weight);
  pairs = find(other > m);
  to_sites = 1:count - numel(pairs);

  % Row (e - 1)*d + k is coordinate k of edge e, and column (k - 1)*N + i that of facility i.
  row = ([(1:count)'; pairs] - 1) * d + (1:d);
  column = [facility; other(pairs) - m] + N * (0:d-1);
  edges.C = sparse(row, column, repmat([weight; -weight(pairs)], 1, d), count * d, N * d);
  offsets = -weight(to_sites, 1) .* network.sites(other(to_sites), :);
  edges.c = [reshape(offsets', [], 1); zeros(d * numel(pairs), 1)];
  numbers = [pick(network.site_gauge, facility(to_sites), other(to_sites))
             pick(network.pair_gauge, facility(pairs), other(pairs) - m)];
  [used, ~, edges.gauge] = unique(numbers);
  edges.gauges = network.gauges(used);
  edges.facility = facility;
  edges.other = other;
end

function entries = pick(table, i, j)
  % TABLE may have one row or column that stands for all.
  entries = table(sub2ind(size(table), min(i, size(table, 1)), min(j, size(table, 2))));
  entries = entries(:);
end
