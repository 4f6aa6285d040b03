function name = public_caller()
  % PUBLIC_CALLER  The name of the innermost public function of the package that is running.
  home = regexprep(mfilename('fullpath'), 'private.public_caller$', '');
  frames = dbstack('-completenames');
  files = {frames.file};
  names = regexprep(files, '^.*[/\\]|\.m$', '');
  is_compat = strcmp(files, strcat([home 'compat' filesep()], names, '.m'));
  is_passed_on = strcmp(names, 'matlabcall') & [is_compat(2:end), false];
  names = [names(is_compat | (strcmp(files, strcat(home, names, '.m')) & ~is_passed_on)), {'multicriteria'}];
  name = names{1};
end
