team(ada, red).
team(bo, red).

% dif/2 waits until it can
% tell. Try \= in its place.
mate(X, Y) :-
    dif(X, Y),
    team(X, T), team(Y, T).

% ?- mate(ada, Who).
