% One predicate both joins two lists and
% splits one. With only the whole list
% given, both clauses fit at each level,
% and each gives another split. With the
% front given, there is no choice at all.

% join(Front, Back, Whole)
join([], Ys, Ys).
join([X|Xs], Ys, [X|Zs]) :-
    join(Xs, Ys, Zs).

/** <examples>
?- join(A, B, [x, y]).
?- join([x, y], [z], Whole).
?- join(_, [Last], [x, y, z]).
*/
