free(mon).
free(wed).
free(fri).

open(wed).
open(fri).

% The cut keeps the first day
% that fits. Take it out, and
% compare the answers.
visit(Day) :-
    free(Day), open(Day), !.
visit(never).

% ?- visit(Day).
