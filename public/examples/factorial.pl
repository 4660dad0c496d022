% A recursion can leave work to do on the
% way back. Watch Goal grow on the way
% down, as the multiplications wait, and
% then shrink. The Cost view plots its
% size.

factorial(0, 1).
factorial(N, F) :-
    N > 0,
    M is N - 1,
    factorial(M, G),
    F is N * G.

/** <examples>
?- factorial(3, F).
?- factorial(25, F).
?- factorial(3, 7).
*/
