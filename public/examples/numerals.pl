% Numbers that are built from terms can be
% added in any direction. Here z is zero,
% and s(N) is one more than N. The same two
% clauses add, subtract and halve, which
% is/2 cannot do.

add(z, N, N).
add(s(M), N, s(Sum)) :-
    add(M, N, Sum).

/** <examples>
?- add(s(s(z)), s(z), Sum).
?- add(s(z), Rest, s(s(s(z)))).
?- add(Half, Half, s(s(z))).
*/
