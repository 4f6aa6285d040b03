function assert_same_front(plain, variant, factors)
  % ASSERT_SAME_FRONT  VARIANT has the front of PLAIN, with the objectives multiplied by FACTORS.
  %   PLAIN has two objectives, and the form of RANDOM_PROBLEM.
  W = [1, 0; 0.8, 0.2; 0.5, 0.5; 0.1, 0.9; 0, 1];
  optima = reference_optima(plain, W);
  noise = 1e-7 * (1 + abs(optima));
  [~, fval, exitflag] = paretosweep(variant, W ./ factors);
  assert(exitflag, ones(5, 1));
  assert(sum(W .* fval ./ factors, 2), optima, noise);
  [~, fval, exitflag, output] = paretofront(variant);
  assert(exitflag, 1);
  excess = min(W * (fval ./ factors)', [], 2) - optima;
  assert(all(excess >= -noise));
  assert(all(excess <= noise + 1e-4 * W * ((output.nadir - output.ideal) ./ factors)'));
end
