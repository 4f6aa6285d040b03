function results = call_handle(source, x, outputs)
  % CALL_HANDLE  Call a user's handle, and pack what it gives into one real column for the core:
  %   the values, a gradient for each, then a Hessian for each. Complex numbers become NaN.
  %   SOURCE has fun, name, kind, outputs (how many to ask for), sizes (of the values), order (of
  %   the derivatives to keep) and transposed. Given OUTPUTS, it makes no call.
  if nargin < 3
    outputs = cell(1, source.outputs);
    % A copy, which the function may keep: Octave 10 only borrows the core's arrays.
    [outputs{:}] = source.fun(x * 1);
    if isa(outputs{1}, 'single') && source.order == 0 && source.sizes(1) > 0
      refuse_coarse(source.name, 'single');
    end
  end
  results = outputs{1};
  sizes = source.sizes;
  if ~(isnumeric(results) && numel(results) == sizes(1))
    results = read_values(results, sizes(1), source.name);
  end
  results = double(results(:));
  if ~isscalar(sizes)
    if source.outputs > 1
      results = [results; read_values(outputs{2}, sizes(2), 'ceq of nonlcon')];
    end
    if source.order > 0
      results = [results; read_gradients(outputs{3}, sizes(1), numel(x), ~source.transposed, source)
                 read_gradients(outputs{4}, sizes(2), numel(x), ~source.transposed, source)];
    end
  elseif source.order > 0
    results = [results; read_gradients(outputs{2}, sizes, numel(x), source.transposed, source)];
    if source.order > 1
      results = [results; read_hessians(outputs{3}, sizes, numel(x), source.name)];
    end
  end
  if ~isreal(results)
    results(imag(results) ~= 0) = NaN;
    results = real(results);
  end
  results = full(results);
end

function values = read_values(values, count, name)
  if ~(isnumeric(values) || islogical(values))
    refuse('wrongType', '%s returned %s, but should return numbers', name, describe(values));
  elseif numel(values) ~= count
    refuse('wrongSize', '%s returned %d values, but should return %d, as it did at the start', ...
           name, numel(values), count);
  end
  values = double(values(:));
end

function gradients = read_gradients(given, count, n, in_columns, source)
  % Only a square matrix needs IN_COLUMNS to say which way it lies.
  if ~(isnumeric(given) || islogical(given)) || numel(given) ~= count * n ...
     || (count > 0 && size(given, 1) ~= count && size(given, 1) ~= n && ~(count == 1 && isvector(given)))
    shape = [count, n];
    if strcmp(source.kind, 'constraints')
      shape = [n, count];
    end
    refuse('wrongSize', 'the derivative of %s is %s, but should be %d-by-%d', source.name, ...
           describe(given), shape);
  end
  if size(given, 1) ~= n || (count == n && ~in_columns)
    given = given.';
  end
  gradients = double(given(:));
end

function hessians = read_hessians(given, count, n, name)
  if ~iscell(given) && count == 1
    given = {given};
  elseif isnumeric(given) && size(given, 3) == count
    given = num2cell(given, [1, 2]);
  end
  if ~(iscell(given) && numel(given) == count && all(cellfun('size', given(:), 1) == n) ...
       && all(cellfun('prodofsize', given(:)) == n * n) && all(cellfun(@isnumeric, given(:))))
    refuse('wrongSize', 'the Hessian of %s is %s, but should be %d-by-%d for each value, in a cell', ...
           name, describe(given), n, n);
  end
  hessians = zeros(n * n, count);
  for i = 1:count
    H = double(given{i});
    hessians(:, i) = reshape(H + H.', [], 1) / 2;
  end
  hessians = hessians(:);
end
