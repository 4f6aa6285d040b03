function [x, fval] = read_solutions(x, fval, output)
  % READ_SOLUTIONS  Dense X and FVAL with a row for each point. An empty X gets no columns.
  %   A solver of one point returns columns, which only its OUTPUT can tell from many points.
  fval = read_points(fval, 'fval');
  if size(fval, 2) == 0
    refuse('wrongSize', 'fval is %s, but should have a column for each objective', describe(fval));
  elseif isscalar(output) && isfield(output, 'under') && isequal(size(fval), size(output.under))
    fval = fval';
  end
  x = read_dense(x, 'x');
  count = size(fval, 1);
  if isempty(x) && size(x, 1) ~= count
    x = zeros(count, 0);
  elseif isvector(x) && size(x, 1) ~= count && size(x, 2) == count
    x = x';
  elseif size(x, 1) ~= count
    refuse('wrongSize', 'x has %d rows, but should have %d, as fval has: a row is a point', size(x, 1), count);
  end
end
