% A red cut stands in for a test, so the
% program is wrong without it. Even with
% it, the second query wrongly succeeds:
% the head of clause 1 does not unify, and
% the cut is never reached. safe_fare/2
% binds its result after the cut.

fare(Age, half) :- Age < 16, !.
fare(_, full).

safe_fare(Age, F) :- Age < 16, !, F = half.
safe_fare(_, full).

/** <examples>
?- fare(10, Fare).
?- fare(10, full).
?- safe_fare(10, full).
*/
