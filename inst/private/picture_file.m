function picture = picture_file(file)
  % PICTURE_FILE  The option File as a struct: name, ending, and the device for PRINT; [] for none.
  picture = [];
  if isempty(file)
    return
  end
  file = read_text(file, 'File', 'the name of a file');
  [~, ~, ending] = fileparts(file);
  devices = {'.png', '-dpng'; '.jpg', '-djpeg'; '.jpeg', '-djpeg'; '.svg', '-dsvg'; '.pdf', '-dpdf'; '.eps', '-depsc'};
  row = find(strcmpi(ending, devices(:, 1)));
  if isempty(row)
    refuse('wrongValue', 'File is %s, but should end in one of %s', describe(file), strjoin(devices(:, 1)', ', '));
  end
  picture = struct('name', file, 'ending', devices{row, 1}, 'device', devices{row, 2});
end
