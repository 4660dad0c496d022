% Queens are placed one row at a time, so
% that none attacks another. Three do not
% fit on their board, and the tree shows
% every attempt failing. Four do, in two
% ways.

% queens(FreeColumns, Placed, Board)
queens([], Board, Board).
queens([C|Cs], Placed, Board) :-
    select(Q, [C|Cs], Free),
    safe(Placed, Q, 1),
    queens(Free, [Q|Placed], Board).

% No diagonal is shared.
safe([], _, _).
safe([P|Ps], Q, Gap) :-
    abs(P - Q) =\= Gap,
    Next is Gap + 1,
    safe(Ps, Q, Next).

/** <examples>
?- queens([1, 2, 3], [], Board).
?- queens([1, 2, 3, 4], [], Board).
*/
