% Calls and small integers: Ackermann's function, Fibonacci numbers and a counting loop.
ack(0, N, R) :- !, R is N + 1.
ack(M, 0, R) :- !, K is M - 1, ack(K, 1, R).
ack(M, N, R) :- L is N - 1, ack(M, L, S), K is M - 1, ack(K, S, R).

fib(N, N) :- N < 2.
fib(N, F) :- N >= 2, A is N - 1, B is N - 2, fib(A, P), fib(B, Q), F is P + Q.

hail(N, Steps0, Steps) :-
    (   N =:= 1 -> Steps = Steps0
    ;   ( N mod 2 =:= 0 -> M is N // 2 ; M is 3 * N + 1 ),
        Steps1 is Steps0 + 1,
        hail(M, Steps1, Steps)
    ).

top :- ack(2, 30, 63), fib(16, 987), hail(6171, 0, 261).
