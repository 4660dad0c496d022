% Iterative deepening finds answers that
% lie beyond an endless branch. Each round
% searches one level deeper than the last.
% It finds both answers and then searches
% on, while Depth first, under Settings,
% finds none.

road(a, b).
road(b, c).

route(X, Z) :-
    route(X, Y), road(Y, Z).
route(X, Y) :- road(X, Y).

/** <examples>
?- route(a, To).
?- route(From, c).
*/
