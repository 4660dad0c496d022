% unify(?A, ?B): unification with segments.
unify(A, B) :- flat(A, X), flat(B, Y), unify_flat(X, Y).

unify_flat(X, Y) :- X == Y, !.
unify_flat(X, Y) :- ( var(X) ; var(Y) ), !, X = Y.
unify_flat(X, Y) :- run(X, V, Rest), Rest == [], !, ( Y = [] ; Y = [_|_] ), V = Y.
unify_flat(X, Y) :- run(Y, _, Rest), Rest == [], !, unify_flat(Y, X).
unify_flat(X, Y) :- run(X, V, Xs), run(Y, W, Ys), !,
    (   V == W
    ->  unify(Xs, Ys)
    ;   W = [^V, ^More], unify(Xs, [^More|Ys])
    ;   V = [^W, ^More], unify([^More|Xs], Ys), flat(More, Extra), Extra \== []
    ).
unify_flat(X, Y) :- run(X, V, Xs), !,
    (   V = [], unify(Xs, Y)
    ;   Y = [First|Ys], V = [First|More], unify([^More|Xs], Ys)
    ).
unify_flat(X, Y) :- run(Y, _, _), !, unify_flat(Y, X).
unify_flat(X, Y) :- X =.. [Name|Xs], Y =.. [Name|Ys], maplist(unify, Xs, Ys).

% run(+List, -Segment, -Rest): List starts with a segment.
run([First|Rest], Segment, Rest) :- nonvar(First), First = ^Segment.

% flat(?Term, -Flat): Flat has no bound segment.
flat(Term, Term) :- \+ compound(Term), !.
flat(Term, Flat) :- run(Term, Segment, Rest), nonvar(Segment), !,
    (   Segment = [First|More]
    ->  flat([First, ^More|Rest], Flat)
    ;   Segment = [], flat(Rest, Flat)
    ).
flat(Term, Flat) :- Term =.. [Name|Parts], maplist(flat, Parts, Flats), Flat =.. [Name|Flats].

% call_flat(:Goal): calls a built-in with flat arguments.
call_flat(Goal) :- flat(Goal, Flat), call(Flat).
