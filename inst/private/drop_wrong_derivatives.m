function [problem, has_dropped] = drop_wrong_derivatives(problem, x, scale)
  % DROP_WRONG_DERIVATIVES  Compare derivatives that were right at the start with values around an
  %   answer x, whose SCALE is from MEASURE_SCALE. Wrong ones are left out of the PROBLEM.
  has_dropped = false;
  checked = find(cellfun(@(source) isfield(source, 'is_doubted') && source.is_doubted, problem.sources));
  if isempty(checked)
    return
  end
  step = 1e-4 * scale.unit .* (0.5 + mod((1:numel(x))' * 0.7548776662, 1) / 2);
  ends = min(max(x + [-step, step], problem.lb), problem.ub);
  step = ends(:, 2) - ends(:, 1);
  [before, calls, behind] = try_functions(problem, ends(:, 1));
  [after, more, ahead] = try_functions(problem, ends(:, 2));
  problem.calls = problem.calls + calls + more;
  for i = checked(1:end * all(isfinite([before; after])))
    source = problem.sources{i};
    [values, entries] = deal(1:source.rows, source.rows + (1:source.rows * numel(x)));
    [early, late] = deal(reshape(behind{i}(entries), numel(x), [])', reshape(ahead{i}(entries), numel(x), [])');
    % The change lies between those of the two tangents, also across a kink.
    missed = abs(ahead{i}(values) - behind{i}(values) - (early + late) * step / 2);
    spans = [scale.span; zeros(numel(after) - numel(scale.span), 1)];
    allowed = (2 * abs(late - early) + 0.05 * abs(late)) * step + 1e-13 * abs(ahead{i}(values)) ...
              + 1e-7 * spans(source.first - 1 + values);
    if any(missed > allowed)
      problem.sources{i} = bind_source(lower_order(source, 1, 'the answer'));
      has_dropped = true;
    end
  end
  if has_dropped
    problem.memo = [];
  end
end
