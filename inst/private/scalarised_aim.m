function [aim, origin] = scalarised_aim(scalarization, row, survey, problem)
  % SCALARISED_AIM  The NEW_AIM for one row of READ_SCALARIZATION, whose utopia is filled in.
  %   It starts from point ORIGIN of SURVEY_FRONT, which is the best for it, or from x0 if there
  %   is none. For a gauge, PROBLEM has been lifted by k variables of size 1.
  w = scalarization.W(row, :)';
  u = scalarization.utopia';
  k = numel(w);
  f = survey.f';
  identity = full(eye(k));
  none = zeros(k, 1);
  extra = zeros(0, size(f, 2));
  switch scalarization.kind
    case 'linear'
      aim = new_aim([], none, w', 0, 1);
      values = w' * f;
    case 'chebyshev'
      aim = new_aim([], none, identity(w > 0, :) .* w(w > 0), w(w > 0) .* u(w > 0), ones(nnz(w), 1));
      values = max(w .* (f - u), [], 1);
    case 'direction'
      mix = problem.criteria';
      direction = mix * w;
      direction(abs(direction) <= 1e-12 * abs(mix) * abs(w)) = 0;
      if any(direction < 0)
        refuse('wrongValue', 'row %d of W is %s, but should lie in the cone', row, mat2str(w', 4));
      end
      aim = new_aim([], none, mix, mix * u, direction);
      values = level_or_violation(mix * (f - u), direction);
    case 'epsilon'
      if any(w == -Inf)
        w(w == -Inf) = -realmax / 4;
      end
      if k == 2 && ~isempty(survey.span) && any(abs(w - min(f, [], 2)) <= 1e-9 * survey.span)
        % A limit at the ideal value has no multiplier. It asks for that end of the front.
        [w(isnan(w)), w(~isnan(scalarization.W(row, :)))] = deal(Inf, NaN);
      end
      direction = double(isnan(w));
      w(isnan(w)) = 0;
      aim = new_aim([], none, identity, w, direction);
      values = level_or_violation(f - w, direction);
    otherwise
      if isempty(scalarization.gauge)
        [aim, values] = norm_aim(scalarization, row, f);
      else
        % A gauge is homogeneous, so the weights can be scaled to make y about 1.
        w = w / max(w .* max([survey.span, abs(f - u)], [], 2));
        aim = new_aim([], [none; none; 1], [diag(w), -identity, none], w .* u);
        extra = max(w .* (f - u), 0);
        values = gaugeval(scalarization.gauge, extra);
      end
  end
  aim.ties = 'weight';
  if ~isempty(problem.cone)
    aim.ties = 'all';
  end
  [aim.x0, origin] = deal(problem.x0, 0);
  if ~isempty(f)
    [~, origin] = min(values);
    aim.x0 = [survey.x(origin, :)'; extra(:, origin)];
  end
end

function values = level_or_violation(excess, direction)
  % The least t for the points that meet the rows without a direction, or else the violation.
  blur = 1e-9 * (max(excess, [], 2) - min(excess, [], 2));
  blur(isnan(blur)) = 0;
  violation = max([excess(direction == 0, :) - blur(direction == 0, :); zeros(1, size(excess, 2))], [], 1);
  values = violation;
  if any(violation == 0)
    values = max(excess(direction > 0, :) ./ direction(direction > 0), [], 1);
    values(violation > 0) = Inf;
  end
end

function [aim, values] = norm_aim(scalarization, row, f)
  % The p-norm of mix * (f - utopia).
  p = scalarization.p;
  if isempty(scalarization.Q)
    mix = full(diag(scalarization.W(row, :) .^ (1 / p)));
  else
    Q = scalarization.Q(:, :, row);
    unit = sqrt(diag(Q)) + (diag(Q) == 0);
    [V, D] = eig(Q ./ (unit * unit'));
    mix = sqrt(max(D, 0)) * V' .* unit';
  end
  k = size(mix, 1);
  aim = new_aim([], zeros(k, 1), mix, Inf(k, 1));
  [aim.power, aim.centre] = deal(p, mix * scalarization.utopia');
  values = sum(abs(mix * f - aim.centre) .^ p, 1);
  if p == 1
    aim = new_aim([], zeros(k, 1), sum(mix, 1), 0, 1);
  end
end
