function given = point_as_set(given, name)
  % POINT_AS_SET  The constraints that only the vector GIVEN meets. Anything else is left as it is.
  if isnumeric(given) && isempty(given) && any(size(given))
    refuse('wrongSize', '%s is %s, which holds no point, but should be a vector or a struct of constraints', ...
           name, describe(given));
  elseif (isnumeric(given) || islogical(given)) && ~isempty(given)
    point = read_vector(given, name, numel(given), 'variable');
    require_finite(point, name);
    given = struct('lb', point, 'ub', point, 'nvars', numel(point));
  end
end
