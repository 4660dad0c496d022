-- In Logpro, not takes only a formula with
-- no unbound variable. Here it keeps the
-- walk away from places already seen, and
-- lane has bound Next in time. The last
-- query breaks the rule on purpose.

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

/** <examples>
?- way(mill, farm, mill:nil, Way).
?- not lane(farm, mill).
?- not lane(farm, Next).
*/
