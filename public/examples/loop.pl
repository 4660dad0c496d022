% A do-loop is a recursion that needs no
% name. foreach walks a list, and fromto
% hands a value from each turn to the next.
% A variable from outside the loop must be
% let in with param.

total(Prices, Total) :-
    (   foreach(P, Prices),
        fromto(0, S0, S, Total)
    do  S is S0 + P
    ).

multiples(N, Count, List) :-
    (   for(I, 1, Count),
        foreach(M, List),
        param(N)
    do  M is I * N
    ).

/** <examples>
?- total([3, 5], T).
?- multiples(7, 4, List).
*/
