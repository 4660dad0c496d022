% Rewriting applies rules anywhere in a
% term until none fits. step/2 tries the
% whole term first, and then takes it apart
% with =.. to try each argument. Watch the
% term shrink at each call of tidy/2.

law(no(no(P)), P).
law(and(yes, P), P).
law(or(yes, _), yes).

step(Old, New) :- law(Old, New).
step(Old, New) :-
    Old =.. [Name|Args],
    select(A, Args, B, Args1),
    step(A, B),
    New =.. [Name|Args1].

tidy(Old, Tidy) :-
    (   step(Old, New)
    ->  tidy(New, Tidy)
    ;   Tidy = Old
    ).

/** <examples>
?- tidy(no(no(rain)), T).
?- tidy(no(and(yes, no(sun))), T).
?- step(or(yes, no(no(fog))), T).
*/
