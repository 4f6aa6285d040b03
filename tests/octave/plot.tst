% What paretoplot draws, read back from the graphics objects.

%!function cleanup = fresh_figure()
%!  warning('off', 'Octave:gnuplot-graphics', 'local');
%!  graphics_toolkit('gnuplot');
%!  set(0, 'DefaultFigureVisible', 'off');
%!  figure();
%!  cleanup = onCleanup(@() close('all'));
%!endfunction

%!function points = drawn(handles, tag, number = 1)
%!  handle = handles(strcmp(get(handles, 'Tag'), tag))(number);
%!  points = [get(handle, 'XData')(:), get(handle, 'YData')(:), get(handle, 'ZData')(:)];
%!endfunction

%!test # a gap, a lone point, a ray, a mark, and a band on the better side
%! cleanup = fresh_figure();
%! fval = [0 0; 1 4; 2 5; 3 8; 4 10];
%! output = struct('simplices', [1 2; 4 5], 'error', 0.1, 'sense', {{'min', 'max'}}, ...
%!                 'names', {{'cost_a', 'gain'}}, 'directions', [4 1]);
%! h = paretoplot(fval, output, 'Mark', 2);
%! assert(get(h(1), 'Tag'), 'front');
%! assert(drawn(h, 'front'), [0 0; 1 4; NaN NaN; 3 8; 4 10]);
%! assert(drawn(h, 'points'), fval);
%! assert(drawn(h, 'band', 2), [3 8; 4 10; 3.6 11; 2.6 9], 1e-12);
%! assert(drawn(h, 'ray'), [4 10; 4 + 4 / 3, 10 + 1 / 3], 1e-12);
%! assert(drawn(h, 'mark'), [1 4]);
%! assert(get(get(gca(), 'XLabel'), {'String', 'Interpreter'}), {'cost_a', 'none'});
%! h = paretoplot(fval, output, 'Objectives', [2 1], 'Band', false, 'Color', 'r');
%! assert(drawn(h, 'front')(2, :), [4 1]);
%! assert({get(get(gca(), 'XLabel'), 'String'), get(h(1), 'Color')}, {'gain', [1 0 0]});
%! assert(isempty(findobj('Tag', 'band')));

%!test # the band holds the true front, sqrt(f1) + sqrt(f2) = sqrt(5)
%! cleanup = fresh_figure();
%! bowl = @(c) struct('H', 2 * eye(2), 'f', -2 * c, 'const', c' * c);
%! [~, fval, ~, output] = paretofront(struct('objective', {{bowl([0; 0]), bowl([2; 1])}}), 'Points', 4);
%! band = drawn(paretoplot(fval, output), 'band');
%! t = 0.005:0.01:1;
%! assert(all(inpolygon(5 * t .^ 2, 5 * (1 - t) .^ 2, band(:, 1), band(:, 2))));

%!test # hold, given axes, and the current ones
%! cleanup = fresh_figure();
%! [left, right] = deal(subplot(1, 2, 1), subplot(1, 2, 2));
%! old = paretoplot(left, eye(2));
%! first = paretoplot([1 2; Inf 0], 'Parent', left);
%! assert(~ishghandle(old) && gca() == right && isempty(get(right, 'Children')) && ~ishold(left));
%! assert(drawn(first, 'front'), [1 2; NaN NaN]);
%! hold(left, 'on');
%! second = paretoplot(left, zeros(0, 2), []);
%! assert(ishghandle(first) && ishold(left) && ~isequal(get(first, 'Color'), get(second, 'Color')));

%!test # one triangle cut into four: nine edges, and three in the dual
%! cleanup = fresh_figure();
%! fval = [2 0 0; 0 2 0; 0 0 2; 1 1 0; 0 1 1; 1 0 1];
%! output = struct('simplices', [1 4 6; 2 4 5; 3 5 6; 4 5 6]);
%! h = paretoplot(fval, output);
%! assert(get(h(1), {'Type', 'Vertices', 'Faces'}), {'patch', fval, output.simplices});
%! h = paretoplot(fval, output, 'Style', 'graph');
%! lengths = @(trace) (@(d) d(~isnan(d)))(sqrt(sumsq(diff(trace), 2)));
%! assert(lengths(drawn(h, 'front')), repmat(sqrt(3) / 2, 9, 1), 1e-12);
%! assert(lengths(drawn(h, 'dual')), [0.5; 0.5; 0.5], 1e-12);
%! assert(drawn(paretoplot(fval, output, 'Objectives', [3 1]), 'front'), fval(:, [3 1]));

%!test # parallel coordinates, whose scales stay while the axes are held
%! cleanup = fresh_figure();
%! output = struct('sense', {{'min', 'max', 'min', 'min'}});
%! h = paretoplot([0 10 5 1; 4 30 5 0], output, 'Names', {'a', 'b', 'c', 'd'});
%! assert(drawn(h, 'front')(:, 2)', [1 0 0.5 0 NaN 0 1 0.5 1 NaN]);
%! assert(get(gca(), 'XTickLabel')(:)', {'a', 'b', 'c', 'd'});
%! hold('on');
%! assert(drawn(paretoplot([1 15 5 2], output), 'front')(:, 2)', [0.75 0.25 0.5 -1 NaN]);

%!test # a study with a failed case, and paths
%! cleanup = fresh_figure();
%! warning('off', 'multicriteria:failedCases', 'local');
%! results = paretostudy(@(v) struct('objective', [1; -1], 'lb', 0, 'ub', v.cap), struct('cap', [1 NaN 2]), 'Tolerance', 0);
%! h = paretoplot(results, 'Mark', {1, [], 2});
%! assert(get(legend(), 'String')(:)', {'cap = 1', 'cap = 2'});
%! assert([drawn(h, 'front', 2); drawn(h, 'mark', 2)], [0 0; 2 -2; 2 -2], 1e-9);
%! h = paretoplot([1 3; 3 1], struct('history', {{[5 6; 2 4; 1 3], [3 1]}}));
%! assert(drawn(h, 'path'), [5 6; 2 4; 1 3; NaN NaN; 3 1; NaN NaN]);
%! assert(drawn(h, 'start'), [5 6; 3 1]);

%!test # a new Octave without a display
%! [folder, cleanup] = scratch_folder();
%! code = sprintf('cd %s; paretoplot(eye(2), ''File'', ''a; b.png''); paretoplot(eye(3), ''File'', ''c.svg''); disp(numel(get(0, ''Children'')))', folder);
%! [~, said] = system(['DISPLAY= ', octave_command(code), ' 2>&1']);
%! assert(regexprep(said, 'warning: your version of GraphicsMagick[^\n]*\n', ''), "0\n");
%! assert(fileread(fullfile(folder, 'a; b.png'))(2:4), 'PNG');
%! assert(regexp(fileread(fullfile(folder, 'c.svg')), 'objective 3'));

%!test
%! assert_refused('wrongValue', 'Mark holds 3', @paretoplot, eye(2), 'Mark', 3);
%! assert_refused('wrongValue', 'File', @paretoplot, eye(2), 'File', 'front.doc');
%! assert_refused('wrongValue', 'Color', @paretoplot, eye(2), 'Color', [2 0 0]);
%! assert_refused('wrongValue', 'graph', @paretoplot, eye(3), 'Style', 'graph');
%! assert_refused('wrongType', 'Parent', @paretoplot, eye(2), 'Parent', 0);
%! assert_refused('wrongType', 'paretostudy', @paretoplot, struct('objective', 1));
%! assert_refused('wrongSize', 'column', @paretoplot, []);
%! assert(isempty(get(0, 'Children')));
