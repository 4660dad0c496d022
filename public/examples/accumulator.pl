% An accumulator carries the result so far,
% so no work waits for the way back. Run
% the first two queries with the Cost view
% open. Goal keeps its size in count/3, and
% grows with each digit in digits/2.

% How many digits has a number?
digits(N, 1) :- N < 10.
digits(N, D) :-
    N >= 10, M is N // 10,
    digits(M, D0),
    D is D0 + 1.

count(N, D, D) :- N < 10.
count(N, SoFar, D) :-
    N >= 10, M is N // 10,
    Next is SoFar + 1,
    count(M, Next, D).

/** <examples>
?- count(365, 1, D).
?- digits(365, D).
*/
