% Rewriting with functor/3 and arg/3 over a table of rules, then a tableau proof of the result.
rule(implies(A, B), or(not(A), B)).
rule(iff(A, B), and(implies(A, B), implies(B, A))).
rule(xor(A, B), not(iff(A, B))).
rule(nand(A, B), not(and(A, B))).
rule(nor(A, B), not(or(A, B))).
rule(not(not(A)), A).
rule(not(and(A, B)), or(not(A), not(B))).
rule(not(or(A, B)), and(not(A), not(B))).

normal(T, T) :- atomic(T), !.
normal(T, N) :-
    functor(T, F, K), functor(U, F, K), normal_arguments(K, T, U),
    ( rule(U, V) -> normal(V, N) ; N = U ).

normal_arguments(0, _, _) :- !.
normal_arguments(K, T, U) :- arg(K, T, A), arg(K, U, B), normal(A, B), J is K - 1, normal_arguments(J, T, U).

closed([and(A, B)|Fs], Seen) :- !, closed([A, B|Fs], Seen).
closed([or(A, B)|Fs], Seen) :- !, closed([A|Fs], Seen), closed([B|Fs], Seen).
closed([L|_], Seen) :- ( L = not(P) -> true ; P = not(L) ), member(Q, Seen), Q == P, !.
closed([L|Fs], Seen) :- closed(Fs, [L|Seen]).

theorem(F) :- normal(not(F), N), closed([N], []).

top :-
    theorem(iff(xor(a, xor(b, c)), xor(xor(a, b), c))),
    theorem(implies(and(implies(p, q), and(implies(q, r), nand(r, s))), nor(and(p, s), and(q, not(r))))),
    \+ theorem(iff(nand(a, b), nor(a, b))).
