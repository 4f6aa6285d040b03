function [values, calls, results] = try_functions(problem, x, f)
  % TRY_FUNCTIONS  The minimised objectives, without their gauges, then c and ceq, at a point x
  %   where the user's handles may fail: all VALUES are then NaN. PROBLEM is from READ_NONLINEAR.
  %   RESULTS has what each source gave. Objectives that are known as F are not called again.
  k = numel(problem.signs);
  values = [cellfun(@(term) full(term.f' * x + term.const), problem.objective(:))
            zeros(problem.inequalities + problem.equations, 1)];
  [results, calls] = deal(cell(size(problem.sources)), 0);
  is_start = all(abs(x - problem.x0) <= 4 * eps * abs(x));
  try
    for i = 1:numel(results)
      source = problem.sources{i};
      if nargin > 2 && source.first <= k
        continue
      elseif is_start && isfield(source, 'probed')
        results{i} = source.probed;
      else
        calls = calls + source.counted;
        results{i} = source.call(x);
      end
      places = source.first + (0:source.rows - 1);
      values(places) = values(places) + results{i}(1:source.rows);
    end
  catch
    values(:) = NaN;
  end
  values(1:k) = values(1:k) .* problem.signs(:);
  if nargin > 2
    values(1:k) = f;
  end
end
