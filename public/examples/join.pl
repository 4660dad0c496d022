% join(Front, Back, Whole)
% It joins two lists, and it
% also splits one.
join([], Ys, Ys).
join([X|Xs], Ys, [X|Zs]) :-
    join(Xs, Ys, Zs).

% ?- join(A, B, [x, y]).
