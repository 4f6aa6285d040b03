function [x, fval, exitflag, output] = nonlinear_front(given, options, has_exitflag)
  % NONLINEAR_FRONT  PARETOFRONT for a problem with handles or nonlcon.
  problem = read_nonlinear(given, options, 2);
  k = numel(problem.signs);
  options = local_settings(options, problem);
  options = start_run(options, zeros(0, problem.nvars), problem.signs);
  run = front_to_scale(@find_front, problem, options);
  [x, f, exitflag, output, ending, seen] = deal(run.x(:, 1:end * options.KeepPoints), run.f, run.exitflag, ...
                                                run.work, run.ending, run.seen);
  fval = f .* problem.signs + 0;
  if ~issorted(f(:, 1))
    [f, order] = sortrows(f);
    [x, fval, output.weights] = deal(x(order, :), fval(order, :), output.weights(order, :));
    place(order) = 1:numel(order);
    output.simplices = reshape(place(output.simplices), [], 2);
  end
  ideal = min([f; NaN(1, k)], [], 1);
  nadir = max([f; NaN(1, k)], [], 1);
  span = nadir - ideal;
  span(span == 0) = 1;
  g = (f - ideal) ./ span;
  if size(problem.criteria, 2) > 2
    output.simplices = local_simplices(g, (seen.values - ideal) ./ span, seen.cover, options.Spacing);
  elseif k ~= 2
    output.simplices = zeros(0, k);
  end
  output.spacing = largest_edge(g, output.simplices);
  output.ideal = ideal .* problem.signs + 0;
  output.nadir = nadir .* problem.signs + 0;
  output.directions = zeros(0, k);
  output.sense = problem.sense;
  output.names = problem.names;
  output.message = describe_front(ending, size(f, 1), output, options);
  finish_run(options, x, fval, output, ending, has_exitflag);
end

function [run, problem] = find_front(problem, options, ~)
  % Above two objectives, the error of a convex problem falls with the square of the spacing.
  has_bound = options.Convex && numel(problem.signs) > 2 && isempty(problem.cone);
  options.KeepMemo = has_bound;
  for attempt = 1:6
    started = tic();
    [run, problem] = local_front(problem, options);
    if has_bound && ~isempty(run.f)
      run.work.error = convex_error(run.f, run.seen);
    end
    if ~(has_bound && run.exitflag == 1 && isempty(options.Points) && run.work.error > options.Tolerance)
      return
    end
    options.Spacing = min(options.Spacing, 0.6) * max(0.4, 0.9 * sqrt(options.Tolerance / run.work.error));
    options.MaxTime = max(0, options.MaxTime - toc(started));
  end
  [run.exitflag, run.ending] = deal(0, 'workLimit');
end

function spacing = largest_edge(g, simplices)
  spacing = 0;
  if isempty(g)
    spacing = NaN;
  end
  edges = simplex_edges(simplices);
  spacing = max([spacing; sqrt(sum((g(edges(:, 1), :) - g(edges(:, 2), :)) .^ 2, 2))]);
end

function text = describe_front(ending, count, output, options)
  if options.Convex && ~isnan(output.error)
    found = front_message('solved', count, output);
  else
    found = sprintf(['Found %d locally efficient point%s. The result is local: more Starts, or ' ...
                     'another x0, may find better ones.'], count, repmat('s', 1, count ~= 1));
  end
  if strcmp(ending, 'solved')
    text = found;
    return
  elseif count == 0 || any(strcmp(ending, {'evaluationLimit', 'numericalFailure', 'badScale'})) ...
         || (strcmp(ending, 'workLimit') && count < options.MaxPoints && ~options.Convex)
    text = nonlinear_message(ending);
  else
    text = front_message(ending, 0, output);
  end
  if strcmp(ending, 'endless')
    text = [text ' If it has ends, x0 is far smaller than they are.'];
  end
  if count > 0
    text = [text ' ' found];
  end
end
