% Unification makes two terms equal by
% binding variables on both sides. Open the
% Unify view and follow it pair by pair.
% One clash undoes all of its bindings.

% A domino with two equal ends.
double(tile(N, N)).

% Two dominoes that can touch.
fits(tile(_, N), tile(N, _)).

/** <examples>
?- fits(tile(1, A), tile(B, 4)), B = 6.
?- double(tile(2, 5)).
?- tile(A, 3) = tile(5, B).
?- double(T), fits(tile(1, 2), T).
*/
