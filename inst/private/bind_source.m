function source = bind_source(source)
  % BIND_SOURCE  Give a source of PROBE_HANDLES its `call`: CALL_HANDLE as a function of x.
  plain = rmfield(source, intersect(fieldnames(source), {'probed', 'call'}));
  % Unlike a name, a handle survives a callback that clears all functions.
  pass_on = @call_handle;
  source.call = @(x) pass_on(plain, x);
end
