function [survey, problem, options] = survey_front(problem, options)
  % SURVEY_FRONT  A coarse front of a problem from READ_NONLINEAR, as a supply of good starts.
  %   With one start, or above three objectives, it has only the ends and what the starts find.
  %   SURVEY has x and f (in minimised signs; a row a point), span, work and ending. The PROBLEM
  %   and OPTIONS that are returned account for the calls and the time that it took.
  coarse = options;
  [coarse.Points, coarse.Spacing, coarse.Tolerance, coarse.MaxPoints, coarse.reporter] = deal([]);
  coarse = local_settings(coarse, problem);
  [coarse.Points, coarse.Spacing, coarse.Tolerance, coarse.Convex] = deal([], Inf, Inf, false);
  coarse.EndsOnly = coarse.Starts == 1 || size(problem.criteria, 2) > 3;
  [coarse.KeepMemo, coarse.WarmStart] = deal(true);
  started = tic();
  [survey, problem] = front_to_scale(@local_front, problem, coarse);
  options.MaxTime = max(0, options.MaxTime - toc(started));
  f = survey.f;
  survey.span = [];
  if size(f, 1) > 1 && strcmp(survey.ending, 'solved')
    survey.span = max(max(f) - min(f), 1e-6 * max(abs(f)) / max(problem.roughness, 1))';
    survey.span(survey.span == 0) = 1;
    problem.unit = survey.unit;
  end
end
