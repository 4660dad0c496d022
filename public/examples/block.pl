% A blocked call waits until it knows
% enough. Watch the Waiting panel, and the
% step that wakes it.

:- block double(-, -).

double(Half, Whole) :-
    (   nonvar(Half)
    ->  Whole is Half * 2
    ;   Half is Whole // 2
    ).

/** <examples>
?- double(A, B), double(B, C), C = 12.
?- double(A, B), member(A, [1, 5]).
?- double(A, B).
*/
