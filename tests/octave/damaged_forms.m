function forms = damaged_forms(value, path)
% DAMAGED_FORMS  Copies of VALUE that differ from it in one place, at any depth.
%   Each has the new `value`, the `path` of names and the `index` to the place, the `change`, and
%   its `kind`: 'same' means what VALUE means, 'absent' what [] in that place means, 'altered' has
%   another size or other numbers, and 'wrong' is no data of this sort. The entry that becomes NaN
%   or Inf is drawn by rand.
  changes = [changes_of_any(value); changes_of_class(value)];
  changes(cellfun('isempty', changes(:, 3)), 1) = {'absent'};
  forms = struct('kind', changes(:, 1), 'change', changes(:, 2), 'value', changes(:, 3), 'path', {path}, ...
                 'index', struct('type', {}, 'subs', {}));
  if isstruct(value) && isscalar(value)
    for name = fieldnames(value)'
      [field, step] = deal(name{1}, substruct('.', name{1}));
      without = rmfield(value, field);
      forms = [forms; inner_forms(value, step, [path, name])
               struct('kind', {'absent'; 'wrong'}, 'change', {'missing'; 'misspelt'}, 'value', ...
                      {without; setfield(without, [field 'qq'], value.(field))}, 'path', {[path, name]}, 'index', step)];
    end
  elseif iscell(value)
    for i = 1:numel(value)
      forms = [forms; inner_forms(value, substruct('{}', {i}), [path(1:end-1), {sprintf('%s{%d}', path{end}, i)}])];
    end
  end
end

function forms = inner_forms(whole, step, path)
  forms = damaged_forms(subsref(whole, step), path);
  for i = 1:numel(forms)
    forms(i).value = subsasgn(whole, step, forms(i).value);
    forms(i).index = [step, forms(i).index];
  end
end

function changes = changes_of_any(value)
  changes = {'absent', '[]',           []
             'absent', 'empty cell',   {}
             'wrong',  'text',         'qq'
             'wrong',  'struct',       struct('qq', 1)
             'wrong',  'nested cell',  {{struct('qq', {1, 2})}}};
  if ~is_function_handle(value)
    changes(end+1, :) = {'wrong', 'handle', @() 1};
  end
  if ~(isnumeric(value) || islogical(value)) || isempty(value)
    changes = [changes; {'wrong', 'NaN', NaN; 'wrong', 'complex', 1i; 'wrong', 'pages', ones(2, 2, 2)}];
  end
end

function changes = changes_of_class(value)
  changes = cell(0, 3);
  if isempty(value) || is_function_handle(value)
    return
  elseif ischar(value)
    changes = {'same', 'upper case', upper(value); 'wrong', 'suffix', [value 'qq']; 'wrong', 'column', [value 'q']'
               'wrong', 'lines', [value; value]; 'absent', 'empty text', ''};
  elseif iscell(value) || isstruct(value)
    changes = {'altered', 'longer', value([1:end, 1]); 'altered', 'shorter', value(1:end-1)};
    if ~isscalar(value)
      changes(end+1, :) = {'same', 'transposed', value'};
    end
  else
    changes = changes_of_numbers(full(double(value)));
  end
end

function changes = changes_of_numbers(v)
  places = [find(~isnan(v(:))); 1];
  place = places(max(1, ceil(rand() * (numel(places) - 1))));
  with = @(entry) subsasgn(v, substruct('()', {place}), entry);
  changes = {'wrong',   'NaN',          with(NaN)
             'wrong',   'Inf',          with(Inf)
             'wrong',   '-Inf',         with(-Inf)
             'wrong',   'complex',      with(1i)
             'wrong',   'pages',        cat(3, v, v)
             'altered', 'more rows',    v([1:end, 1], :)
             'altered', 'more columns', v(:, [1:end, 1])
             'altered', 'shorter',      v(1:end-1, :)};
  if any(v(:))
    changes = [changes; {'altered', 'negated', -v; 'altered', 'zero', 0 * v}];
  end
  for convert = {'sparse', 'single', 'int8', 'logical'}
    if ismatrix(v) && ~any(isnan(v(:))) && isequal(double(feval(convert{1}, v)), v)
      changes(end+1, :) = {'same', convert{1}, feval(convert{1}, v)};
    end
  end
  if isscalar(v) || ~ismatrix(v)
    return
  end
  changes(end+1, :) = {'altered', 'narrower', v(:, 1:end-1)};
  if isvector(v)
    changes(end+1, :) = {'same', 'transposed', v'};
    if all(diff(v) == 1)
      changes(end+1, :) = {'same', 'range', v(1):v(end)};
    end
  elseif ~issquare(v)
    changes(end+1, :) = {'altered', 'transposed', v'};
  elseif isdiag(v)
    changes(end+1, :) = {'same', 'diagonal', diag(diag(v))};
  end
end
