% findall, setof and sorting: questions about the divisors of the numbers up to 60.
divides(D, N) :- between(1, 60, N), between(1, N, D), N mod D =:= 0.

weight(N-Ds, W-N) :- foldl(plus_, Ds, 0, W).
plus_(A, B, C) :- C is A + B.

top :-
    findall(N-Ds, bagof(D, divides(D, N), Ds), Table), maplist(weight, Table, Weights),
    keysort(Weights, Sorted), last(Sorted, 168-60),
    setof(W, N^member(W-N, Sorted), [1,3|_]).
