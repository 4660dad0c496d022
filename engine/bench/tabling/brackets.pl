% An ambiguous grammar with double recursion, on a list.
:- table balanced//0.

balanced --> balanced, balanced.
balanced --> [l], balanced, [r].
balanced --> [l,r].

top :-
    abolish_all_tables,
    findall(Token, (between(1, 40, _), member(Token, [l,l,r,r,l,r])), Tokens),
    phrase(balanced, Tokens).
