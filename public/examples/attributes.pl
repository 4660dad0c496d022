% An attribute is a note on a variable.
% When the variable is bound, the hook of
% the note's module must agree.

even(X) :- put_attr(X, even, yes).

even:attr_unify_hook(yes, Value) :-
    (   var(Value)
    ->  even(Value)
    ;   Value mod 2 =:= 0
    ).

/** <examples>
?- even(X), member(X, [3, 4, 5, 6]).
?- even(X), X = Y, Y = 7.
*/
