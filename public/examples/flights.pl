% Watch Prolog give up on riga, and
% backtrack to try paris.

% flight(From, To)
flight(oslo, riga).
flight(oslo, paris).
flight(paris, rome).
flight(paris, lima).

% A trip with one change.
trip(From, To) :-
    flight(From, Via),
    flight(Via, To).

/** <examples>
?- trip(oslo, Where).
?- trip(From, lima).
?- trip(paris, Where).
*/
