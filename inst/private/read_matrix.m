function value = read_matrix(value, name)
  % READ_MATRIX  A real matrix of doubles, dense or sparse. One that is so already is not copied.
  if ~((isnumeric(value) || islogical(value)) && isreal(value) && ismatrix(value))
    refuse('wrongType', '%s is %s, but should be a real matrix', name, describe(value));
  end
  if numel(value) <= 1e5 && ~isempty(value)
    value = double(value);
    return
  end
  check_extent(value, name);
  value = double(value);
  % Octave stores only the diagonal of eye(n) or diag(v), but would hand the core all of it.
  if exist('OCTAVE_VERSION', 'builtin') && any(strcmp(typeinfo(value), {'diagonal matrix', 'permutation matrix'}))
    value = sparse(value);
  end
end
