% With #= in place of is, arithmetic works
% in every direction: the same clauses find
% a factorial, or the number that has it.

:- use_module(library(clpfd)).

fact(0, 1).
fact(N, F) :-
    N #> 0,
    M #= N - 1,
    F #= N * Rest,
    Rest #> 0,
    fact(M, Rest).

/** <examples>
?- fact(N, 6).
?- fact(4, F).
?- fact(N, 7).
?- X in 1..5, Y in 1..5, X #> Y + 2.
*/
