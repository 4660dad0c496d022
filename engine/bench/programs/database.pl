% assert and retract: a sieve of primes, and a counter.
:- dynamic(candidate/1).
:- dynamic(count/1).

strike(N, _, Max) :- N > Max, !.
strike(N, Step, Max) :- ( retract(candidate(N)) -> true ; true ), M is N + Step, strike(M, Step, Max).

sieve(Max) :- retract(candidate(P)), !, retract(count(C)), D is C + 1, assertz(count(D)), strike(P, P, Max), sieve(Max).
sieve(_).

top :-
    retractall(count(_)), assertz(count(0)),
    forall(between(2, 1000, N), assertz(candidate(N))),
    sieve(1000), count(168).
