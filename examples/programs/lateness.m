% An objective on orders, for Octave or MATLAB: the weighted lateness of ten jobs on one machine.
duration = [4 7 2 9 5 3 8 6 1 5];
due = [10 12 8 30 20 6 40 25 4 18];
weight = [3 1 4 2 5 2 1 3 2 4];

answered = false;
while true
  % Unlike fgetl, input does not wait for the line after this one. It fails when obbo is done.
  try
    line = input('', 's');
  catch failure
    if answered
      break
    end
    rethrow(failure); % input does not work here at all
  end
  answered = true;
  order = sscanf(line, '%d')' + 1; % obbo counts from 0
  if isempty(order)
    break
  end
  late = max(0, cumsum(duration(order)) - due(order));
  fprintf('%.17g\n', sum(weight(order) .* late));
  if exist('OCTAVE_VERSION', 'builtin')
    fflush(stdout);
  end
end
