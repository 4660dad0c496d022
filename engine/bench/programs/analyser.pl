% A type checker by unification, a meta-interpreter, and a fixed point over sorted sets.
:- op(200, yfx, @).

type(v(X), Env, T) :- memberchk(X-Scheme, Env), instance_of(Scheme, T).
type(fun(X, B), Env, (S -> T)) :- type(B, [X-mono(S)|Env], T).
type(F @ A, Env, T) :- type(F, Env, (S -> T)), type(A, Env, R), unify_with_occurs_check(R, S).
type(let(X, A, B), Env, T) :- type(A, Env, S), type(B, [X-poly(Env, S)|Env], T).

instance_of(mono(T), T).
instance_of(poly(Env, S), T) :- copy_term(Env-S, Env-T).

:- dynamic(add/3).
add(z, N, N).
add(s(M), N, s(K)) :- add(M, N, K).
:- dynamic(times/3).
times(z, _, z).
times(s(M), N, K) :- times(M, N, J), add(N, J, K).

solve(true) :- !.
solve((A, B)) :- !, solve(A), solve(B).
solve(G) :- clause(G, B), solve(B).

% node(Name, Defines, Uses, Successors)
node(1, [a], [], [2]).       node(2, [b], [a], [3]).     node(3, [c], [b,c], [4,6]).
node(4, [a], [b], [5]).      node(5, [d], [a,e], [2,7]). node(6, [e], [c,f], [3,7]).
node(7, [f], [d], [8,1]).    node(8, [], [c,g], []).

live_in(Live, N-_, N-In) :-
    node(N, Defines, Uses, Next),
    findall(X, (member(M, Next), member(M-Xs, Live), member(X, Xs), \+ memberchk(X, Defines)), Out),
    append(Uses, Out, All), sort(All, In).

fixed(Live0, Live) :- maplist(live_in(Live0), Live0, Live1), ( Live1 == Live0 -> Live = Live0 ; fixed(Live1, Live) ).

top :-
    type(let(k, fun(x, fun(y, v(x))), let(s, fun(f, fun(g, fun(x, v(f) @ v(x) @ (v(g) @ v(x))))),
        let(i, v(s) @ v(k) @ v(k), v(s) @ (v(k) @ v(i)) @ (v(i) @ v(i))))), [], (_ -> _)),
    Six = s(s(s(s(s(s(z)))))), solve((times(Six, Six, N), times(Six, N, _))), !,
    findall(M-[], node(M, _, _, _), Start), fixed(Start, [1-[c,d,e,f,g]|_]).
