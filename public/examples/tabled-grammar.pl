% Subtraction groups to the left, so its
% natural grammar rule is left-recursive.
% With a table, it can be used as it is.

:- table expr//1.

expr(X - Y) --> expr(X), [minus], num(Y).
expr(X) --> num(X).

num(N) --> [N], { number(N) }.

/** <examples>
?- phrase(expr(E), [9,minus,4,minus,2]).
?- phrase(expr(E), [9,minus]).
*/
