% List cells: naive reverse.
glue([], Ys, Ys).
glue([X|Xs], Ys, [X|Zs]) :- glue(Xs, Ys, Zs).

flip([], []).
flip([X|Xs], Ys) :- flip(Xs, Zs), glue(Zs, [X], Ys).

top :- numlist(1, 60, Xs), flip(Xs, [60|_]).
