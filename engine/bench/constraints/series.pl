% Reification: the series of 24 numbers in which number I says how often I occurs.
:- use_module(library(clpfd)).

is_equal(I, X, Truth) :- Truth #<==> X #= I.

counts([], _, _).
counts([Count|Counts], I, Series) :-
    maplist(is_equal(I), Series, Truths), sum(Truths, #=, Count), J is I+1, counts(Counts, J, Series).

top :- length(Series, 24), Series ins 0..23, sum(Series, #=, 24), counts(Series, 0, Series), once(label(Series)).
