% Ann and Bob share seats 1 and 2, so Cy
% must have 3. all_distinct sees that at
% once. all_different waits for a value.

:- use_module(library(clpfd)).

seats([Ann, Bob, Cy]) :-
    [Ann, Bob] ins 1..2,
    Cy in 1..3.

/** <examples>
?- seats([A,B,C]), all_distinct([A,B,C]).
?- seats([A,B,C]), all_different([A,B,C]).
?- seats(S), S ins 1..2, all_distinct(S).
*/
