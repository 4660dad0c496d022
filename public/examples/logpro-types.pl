-- A type inferencer. G |- E :: T says that
-- E has type T where G gives the types of
-- names. F[A] applies F to A. Without the
-- occurs check, the last would get a type.

#infix1 |-
#infix2 ::
#infix3 ->

G |- N :: int :- num(N).
G |- X :: T :- atom(X), find(X, G, T).
G |- fn(X, Body) :: A -> B :-
    {X, A} : G |- Body :: B.
G |- F[E] :: B :-
    G |- F :: A -> B,
    G |- E :: A.

find(X, {X, T} : G, U) :- !, T = U.
find(X, Other : G, T) :- find(X, G, T).

X = X.

nil |- fn(x, x)[3] :: T?
nil |- fn(f, fn(x, f[f[x]])) :: T?
nil |- fn(x, x[x]) :: T?
