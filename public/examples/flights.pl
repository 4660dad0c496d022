% flight(From, To)
flight(oslo, riga).
flight(oslo, paris).
flight(paris, rome).
flight(paris, lima).

% A trip with one change.
trip(From, To) :-
    flight(From, Via),
    flight(Via, To).

% ?- trip(oslo, Where).
