-- A rewriting system for logic. One step
-- uses a law at the top of a formula, or
-- inside it by way of functor. Steps go on
-- until none is left.

#infix1 ~>
#infix3 or
#infix4 and
#prefix neg

neg neg P ~> P.
neg (P and Q) ~> neg P or neg Q.
neg (P or Q) ~> neg P and neg Q.

step(T, U) :- T ~> U.
step(T, U) :-
    functor(T, Name, Parts),
    inside(Parts, Changed),
    functor(U, Name, Changed).

inside(T : TS, U : TS) :- step(T, U).
inside(T : TS, T : US) :- inside(TS, US).

normal(T, N) :-
    step(T, U), !, show(U), normal(U, N).
normal(T, T).

normal(neg (p and neg q), N)?
step(neg neg p or neg neg q, U)?
