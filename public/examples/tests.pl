% Tests run as you type. One fails here:
% click it to step through it, and mend
% the clause.

longest([Word], Word).
longest([A, B|Words], Word) :-
    atom_length(A, M),
    atom_length(B, N),
    ( M < N -> C = A ; C = B ),
    longest([C|Words], Word).

:- begin_tests(longest).

test(one, [W == fig, nondet]) :-
    longest([fig], W).
test(two, [W == melon, nondet]) :-
    longest([fig, melon], W).
test(none, fail) :-
    longest([], _).

:- end_tests(longest).

/** <examples>
?- longest([fig, melon], W).
?- run_tests(longest:one).
*/
