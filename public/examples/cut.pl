% A cut keeps the first solution and drops
% the choices that led to it. Look for the
% struck-out stubs in the tree. Take the
% cut out, and compare the answers.

free(mon).
free(wed).
free(fri).

open(wed).
open(fri).

visit(Day) :-
    free(Day), open(Day), !.
visit(never).

/** <examples>
?- visit(Day).
?- visit(fri).
?- free(Day), open(Day).
*/
