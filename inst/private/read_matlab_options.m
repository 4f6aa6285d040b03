function options = read_matlab_options(solver, record, pairs)
  % READ_MATLAB_OPTIONS  Every option of MATLAB_OPTION_TABLE, from the struct RECORD or [], and then
  %   the cell of names and values PAIRS. Old names work too. RECORD may hold options of other
  %   solvers, as one from optimset does.
  table = matlab_option_table(solver);
  renamed = matlab_renamed_options();
  if isstruct(record) && isscalar(record)
    if isfield(record, 'SolverName') && ischar(record.SolverName) && ~strcmp(record.SolverName, solver)
      record = rmfield(record, setdiff(fieldnames(record), [table.names'; renamed(:)]));
    end
    fields = [fieldnames(record), struct2cell(record)]';
    is_idle = cellfun('isempty', fields(2, :)) | strcmp(fields(1, :), 'SolverName') ...
              | (ismember(fields(1, :), renamed(:)) ...
                 & ~ismember(fields(1, :), renamed(ismember(renamed(:, 1), table.names), :)));
    pairs = [reshape(fields(:, ~is_idle), 1, []), pairs];
  elseif ~isempty(record)
    refuse('wrongType', 'options is %s, but should be a struct from optimoptions or optimset', ...
           describe(record));
  end
  options = read_options(table, [{[]}, pairs]);
end
