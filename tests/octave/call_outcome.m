function outcome = call_outcome(name, results, given)
% CALL_OUTCOME  The `answer` of a call as a cell, or the `message` of its error. `fault` says what
%   is amiss with it whatever the arguments were, or is empty.
  outcome = struct('answer', {{}}, 'message', '', 'fault', '');
  try
    outcome.answer = answer_of(name, results, given);
  catch failure
    outcome.message = failure.message;
    if ~strncmp(failure.identifier, 'multicriteria:', 14) || strcmp(failure.identifier, 'multicriteria:internal')
      outcome.fault = ['foreign error: ' failure.message];
    end
    return
  end
  answer = outcome.answer;
  if any(cellfun(@(part) isnumeric(part) && (~isa(part, 'double') || issparse(part)), answer))
    outcome.fault = 'a result is no dense double';
  elseif results == 3 && all(answer{3} == 1) && ~all(isfinite([answer{1}(:); answer{2}(:)]))
    outcome.fault = 'solved, but not finite';
  end
end

function answer = answer_of(name, results, given)
  answer = cell(1, results);
  switch name
    case 'paretowrite'
      paretowrite(given{:});
      answer = {fileread(given{1})};
      unlink(given{1});
    case 'paretoplot'
      answer = get(findobj(paretoplot(given{:}), 'flat', 'Type', 'line'), {'XData', 'YData', 'Color'});
    case 'paretostudy'
      cases = paretostudy(given{:});
      if ~isempty(cases) && all([cases.exitflag] == -8)
        error(cases(1).output);
      end
      answer = {cases.x, cases.fval, cases.exitflag};
    otherwise
      [answer{:}] = feval(name, given{:});
  end
end
