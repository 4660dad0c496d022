% The trams run in a circle, and the rule
% is left-recursive. A table copes with
% both. Step, and watch it fill in rounds.

:- table reach/2.

reach(A, C) :- reach(A, B), tram(B, C).
reach(A, B) :- tram(A, B).

tram(zoo, park).
tram(park, dock).
tram(dock, zoo).

/** <examples>
?- reach(zoo, Stop).
?- reach(dock, park).
?- tnot(reach(zoo, moon)).
*/
