function beyond_limits(folder)
% BEYOND_LIMITS  Make calls that exceed each stated limit; each must be refused with that limit.
%   limits.tst runs this in an Octave whose memory and time are capped. Files go into FOLDER.
  two = struct('objective', eye(2), 'lb', 0, 'ub', 1);
  with = @(varargin) setfield(two, varargin{:});
  fun = @(x) [x(1); -x(1)];
  [long, tall, wide] = deal(1:1e12, sparse(1e12, 2), sparse(1e5, 1e5));
  many = struct('objective', ones(101, 2), 'lb', 0);
  nested = @(part) setfield(gauge('max', 1, 2), 'parts', part);
  [deep, broad] = deal(gauge('norm', 2));
  for level = 1:1e5
    deep = struct('version', 1, 'kind', 'max', 'parts', {{deep}});
  end
  for level = 1:60
    broad = nested({broad, broad});
  end
  large = fullfile(folder, 'large.mps');
  vlp = @(counts, varargin) read_text(folder, ['p vlp min ' counts "\n" varargin{:} "e\n"]);
  padding = ['c ' repmat('.', 1, 2e5) "\n"];
  assert(system(sprintf('dd if=/dev/null of="%s" bs=1 seek=%d 2>/dev/null', large, 2^30 + 1)), 0);
  calls = {
    'Points.*10000000',      @() paretofront(two, 'Points', 1e12)
    'MaxPoints.*10000000',   @() paretofront(two, 'MaxPoints', 1e12)
    'Threads.*256',          @() paretosweep(two, [1 1], 'Threads', 1e6)
    'Starts.*1000000',       @() paretofront(fun, 1, 'Starts', 1e12)
    'nvars.*100000000',      @() paretofront(fun, 1e12)
    'nvars.*100000000',      @() paretosearch(fun, 1e12)
    'nvars.*100000000',      @() leastinfeasible(struct('nvars', 1e12))
    'ParetoSetSize',         @() paretosearch(fun, 1, [], [], [], [], 0, 1, [], struct('ParetoSetSize', 1e12))
    'objective.*100000000',  @() paretofront(struct('objective', tall))
    '100000000',             @() paretofront(struct('objective', {{long}}))
    'objectives.*100\D',     @() paretofront(many)
    'objectives.*10000\D',   @() paretofront(@(x) x * (1:1e5), 1)
    'objective.*100000000',  @() paretosweep(struct('objective', wide), 1)
    'Aineq.*100000000',      @() paretofront(setfield(with('Aineq', tall), 'bineq', long))
    'F0.*2000',              @() paretofront(with('psd', struct('F0', wide)))
    'F .*2000',              @() paretofront(with('psd', struct('F', sparse(1e8, 2))))
    'cone.*10000',           @() paretofront(with('cone', struct('dual', ones(2, 1e6))))
    'cone.*10000',           @() paretofront(struct('objective', eye(20), 'cone', struct('dual', 1 + sin((1:20)' * (1:200)))))
    'W.*100000000',          @() paretosweep(two, tall)
    'target.*100000000',     @() goalprog(two, tall)
    'x0.*100000000',         @() paretodescent(fun, long)
    'x0.*100000000',         @() fminimax(fun, long)
    'sites.*100000000',      @() facilitylocation(tall)
    'Z.*100000000',          @() gaugeval(2, wide)
    'C.*100000000',          @() gaugeprog(2, tall)
    '100000000',             @() setdistance(long, long)
    'F.*100000000',          @() paretofilter(tall)
    'F.*1000\D',             @() hypervolume(ones(1, 1001), ones(1, 1001))
    'levels.*100000000',     @() paretointerp([0; 1], eye(2), [], 1, long)
    'values.*1000000',       @() paretostudy(@(v) two, long)
    'grid.*1000000',         @() paretostudy(@(v) two, struct('a', 1:1e4, 'b', 1:1e4))
    'Workers.*1024',         @() paretostudy(@(v) two, 1, 'Workers', 1e6)
    'sizes.*1e9',            @() gauge('composite', 1, {2}, 1e12)
    '100 deep',              @() gaugeval(deep, 1)
    '100 deep',              @() gaugedual(deep)
    '100 deep',              @() gauge('max', deep)
    '100 deep',              @() paretofront(with('balls', struct('gauge', deep)))
    '100 deep',              @() facilitylocation(eye(2), 'Gauge', {deep, deep})
    '100 deep',              @() paretodescent(fun, 1, 'Gauge', deep)
    '200000 gauges',         @() gaugeval(broad, 1)
    'repeat a part',         @() nest(folder, @(g) gauge('skewed', gauge('composite', Inf, {g}, ones(1, 1001)), ...
                                                    ones(1001, 1), 0))
    '200000 gauges',         @() facilitylocation(eye(2), 'Gauge', {broad, broad})
    '100 deep',              @() nest(folder, @(g) gauge('max', g, 1))
    '100 deep',              @() nest(folder, @(g) gaugedual(gauge('composite', 2, {g}, 1)))
    'c .*100000000',         @() gauge('skewed', 2, [], long)
    'target.*100000000',     @() goalprog(two, wide)
    'Weight.*100000000',     @() goalprog(two, [0 0], 'Weight', wide)
    'F.*100000000',          @() paretoselect(zeros(0, 1e12))
    'Color',                 @() paretoplot(eye(2), 'Color', long)
    '64 deep',               @() paretostudy(@(v) deep, 1, 'Checkpoint', folder)
    '100000000',             @() vlp('1 1000000000000 0 2 0')
    'file of this size',     @() vlp('1 10000000 0 2 0')
    '1000\D',                @() vlp('1 1 0 1001 0')
    '100000000',             @() vlp('1 200000 0 1000 0', padding)
    '1000\D',                @() read_text(folder, ["ROWS\n" sprintf(' N f%d\n', 1:1001) "COLUMNS\n x f1 1\nENDATA\n"])
    '1073741824',            @() paretoread(large)};
  for call = calls'
    try
      call{2}();
      printf('%s: accepted\n', func2str(call{2}));
    catch failure
      if ~strncmp(failure.identifier, 'multicriteria:', 14) || isempty(regexp([failure.message ' '], call{1}))
        printf('%s: %s\n', func2str(call{2}), failure.message);
      end
    end
    fflush(stdout);
  end
  printf('all were tried');
  fflush(stdout);
  % Octave frees nested values by recursion, so the levels must go one at a time.
  clear('calls', 'call');
  while isfield(deep, 'parts') && ~isempty(deep.parts)
    deep = deep.parts{1};
  end
end

function read_text(folder, text)
  file = fullfile(folder, 'problem.txt');
  id = fopen(file, 'w');
  fputs(id, text);
  fclose(id);
  paretoread(file);
end

function nest(folder, wrap)
  % What was built up to the refusal can still be shown, saved, used and cleared.
  g = 2;
  unwind_protect
    for level = 1:1e5
      g = wrap(g);
    end
  unwind_protect_cleanup
    evalc('g');
    for format = {'-text', '-v7'}
      save(format{1}, fullfile(folder, 'gauge'), 'g');
      assert(gaugeval(load(fullfile(folder, 'gauge')).g, -3), 3, 1e-8);
    end
  end_unwind_protect
end
