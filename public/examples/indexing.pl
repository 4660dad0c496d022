% Prolog picks its candidate clauses by the
% first argument. With the list first, one
% clause fits and ChPSt stays empty. With
% the list second, each call pushes a
% choice point. Compare the two in the Cost
% view, and try All clauses under Settings.

tag([], _, []).
tag([X|Xs], T, [T-X|Ys]) :-
    tag(Xs, T, Ys).

slow_tag(T, [X|Xs], [T-X|Ys]) :-
    slow_tag(T, Xs, Ys).
slow_tag(_, [], []).

/** <examples>
?- tag([cap, mug], new, L).
?- slow_tag(new, [cap, mug], L).
*/
