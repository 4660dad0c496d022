lane(mill, ford) :- .
lane(ford, inn) :- .
lane(inn, mill) :- .
lane(ford, farm) :- .

on(X, X:XS) :- .
on(X, Y:XS) :- on(X, XS).

way(To, To, Seen, Seen) :- .
way(At, To, Seen, Way) :-
    lane(At, Next),
    not on(Next, Seen),
    way(Next, To, Next:Seen, Way).

-- ?- way(mill, farm, mill:nil, Way)?
