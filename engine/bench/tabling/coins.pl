% Memoisation, with a minimum: the fewest coins for each sum up to 3,000.
:- table fewest(_, min).

fewest(0, 0).
fewest(Sum, N) :- member(Coin, [1,7,23,50]), Rest is Sum-Coin, Rest >= 0, fewest(Rest, M), N is M+1.

top :- abolish_all_tables, fewest(3000, N), N =:= 60.
