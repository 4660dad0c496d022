% dif/2 waits until it can tell whether two
% terms differ. It fails at the step that
% makes them equal, however much later that
% is. Try \= in its place, and the answer
% is lost.

team(ada, red).
team(bo, red).

mate(X, Y) :-
    dif(X, Y),
    team(X, T), team(Y, T).

/** <examples>
?- mate(ada, Who).
?- mate(X, Y).
?- dif(X, ada).
*/
