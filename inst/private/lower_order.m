function source = lower_order(source, wrong_order, place)
  % LOWER_ORDER  Warn that a handle's derivative of WRONG_ORDER is wrong at a PLACE, and do without it.
  what = {'derivative', 'Hessian'};
  warning('multicriteria:wrongDerivative', ['%s: the %s that %s returns does not agree with ' ...
          'differences at %s, and is left out. CheckDerivatives finds the entry at x0; Derivatives ' ...
          'overrides this.'], public_caller(), what{wrong_order}, source.name, place);
  source.order = wrong_order - 1;
  source.is_doubted = source.order > 0;
end
