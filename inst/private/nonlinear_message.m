function text = nonlinear_message(ending)
  % NONLINEAR_MESSAGE  As ENDING_MESSAGE, for a problem with handles, where verdicts are local.
  switch ending
    case 'workLimit'
      text = 'MaxIterations was reached; raise it to go further.';
    case 'infeasible'
      text = 'No feasible point was found: the problem is infeasible, or needs another x0.';
    case 'numericalFailure'
      text = ['No further progress was possible; check that the functions are smooth and have ' ...
              'values wherever the linear constraints hold, or keep x from where they have none by ' ...
              'bounds or nonlcon.'];
    case 'badScale'
      text = ['The answer did not settle as the variables were rescaled; give an x0 near it, and ' ...
              'take large constants out of the variables and objectives.'];
    case 'unbounded'
      text = ['The problem is unbounded, or x0 is far smaller than the answer; check its bounds ' ...
              'and sense.'];
    otherwise
      text = ending_message(ending);
  end
end
