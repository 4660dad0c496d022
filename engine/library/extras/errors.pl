% Checking types, and raising the standard errors.

%! assertion(:Goal)  Raises an error unless Goal can be proved.
assertion(Goal) :- ( \+ call(Goal) -> throw(error(assertion_failed(Goal), _)) ; true ).

%! must_be(+Type, ?Term)  Raises an error unless Term is of Type, such as integer, positive_integer, nonneg, atom, list or list(Type).
must_be(Type, Term) :-
    (   has_type(Type, Term)
    ->  true
    ;   Type == var
    ->  throw(error(uninstantiation_error(Term), _))
    ;   ( var(Term) ; Type == ground ; Type == list, \+ Term \= [_|_], catch(length(Term, _), _, fail) )
    ->  instantiation_error(Term)
    ;   Type = list(Inner), member(X, Term), \+ has_type(Inner, X)
    ->  must_be(Inner, X)
    ;   Type = oneof(_)
    ->  domain_error(Type, Term)
    ;   memberchk(Type, [nonneg, positive_integer]), \+ integer(Term)
    ->  type_error(integer, Term)
    ;   type_error(Type, Term)
    ).

has_type(Type, Term) :-
    (   memberchk(Type, [var, nonvar, atom, atomic, number, integer, float, callable, compound, ground, string])
    ->  call(Type, Term)
    ;   Type == list -> is_list(Term)
    ;   Type == boolean -> has_type(oneof([true, false]), Term)
    ;   Type == nonneg -> integer(Term), Term >= 0
    ;   Type == positive_integer -> integer(Term), Term > 0
    ;   Type = between(Low, High) -> number(Term), Low =< Term, Term =< High
    ;   Type = oneof(Values) -> nonvar(Term), memberchk(Term, Values)
    ;   Type = list(Inner) -> is_list(Term), \+ ( member(X, Term), \+ has_type(Inner, X) )
    ;   Type == any -> true
    ;   Type == negative_integer -> integer(Term), Term < 0
    ;   Type == rational -> integer(Term)
    ;   Type == char -> atom(Term), atom_length(Term, 1)
    ;   Type == code -> integer(Term), Term >= 0, Term =< 0x10ffff
    ;   Type == pair -> nonvar(Term), Term = _-_
    ;   Type == acyclic -> acyclic_term(Term)
    ;   Type == cyclic -> cyclic_term(Term)
    ;   Type == text -> once(( member(Form, [atom, string, chars, codes]), has_type(Form, Term) ))
    ;   Type == list_or_partial_list -> \+ \+ catch(length(Term, _), _, fail)
    ;   memberchk(Type-Same, [bool-boolean, proper_list-list, symbol-atom, constant-atomic, chars-list(char), codes-list(code), list_of(T)-list(T)])
    ->  has_type(Same, Term)
    ;   throw(error(existence_error(type, Type), _))
    ).

%! is_of_type(+Type, ?Term)  Like must_be/2, but fails where that raises an error.
is_of_type(Type, Term) :- has_type(Type, Term).

%! instantiation_error(?Term)  Raises an instantiation error.
instantiation_error(_) :- throw(error(instantiation_error, _)).

%! type_error(+Type, ?Term)  Raises a type error.
type_error(Type, Term) :- throw(error(type_error(Type, Term), _)).

%! domain_error(+Domain, ?Term)  Raises a domain error.
domain_error(Domain, Term) :- throw(error(domain_error(Domain, Term), _)).

%! existence_error(+Kind, ?Term)  Raises an existence error.
existence_error(Kind, Term) :- throw(error(existence_error(Kind, Term), _)).

%! existence_error(+Kind, ?Term, ?Place)  Raises an existence error that says where Term was looked for.
existence_error(Kind, Term, Place) :- throw(error(existence_error(Kind, Term, Place), _)).

%! permission_error(+Action, +Kind, ?Term)  Raises a permission error.
permission_error(Action, Kind, Term) :- throw(error(permission_error(Action, Kind, Term), _)).

%! uninstantiation_error(?Term)  Raises the error for an argument that should have been unbound.
uninstantiation_error(Term) :- throw(error(uninstantiation_error(Term), _)).

%! representation_error(+Limit)  Raises a representation error.
representation_error(Limit) :- throw(error(representation_error(Limit), _)).

%! resource_error(+Resource)  Raises a resource error.
resource_error(Resource) :- throw(error(resource_error(Resource), _)).

%! syntax_error(+Cause)  Raises a syntax error.
syntax_error(Cause) :- throw(error(syntax_error(Cause), _)).

%! must_be(?Term, +Type, +Goal, +Position)  SICStus's form of must_be/2.
must_be(Term, Type, _, _) :- must_be(Type, Term).
