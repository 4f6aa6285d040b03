function g = as_gauge(given, name)
  % AS_GAUGE  The struct of a gauge, from a number p or such a struct. See also READ_GAUGE.
  if isscalar(given) && any(isfield(given, {'version', 'kind'}))
    g = given;
  elseif ~((isnumeric(given) || islogical(given)) && isscalar(given) && isreal(given))
    refuse('wrongType', '%s is %s, but should be a number p or a result of the function gauge', ...
           name, describe(given));
  elseif given >= 1
    g = gauge_record('norm', 'p', full(double(given)));
  else
    refuse('notGauge', ['%s is %s, but p should be from 1 to Inf: below 1 the unit ball is ' ...
                        'not convex'], name, describe(given));
  end
end
