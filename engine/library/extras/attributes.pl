%! copy_term(?Term, ?Copy, ?Goals)  Like copy_term_nat/2, and Goals would give Copy the waiting goals and the attributes of Term.
copy_term(Term, Copy, Goals) :-
    findall(Plain, ( waiting_goals(Term, Waiting), term_attvars(Term, Variables), residual_goals(Variables, Others),
                     append(Waiting, Others, All), copy_term_nat(Term-All, Plain) ), [Copy-Goals]).

residual_goals([], []).
residual_goals([Variable|Variables], Goals) :-
    ( get_attrs(Variable, Attributes) -> residual_goals(Attributes, Variable, Goals, Rest) ; Goals = Rest ),
    residual_goals(Variables, Rest).

residual_goals([], _, Goals, Goals).
residual_goals(att(Module, Value, More), Variable, Goals, Rest) :-
    Hook = attribute_goals(Variable, Goals, Middle),
    (   current_predicate(':'(Module, attribute_goals/3)), ':'(Module, Hook)
    ->  true
    ;   Goals = [put_attr(Variable, Module, Value)|Middle]
    ),
    residual_goals(More, Variable, Middle, Rest).

%! call_residue_vars(:Goal, -Variables)  Proves Goal, and lists the attributed variables that it then has.
call_residue_vars(Goal, Variables) :- call(Goal), term_attvars(Goal, Variables).
