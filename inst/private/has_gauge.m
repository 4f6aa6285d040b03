function answer = has_gauge(problem)
  % HAS_GAUGE  For each objective of a problem from READ_PROBLEM, whether it has a gauge.
  answer = cellfun(@(term) isfield(term, 'gauge'), problem.objective);
end
