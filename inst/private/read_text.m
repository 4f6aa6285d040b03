function text = read_text(text, name, what)
  % READ_TEXT  A string that is not empty. WHAT says what it should be, in errors.
  if isa(text, 'string')
    text = char(text);
  end
  if ~(ischar(text) && isrow(text) && ~isempty(text) && all(text ~= 0))
    refuse('wrongType', '%s is %s, but should be %s', name, describe(text), what);
  end
end
