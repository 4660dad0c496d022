% Datalog: the pairs of one generation in a binary tree.
:- table level/2.

level(X, X) :- between(1, 255, X).
level(X, Y) :- level(P, Q), child(P, X), child(Q, Y).

child(P, C) :- P < 128, ( C is 2*P ; C is 2*P+1 ).

top :- abolish_all_tables, findall(X, level(X, _), Xs), length(Xs, 21845).
