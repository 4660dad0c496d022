% The mode min keeps only the least time
% for each pair of huts, so going round in
% a circle adds nothing to the table.

:- table walk(_, _, min).

walk(A, B, T) :- trail(A, B, T).
walk(A, C, T) :-
    walk(A, B, U),
    trail(B, C, V),
    T is U + V.

trail(base, peak, 9).
trail(base, lake, 2).
trail(lake, peak, 4).
trail(peak, base, 5).

/** <examples>
?- walk(base, Hut, Hours).
?- walk(peak, lake, Hours).
*/
