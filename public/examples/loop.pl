total(Prices, Total) :-
    (   foreach(P, Prices),
        fromto(0, S0, S, Total)
    do  S is S0 + P
    ).

% ?- total([3, 5], T).
