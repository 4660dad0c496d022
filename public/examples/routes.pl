% Press Run to see the whole search,
% or Step to watch it grow.

flight(oslo, riga).
flight(oslo, paris).
flight(paris, rome).
flight(paris, lima).

route(From, To) :-
    flight(From, To).
route(From, To) :-
    flight(From, Via),
    route(Via, To).

/** <examples>
?- route(oslo, To).
?- route(From, lima).
?- route(riga, oslo).
*/
