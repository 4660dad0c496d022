% A program can add clauses while it runs,
% and so remember its results. Watch the
% Database panel grow. The second call of
% ways(2, W) is answered from it at once.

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

/** <examples>
?- ways(4, W).
?- ways(30, W).
?- ways(3, _), known(N, W).
*/
