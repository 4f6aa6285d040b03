function problem = read_conic_constraints(problem, n, owner)
  % READ_CONIC_CONSTRAINTS  Turn the fields balls and psd into rows of cells of complete structs.
  %   OWNER is as in READ_CONSTRAINTS.
  problem.balls = read_records(problem.balls, 'balls');
  for i = 1:numel(problem.balls)
    problem.balls{i} = read_ball(problem.balls{i}, sprintf(' of balls(%d)%s', i, owner), n);
  end
  problem.psd = read_records(problem.psd, 'psd');
  for i = 1:numel(problem.psd)
    problem.psd{i} = read_psd(problem.psd{i}, sprintf(' of psd(%d)%s', i, owner), n);
  end
end

function ball = read_ball(ball, owner, n)
  ball = read_gauge_map(ball, owner, n);
  ball.d = read_or_zeros(ball.d, ['d' owner], n, 'variable');
  ball.radius = read_or_zeros(ball.radius, ['radius' owner], 1, 'ball');
end

function psd = read_psd(psd, owner, n)
  most = 2000;
  if size(psd.F0, 1) > most || size(psd.F, 1) > most^2
    refuse('tooLarge', 'F0 and F%s have %d and %d rows, but the matrix should be of order at most %d', ...
           owner, size(psd.F0, 1), size(psd.F, 1), most);
  end
  psd.F0 = read_dense(psd.F0, ['F0' owner]);
  psd.F = read_matrix(psd.F, ['F' owner]);
  if isempty(psd.F0)
    psd.F0 = zeros(round(sqrt(size(psd.F, 1))));
  end
  m = size(psd.F0, 1);
  if m == 0 || size(psd.F0, 2) ~= m
    refuse('wrongSize', 'F0%s is %s, but should be a square matrix', owner, describe(psd.F0));
  elseif isempty(psd.F)
    psd.F = sparse(m^2, n);
  elseif ~isequal(size(psd.F), [m^2, n])
    refuse('wrongSize', ['F%s is %s, but should be %d-by-%d: each column is the matrix of one ' ...
                         'variable, as M(:)'], owner, describe(psd.F), m^2, n);
  end
  mirror = reshape(1:m^2, m, m)';
  matrices = [psd.F0(:), psd.F];
  uneven = find(max(abs(matrices - matrices(mirror(:), :)), [], 1) > 1e-6 * max(abs(matrices), [], 1), 1);
  if uneven == 1
    refuse('notSymmetric', 'F0%s is not symmetric, but should be: fill both triangles', owner);
  elseif uneven > 1
    refuse('notSymmetric', ['column %d of F%s is no symmetric matrix, but should be: fill both ' ...
                            'triangles'], uneven - 1, owner);
  end
end
