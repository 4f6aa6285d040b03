function n = shown_variables(given, name)
  % SHOWN_VARIABLES  The number of variables that a user's struct of constraints shows, or 0.
  constraints = constraint_fields(given, name);
  try
    n = count_variables(constraints, 0, '');
  catch failure
    if ~strcmp(failure.identifier, 'multicriteria:missingField')
      rethrow(failure);
    end
    n = 0;
  end
end
