% A clause that calls itself first never
% gets anywhere. Goal grows at each level,
% and no road is ever looked at. The
% mistake is on purpose: mend clause 1 with
% the body road(X, Y), route(Y, Z).

road(a, b).
road(b, c).

route(X, Z) :-
    route(X, Y), road(Y, Z).
route(X, Y) :- road(X, Y).

/** <examples>
?- route(a, To).
?- road(a, Via), road(Via, To).
*/
