function interrupt_call(solver, varargin)
  % INTERRUPT_CALL  Call a solver, and have another process interrupt it once its thread runs.
  %   It prints whether the call returned, whether it went on for long after the signal, the threads
  %   that it left, and the next call's answer.
  [folder, remove] = scratch_folder();
  at_signal = fullfile(folder, 'stat');
  threads = count_threads();
  % Without /proc the signal just comes after a while.
  sender = system(sprintf( ...
    ['i=0; while [ $i -lt %d ]; do sleep 0.05; set -- /proc/%d/task/*; ' ...
     'if [ $# -gt %d ]; then i=$((i + 1)); else i=0; fi; done; ' ...
     'cat /proc/%d/stat > "%s" 2>&1; kill -INT %d'], ...
    4 + 40 * (threads == 0), getpid(), threads, getpid(), at_signal, getpid()), false, 'async');
  returned = false;
  unwind_protect
    solver(varargin{:});
    returned = true;
  unwind_protect_cleanup
    % Two threads may work for half a second each. Processor time does not depend on the load.
    late = threads > 0 && processor_time('/proc/self/stat') > processor_time(at_signal) + 1;
    kill(sender, SIG().KILL);
    waitpid(sender);
    % The system lists a thread for a moment after it has been joined.
    pause(0.1);
    printf('%s: returned %d, late %d, new threads %d, next %.3f\n', func2str(solver), returned, late, ...
           count_threads() - threads, paretosweep(two_bowls(), [1 3])(1));
  end_unwind_protect
end

function seconds = processor_time(file)
  fields = strsplit(regexprep(fileread(file), '.*\) ', ''));
  seconds = sum(str2double(fields(12:13))) / 100;
end

function count = count_threads()
  % OpenBLAS ends its threads at a fork, and starts them again when they are next asked for.
  system('true');
  paretosweep(two_bowls(), [1 1]);
  pause(0.05);
  count = numel(glob('/proc/self/task/*'));
end
