function [objectives, n, each] = read_objectives(given, problem)
  % READ_OBJECTIVES  The field objective as a row of cells, and the results of COUNT_VARIABLES.
  %   Each cell holds a struct H ([] for none), f (a column), const, and for a gauge also the
  %   fields of READ_GAUGE_MAP. The other fields of PROBLEM serve only to count the variables.
  if isempty(given)
    refuse('missingField', ['objective is missing, but should be a matrix with a row for each ' ...
                            'objective, or a cell of objectives']);
  elseif isnumeric(given) || islogical(given)
    given = read_dense(given, 'objective');
    [n, each] = count_variables(problem, size(given, 2), 'the columns of objective');
    if size(given, 2) ~= n
      refuse('wrongSize', 'objective is %s, but should have %d columns: one for each %s', ...
             describe(given), n, each);
    end
    objectives = num2cell(struct('H', [], 'f', num2cell(given', 1), 'const', 0));
    return
  elseif isstruct(given)
    given = num2cell(given);
  elseif ~iscell(given)
    given = {given};
  end

  objectives = given(:)';
  shown = 0;
  first = 0;
  for i = 1:numel(objectives)
    term = read_term(objectives{i}, i);
    if shown == 0
      shown = term_width(term, i);
      first = i;
    end
    objectives{i} = term;
  end
  [n, each] = count_variables(problem, shown, sprintf('objective %d', first));
  for i = 1:numel(objectives)
    objectives{i} = complete_term(objectives{i}, i, n, each);
  end
end

function term = read_term(given, i)
  term = struct('H', [], 'f', [], 'const', 0);
  if isstruct(given)
    % Most structs have no other fields than these, and are spared the general reader.
    names = {'H', 'f', 'const'};
    names = names(isfield(given, names));
    if ~isscalar(given) || numel(names) < numel(struct2cell(given))
      term = read_general_term(given, i);
      return
    end
    for name = names
      term.(name{1}) = given.(name{1});
    end
  elseif (isnumeric(given) || islogical(given)) && ~isempty(given)
    if ismatrix(given) && ~isvector(given)
      refuse('wrongType', ['objective %d is %s, but should be a vector; for x''*C*x, write ' ...
                           'struct(''H'', 2 * C)'], i, describe(given));
    end
    term.f = given;
  elseif isa(given, 'function_handle')
    refuse('unsupported', ['objective %d is a function handle, but should be a linear, ' ...
                           'quadratic or gauge objective here'], i);
  else
    refuse('wrongType', ['objective %d is %s, but should be a vector, a struct with H or gauge, ' ...
                         'or a function handle'], i, describe(given));
  end
end

function term = read_general_term(given, i)
  if isfield(given, 'kind') && isfield(given, 'version')
    refuse('unknownField', 'objective %d is a gauge g, but should be struct(''gauge'', g)', i);
  end
  term = read_fields(given, {'H', 'f', 'const', 'gauge', 'C', 'c'}, sprintf('objective %d', i));
  if ~isempty(term.gauge)
    return
  elseif ~(isempty(term.C) && isempty(term.c))
    refuse('missingField', 'objective %d has C or c but no gauge; a linear term should be in f', i);
  end
  term = rmfield(term, {'gauge', 'C', 'c'});
end

function n = term_width(term, i)
  n = size(term.H, 1);
  if ~isempty(term.f)
    % An f of a wrong class is refused here, before others are blamed for their sizes.
    n = max(n, numel(read_vector(term.f, sprintf('f of objective %d', i), numel(term.f), 'variable')));
  end
  if n == 0 && isfield(term, 'gauge')
    n = gauge_map_width(term);
  end
end

function term = complete_term(term, i, n, each)
  owner = sprintf(' of objective %d', i);
  if ~isempty(term.H)
    term.H = read_matrix(term.H, ['H' owner]);
  end
  if isfield(term, 'gauge')
    term = read_gauge_map(term, owner, n);
  end
  if isempty(term.f)
    term.f = zeros(n, 1);
  else
    term.f = read_vector(term.f, ['f' owner], n, each);
  end
  if isempty(term.const)
    term.const = 0;
  elseif ~isa(term.const, 'double') || issparse(term.const)
    term.const = read_vector(term.const, ['const' owner], 1, 'objective');
  end
end
