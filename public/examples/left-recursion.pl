road(a, b).
road(b, c).

% Clause 1 calls itself before
% it has moved at all.
% Mend it with this body:
% road(X, Y), route(Y, Z).
route(X, Z) :-
    route(X, Y), road(Y, Z).
route(X, Y) :- road(X, Y).

% ?- route(a, To).
