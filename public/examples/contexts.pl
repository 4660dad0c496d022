% c_C is a term with a hole, so
% the rule applies at any depth.
simplify :: c_C(sum(s_A, 0, s_B))
    ==> c_C(sum(s_A, s_B)).

% ?- simplify :: f(sum(x, 0), g(sum(0, y))) ==> i_Term
