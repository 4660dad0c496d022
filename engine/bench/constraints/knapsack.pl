% Branch and bound: the most valuable load of fourteen things, under limits on weight and on room.
:- use_module(library(clpfd)).

top :-
    length(Taken, 14), Taken ins 0..1,
    scalar_product([12,7,11,8,9,6,14,5,13,10,4,15,3,9], Taken, #=<, 58),
    scalar_product([5,9,4,11,7,8,3,10,6,12,9,2,7,5], Taken, #=<, 47),
    scalar_product([24,13,23,15,16,11,25,10,22,21,9,26,7,17], Taken, #=, Value),
    once(labeling([max(Value)], Taken)), Value > 100.
