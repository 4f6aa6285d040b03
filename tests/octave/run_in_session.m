function output = run_in_session(lines, shell)
  % RUN_IN_SESSION  Type LINES at the prompt of a new Octave, and return all that it prints.
  %   Unlike a script, such a session goes on after an error and after Ctrl-C. SHELL holds
  %   commands to run before it.
  if nargin < 2
    shell = '';
  end
  [folder, remove] = scratch_folder();
  file = fullfile(folder, 'typed');
  stream = fopen(file, 'w');
  fprintf(stream, '%s\n', 'PS1(''''); warning(''off'', ''all'');', lines{:}, 'exit');
  fclose(stream);
  [status, output] = system(sprintf( ...
    '%s "%s" --no-history --no-line-editing -qfi --path "%s" --path "%s" < "%s" 2>&1', shell, ...
    fullfile(OCTAVE_HOME(), 'bin', 'octave-cli'), fileparts(which('paretofront')), ...
    fileparts(mfilename('fullpath')), file));
  assert(status == 0, 'the session ended with status %d after: %s', status, output);
end
