-- An evaluator, written as semantic rules.
-- [| E |] Env ==> V says that E has the
-- value V in Env. A function's value keeps
-- the Env in which it was made.

#infix1 ==>
#infix5 +
#infix6 *

[| N |] Env ==> N :- num(N).
[| X |] Env ==> V :-
    atom(X), value(X, Env, V).
[| A + B |] Env ==> V :-
    [| A |] Env ==> U, [| B |] Env ==> W,
    sum(U, W, V).
[| A * B |] Env ==> V :-
    [| A |] Env ==> U, [| B |] Env ==> W,
    prod(U, W, V).
[| fn(X, B) |] Env ==> {X, B, Env}.
[| F[A] |] Env ==> V :-
    [| F |] Env ==> {X, B, Own},
    [| A |] Env ==> U,
    [| B |] (X = U : Own) ==> V.

value(X, X = V : Env, V) :- !.
value(X, Other : Env, V) :-
    value(X, Env, V).

[| 2 * 3 + 1 |] nil ==> V?
[| fn(x, x * x)[n] |] (n = 4 : nil) ==> V?
[| y + 1 |] nil ==> V?
