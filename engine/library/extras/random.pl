% Random numbers. They come from the run's seed.

%! random(-X)  X is a random float between 0 and 1.
random(X) :- X is random_float.

%! random(+Low, +High, -X)  X is random, at least Low and less than High. It is an integer if both are.
random(Low, High, X) :-
    ( integer(Low), integer(High) -> Low < High, X is Low + random(High - Low) ; X is Low + (High - Low) * random_float ).

%! random_between(+Low, +High, -N)  N is a random integer from Low to High, both included.
random_between(Low, High, N) :- Low =< High, N is Low + random(High - Low + 1).

%! maybe  Succeeds half of the time.
maybe :- maybe(0.5).

%! maybe(+Probability)  Succeeds with this probability.
maybe(Probability) :- random_float < Probability.

%! random_member(-Element, +List)  Element is picked from List at random.
random_member(X, List) :- random_select(X, List, _).

%! random_select(-Element, +List, -Rest)  Element is picked from List at random, and Rest has the others.
random_select(X, List, Rest) :- length(List, Length), random_between(1, Length, Index), nth1(Index, List, X, Rest).

%! random_permutation(+List, -Shuffled)  Shuffled has the elements of List in a random order.
random_permutation(List, Shuffled) :- with_random_keys(List, Pairs), keysort(Pairs, Sorted), pairs_values(Sorted, Shuffled).

with_random_keys([], []).
with_random_keys([X|Xs], [Key-X|Pairs]) :- random(Key), with_random_keys(Xs, Pairs).

%! randseq(+Count, +Max, -List)  List has Count different integers from 1 to Max, in a random order.
randseq(Count, Max, List) :- numlist(1, Max, All), random_permutation(All, Shuffled), length(List, Count), append(List, _, Shuffled).

%! randset(+Count, +Max, -Set)  Like randseq/3, but sorted.
randset(Count, Max, Set) :- randseq(Count, Max, List), sort(List, Set).

%! maybe(+K, +N)  Succeeds K times in N.
maybe(K, N) :- random(N) < K.

%! random_subseq(+List, -Taken, -Left)  Shares out the elements of List at random.
random_subseq([], [], []).
random_subseq([X|Xs], Taken, Left) :- ( maybe -> Taken = [X|Ts], Left = Ls ; Taken = Ts, Left = [X|Ls] ), random_subseq(Xs, Ts, Ls).

%! random_numlist(+Probability, +Low, +High, -List)  List has each integer from Low to High with this probability.
random_numlist(Probability, Low, High, List) :- findall(N, ( between(Low, High, N), maybe(Probability) ), List).
