% A context variable lets a PρLog rule
% apply at any depth. c_C matches a term
% with one hole in it, and each place for
% the hole is a branch of the tree. An f_
% variable matches the name of a term.

drop :: c_C(sum(s_A, 0, s_B))
    ==> c_C(sum(s_A, s_B)).

clean := first_one(nf(drop)).

/** <examples>
?- drop :: f(sum(0, sum(x, 0))) ==> i_T.
?- clean :: f(sum(0, sum(x, 0))) ==> i_T.
?- id :: f(g(x)) ==> c_C(f_F(x)).
*/
