:- dynamic known/2.

known(0, 1).
known(1, 1).

% Ways to climb N stairs, one
% or two at a time.
ways(N, W) :- known(N, W), !.
ways(N, W) :-
    A is N - 1, ways(A, WA),
    B is N - 2, ways(B, WB),
    W is WA + WB,
    assertz(known(N, W)).

% ?- ways(4, W).
