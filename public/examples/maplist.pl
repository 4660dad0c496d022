% A goal can be passed as an argument, and
% call/N adds the arguments that it lacks.
% Watch scale(2) become scale(2, 3, Y) in
% the tree. The library's maplist, include
% and foldl work in the same way.

each(_, [], []).
each(Goal, [X|Xs], [Y|Ys]) :-
    call(Goal, X, Y),
    each(Goal, Xs, Ys).

scale(By, X, Y) :- Y is By * X.

big(X) :- X > 4.

/** <examples>
?- each(scale(2), [3, 5], Ys).
?- maplist(scale(10), [1, 2], Ys).
?- include(big, [7, 1, 5], Big).
?- foldl(scale, [2, 3, 4], 1, Product).
*/
