% Backtracking over partly known terms: a magic square, and who sits where at a table.
pick(X, [X|Xs], Xs).
pick(X, [Y|Xs], [Y|Ys]) :- pick(X, Xs, Ys).

line(A, B, C, Left0, Left) :- pick(A, Left0, L1), pick(B, L1, L2), pick(C, L2, Left), A + B + C =:= 15.

magic([A,B,C,D,E,F,G,H,I]) :-
    line(A, B, C, [1,2,3,4,5,6,7,8,9], L1), line(D, E, F, L1, L2), line(G, H, I, L2, []),
    A + D + G =:= 15, B + E + H =:= 15, A + E + I =:= 15, C + E + G =:= 15.

seated(P, [P|_]).
seated(P, [_|Ps]) :- seated(P, Ps).

before(P, Q, [P|Ps]) :- seated(Q, Ps).
before(P, Q, [_|Ps]) :- before(P, Q, Ps).

table(T) :-
    T = [g(_,_,_), g(_,_,_), g(_,_,_), g(_,_,_), g(_,_,_), g(_,_,_)],
    before(g(owl,_,_), g(_,soup,_), T), before(g(_,_,hat), g(elk,pie,_), T), seated(g(yak,_,cape), T),
    before(g(_,soup,_), g(_,rice,hat), T), before(g(elk,_,_), g(yak,_,_), T),
    before(g(ant,_,_), g(owl,figs,_), T).

top :- findall(S, magic(S), [_,_,_,_,_,_,_,_]), findall(T, table(T), [_|_]).
