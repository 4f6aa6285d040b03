function [sources, x0, unit, calls] = probe_handles(handles, problem, options, most_order)
  % PROBE_HANDLES  Find a start at which the user's handles have values, and what each one gives.
  %   Each row of HANDLES is {handle, name, kind, first}, with the kind 'vector', 'scalar' or
  %   'constraints'. Each of SOURCES is a struct for CALL_HANDLE, which also has
  %     first, rows   where its values stand among the functions
  %     call, probed  CALL_HANDLE as a function of x, and its results at X0
  %     is_doubted    true if it gives derivatives that are to be checked
  check_start(problem);
  starts = candidate_starts(problem);
  sources = cell(1, size(handles, 1));
  calls = 0;
  for x0 = starts
    failed = [];
    for i = 1:numel(sources)
      [sources{i}, count] = probe(handles(i, :), x0, options.Derivatives, most_order);
      calls = calls + count;
      if ~all(isfinite(sources{i}.probed(1:sources{i}.rows)))
        failed = sources{i};
        break
      end
    end
    if isempty(failed)
      break
    end
  end
  if ~isempty(failed)
    refuse('badStart', ['%s is NaN, Inf or complex at the start %s, but should be real and ' ...
                        'finite there; give an x0 at which it is'], failed.name, ...
           regexprep(mat2str(starts(1:min(end, 6), 1)', 4), ']$', [repmat(' ...', 1, numel(x0) > 6) ']']));
  end

  unit = variable_units(problem, x0);
  for i = 1:numel(sources)
    source = sources{i};
    source.is_doubted = source.order > 0 && (isempty(options.Derivatives) || options.CheckDerivatives);
    if source.is_doubted
      [source, count] = check_derivatives(source, x0, unit, problem, options.CheckDerivatives);
      calls = calls + count;
    end
    if source.order == 0 && ~isempty(source.coarse)
      refuse_coarse(source.name, source.coarse);
    end
    sources{i} = bind_source(source);
  end
end

function check_start(problem)
  if any(isnan([problem.lb; problem.ub])) || any(problem.lb == Inf | problem.ub == -Inf)
    refuse('wrongValue', 'lb or ub holds NaN, or Inf on the wrong side, but should hold bounds');
  end
  j = find(problem.lb > problem.ub, 1);
  if ~isempty(j)
    refuse('crossedBounds', 'lb(%d) is %.16g, but should be at most ub(%d), which is %.16g', ...
           j, problem.lb(j), j, problem.ub(j));
  end
end

function starts = candidate_starts(problem)
  % The user's x0, or else some points off the middle, which is often a special place.
  [lb, ub] = deal(problem.lb, problem.ub);
  if ~isempty(problem.x0)
    starts = min(max(problem.x0, lb), ub);
    return
  end
  low = max(lb, min(0, ub - max(1, abs(ub))));
  low(isinf(ub) & isinf(lb)) = 0;
  low(isfinite(lb)) = lb(isfinite(lb));
  high = ub;
  high(isinf(ub)) = max(0, low(isinf(ub))) + max(1, low(isinf(ub)));
  low(isinf(ub) & low < 0) = 0;
  jitter = mod((1:numel(lb))' * 0.6180339887, 1);
  shares = [0.45 + 0.1 * jitter, 0.05 + 0.1 * jitter, 0.85 + 0.1 * jitter, jitter, 1 - jitter, ...
            -0.5 - jitter, 2 + jitter, 10 + jitter];
  starts = min(max(low + (high - low) .* shares, lb), ub);
end

function unit = variable_units(problem, x0)
  % The width of the bounds, unless they are missing or only stand for infinity.
  unit = problem.ub - problem.lb;
  guess = max(abs(x0), 1);
  if ~isempty(problem.x0)
    guess(x0 ~= 0) = max(abs(x0(x0 ~= 0)), min(1, 1e3 * abs(x0(x0 ~= 0))));
    guess = max(guess, 1e-6);
  end
  if numel(x0) > 500
    % Without a matrix to learn the curvature, chance differences between units would stay.
    guess(:) = median(guess);
  end
  is_guessed = unit == 0 | unit > 1e6 * guess;
  unit(is_guessed) = guess(is_guessed);
end

function [source, calls] = probe(row, x, declared, most_order)
  % Asks for the most outputs first. An error with the fewest is the function's own.
  source = struct('fun', row{1}, 'name', row{2}, 'kind', row{3}, 'first', row{4}, 'counted', true);
  require_inputs(source.fun, source.name, {'x'});
  is_constraint = strcmp(source.kind, 'constraints');
  counts = [3, 2, 1];
  if is_constraint
    counts = [4, 2, 1];
  end
  counts = counts(counts <= most_outputs(source.fun));
  if isempty(counts)
    refuse('wrongCall', '%s has no output, but should return its values', source.name);
  end
  most_order = min(most_order, 1 + (numel(x) <= 2000));
  if ~isempty(declared)
    most_order = min(most_order, declared);
  end
  % More outputs than are wanted come last: deal(f, g, H) gives all or none.
  wanted = (most_order + 1) * (1 + is_constraint);
  counts = [counts(counts <= wanted), fliplr(counts(counts > wanted))];
  calls = 0;
  errors = cell(1, 4);
  for count = counts
    outputs = cell(1, count);
    try
      calls = calls + 1;
      [outputs{:}] = source.fun(x);
    catch failure
      errors{count} = failure;
      continue
    end
    source.outputs = count;
    source = read_outputs(source, outputs, numel(x), most_order, declared);
    return
  end
  errors = errors(~cellfun('isempty', errors));
  is_own = cellfun(@(e) isempty(strfind(e.message, 'deal: nargin')), errors);
  rethrow(errors{max([1, find(is_own, 1)])});
end

function count = most_outputs(fun)
  try
    count = nargout(fun);
  catch
    count = -1;
  end
  if count < 0
    count = Inf;
  end
end

function source = read_outputs(source, outputs, n, most_order, declared)
  if strcmp(source.kind, 'constraints')
    outputs(end+1:2) = {[]};
    source.sizes = [numel(outputs{1}), numel(outputs{2})];
    given = double(source.outputs == 4);
  else
    source.sizes = numel(outputs{1});
    given = source.outputs - 1;
    if source.sizes == 0 || (strcmp(source.kind, 'scalar') && source.sizes > 1)
      wanted = struct('scalar', 'one number', 'vector', 'a value for each objective');
      refuse('wrongSize', '%s returned %s, but should return %s', source.name, ...
             describe(outputs{1}), wanted.(source.kind));
    end
  end
  source.rows = sum(source.sizes);
  source.transposed = false;
  source.coarse = '';
  for values = outputs(source.sizes > 0)
    if isa(values{1}, 'single') || isinteger(values{1})
      source.coarse = class(values{1});
    end
  end
  source.order = 0;
  source.probed = call_handle(source, zeros(n, 1), outputs);
  for order = 1:min(given, most_order)
    try
      source.order = order;
      source.probed = call_handle(source, zeros(n, 1), outputs);
    catch failure
      if ~isempty(declared)
        rethrow(failure);
      end
      source.order = order - 1;
      if ~isempty(outputs{end}) || order == 1 && ~isempty(outputs{end-1}) && numel(outputs) > 2
        warning('multicriteria:wrongDerivative', '%s. It is left out.', failure.message);
      end
      break
    end
  end
end
