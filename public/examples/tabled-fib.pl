% Each number is worked out once, and then
% read from its table. Run fib(12, F), and
% press What if to see it without tables.

:- table fib/2.

fib(1, 1).
fib(2, 1).
fib(N, F) :-
    N > 2,
    J is N - 1, fib(J, A),
    K is N - 2, fib(K, B),
    F is A + B.

/** <examples>
?- fib(4, F).
?- fib(12, F).
?- fib(100, F).
*/
