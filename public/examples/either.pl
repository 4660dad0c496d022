% A disjunction makes a choice point inside
% a clause. It forks the tree just as two
% clauses would. Someone who passes both
% tests is an answer twice.

age(tom, 9).
age(eva, 70).

pass(eva).

rides_free(P) :-
    age(P, Age),
    (   Age < 12
    ;   Age >= 65
    ;   pass(P)
    ).

/** <examples>
?- rides_free(eva).
?- rides_free(Who).
*/
