function varargout = quietly(fun, varargin)
  % QUIETLY  FUN(VARARGIN{:}), which must not warn. LASTWARN cannot tell that: in newer versions of
  %   Octave it also keeps warnings that are off.
  varargout = cell(1, nargout);
  said = evalc('[varargout{:}] = fun(varargin{:});');
  assert(isempty(strfind(said, 'warning: ')), 'there was a warning:\n%s', said);
end
