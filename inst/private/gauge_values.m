function values = gauge_values(g, Z)
  % GAUGE_VALUES  The checked gauge G of each column of Z, without a progress bar.
  values = core_gauge_values(g, Z, struct('MaxTime', Inf, 'Display', 'off'));
end
