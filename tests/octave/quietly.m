function varargout = quietly(fun, varargin)
  % QUIETLY  FUN(VARARGIN{:}), which must not warn. LASTWARN cannot tell that: in newer versions of
  %   Octave it also keeps warnings that are off.
  varargout = cell(1, nargout);
  said = evalc('[varargout{:}] = fun(varargin{:});');
  % Some builds of Octave remark on their own image library.
  assert(isempty(regexp(said, 'warning: (?!your version of GraphicsMagick)', 'once')), 'there was a warning:\n%s', said);
end
