% Each queen that is placed takes squares
% from the others. Press What if to set this
% search beside generate and test.

:- use_module(library(clpfd)).
:- use_rendering(chess).

queens(N, Board) :-
    length(Board, N),
    Board ins 1..N,
    safe(Board),
    label(Board).

safe([]).
safe([Q|Qs]) :- apart(Qs, Q, 1), safe(Qs).

% R stands Gap rows below Q.
apart([], _, _).
apart([R|Rs], Q, Gap) :-
    Q #\= R,
    abs(Q - R) #\= Gap,
    Next is Gap + 1,
    apart(Rs, Q, Next).

/** <examples>
?- queens(4, Board).
?- once(queens(14, Board)).
*/
