function problem = move_start(problem, x0)
  % MOVE_START  Give a problem from READ_NONLINEAR another start, at which nothing has been probed.
  problem.x0 = x0;
  for i = find(cellfun(@(source) isfield(source, 'probed'), problem.sources))
    problem.sources{i} = rmfield(problem.sources{i}, 'probed');
  end
end
