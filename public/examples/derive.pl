% A formula is a term, so its derivative
% can be found by matching. There is a
% clause for each rule of calculus, and the
% Proof view shows which were used. The
% result is right, but not simplified.

% slope(Formula, Derivative), in t.
slope(t, 1).
slope(N, 0) :- number(N).
slope(F + G, DF + DG) :-
    slope(F, DF), slope(G, DG).
slope(F * G, DF * G + F * DG) :-
    slope(F, DF), slope(G, DG).
slope(sin(F), cos(F) * DF) :-
    slope(F, DF).
slope(exp(F), exp(F) * DF) :-
    slope(F, DF).

/** <examples>
?- slope(3 * t, D).
?- slope(sin(t * t), D).
?- slope(exp(2 * t) + 1, D).
*/
