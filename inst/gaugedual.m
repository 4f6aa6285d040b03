function dual = gaugedual(g, varargin)
  % GAUGEDUAL  The dual, or polar, of a gauge.
  %
  %   dual = gaugedual(g)
  %
  %   DUAL is the gauge whose value at u is the largest u'*z with gaugeval(g, z) <= 1. So
  %   u'*z <= gaugeval(dual, u) * gaugeval(g, z), and the dual of DUAL is G again. G is a result
  %   of GAUGE, or a number p for the p-norm. DUAL can be used wherever a gauge can.
  %
  %   Example: the dual of the 3-norm is the 1.5-norm.
  %     gaugeval(gaugedual(3), [1; 1])
  %
  %   See also GAUGE, GAUGEVAL, GAUGEPROG.
  require_arguments(nargin, {'g'});
  dual = dual_record(read_gauge(g, 'g', []));
end

%!demo
%! % The unit ball of a triangle's gauge, and that of its dual
%! g = gauge('vertices', [1 0; -1 1; -1 -1]);
%! angles = linspace(0, 2 * pi, 361);
%! Z = [cos(angles); sin(angles)];
%! ball = Z ./ gaugeval(g, Z);
%! polar_ball = Z ./ gaugeval(gaugedual(g), Z);
%! plot(ball(1, :), ball(2, :), polar_ball(1, :), polar_ball(2, :));
%! axis('equal');
