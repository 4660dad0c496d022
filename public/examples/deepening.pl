road(a, b).
road(b, c).

% Depth first, clause 1 calls
% itself for ever. Settings
% has the two search rules.
route(X, Z) :-
    route(X, Y), road(Y, Z).
route(X, Y) :- road(X, Y).

% ?- route(a, To).
