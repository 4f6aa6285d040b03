function variables = run_as_user(code)
  % RUN_AS_USER  Run CODE as a script, in an empty folder and without a display, and return its
  %   variables. A warning is an error.
  warning('off', 'Octave:gnuplot-graphics', 'local');
  graphics_toolkit('gnuplot');
  set(0, 'DefaultFigureVisible', 'off');
  [folder, remove] = scratch_folder();
  before = cd(folder);
  unwind_protect
    variables = quietly(@variables_after, code);
  unwind_protect_cleanup
    cd(before);
    close('all');
  end_unwind_protect
end

function variables__ = variables_after(code__)
  eval(code__);
  for name__ = who()'
    variables__.(name__{1}) = eval(name__{1});
  end
end
