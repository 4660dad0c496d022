% Looking inside terms.

%! sub_term(?Part, +Term)  Part is Term, or lies somewhere inside it.
sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), Term =.. [_|Arguments], member(Argument, Arguments), sub_term(Part, Argument).

%! sub_var(?Part, +Term)  Part itself lies in Term. Nothing is bound.
sub_var(Part, Term) :- sub_term(Found, Term), Found == Part, !.

%! contains_var(?Part, +Term)  Another name for sub_var/2.
contains_var(Part, Term) :- sub_var(Part, Term).

%! contains_term(?Part, +Term)  Part unifies with something in Term.
contains_term(Part, Term) :- sub_term(Part, Term), !.

%! free_of_var(?Part, +Term)  Part itself is nowhere in Term.
free_of_var(Part, Term) :- \+ sub_var(Part, Term).

%! free_of_term(?Part, +Term)  Part unifies with nothing in Term.
free_of_term(Part, Term) :- \+ sub_term(Part, Term).

%! occurrences_of_var(?Part, +Term, ?Count)  Part itself is in Term this many times.
occurrences_of_var(Part, Term, Count) :- aggregate_all(count, ( sub_term(Found, Term), Found == Part ), Count).

%! occurrences_of_term(?Part, +Term, ?Count)  Part unifies with this many parts of Term.
occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

%! nonground(?Term, -Variable)  Variable is the first in Term.
nonground(Term, Variable) :- term_variables(Term, [Variable|_]).

%! term_variables_set(?Term, ?Set)  Set is the ordered set of the variables of Term.
term_variables_set(Term, Set) :- term_variables(Term, Variables), sort(Variables, Set).

%! term_variables_bag(?Term, ?Variables)  Another name for term_variables/2.
term_variables_bag(Term, Variables) :- term_variables(Term, Variables).

%! term_singletons(?Term, ?Variables)  Variables are those that Term has only once.
term_singletons(Term, Variables) :- term_variables(Term, All), variables_used_once(All, Term, Variables).

variables_used_once([], _, []).
variables_used_once([V|Vs], Term, Once) :-
    ( occurrences_of_var(V, Term, 1) -> Once = [V|More] ; Once = More ), variables_used_once(Vs, Term, More).

%! subsumes(?General, ?Specific)  Unifies them, if Specific is an instance of General.
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

%! subsumeschk(?General, ?Specific)  Another name for subsumes_term/2.
subsumeschk(General, Specific) :- subsumes_term(General, Specific).

%! unifiable(?A, ?B, ?Unifier)  Unifier is a list of Variable = Value that would unify A and B. Nothing is bound.
unifiable(A, B, Unifier) :-
    term_variables(A-B, Variables), copy_term(Variables-A-B, Values-Same-Same, _),
    unifier_from(Variables, Values, Variables, [], Found), Unifier = Found.

% A copy that is still unbound stands for the first variable that has it.
unifier_from([], [], _, Unifier, Unifier).
unifier_from([V|Vs], [Value|Values], All, SoFar, Unifier) :-
    ( var(Value), free_of_var(Value, All) -> Value = V, More = SoFar ; More = [V = Value|SoFar] ),
    unifier_from(Vs, Values, All, More, Unifier).

%! same_functor(?A, ?B)  A and B have the same name and number of arguments.
same_functor(A, B) :- same_functor(A, B, _, _).

%! same_functor(?A, ?B, ?Name, ?Arity)  A and B both have this name and number of arguments.
same_functor(A, B, Name, Arity) :-
    ( nonvar(B) -> functor(B, Name, Arity), functor(A, Name, Arity) ; functor(A, Name, Arity), functor(B, Name, Arity) ).

%! mapargs(:Goal, ?A, ?B)  A and B have one functor, and Goal holds for each two arguments at the same place.
mapargs(Goal, A, B) :- same_functor(A, B), A =.. [_|As], B =.. [_|Bs], maplist(Goal, As, Bs).

%! mapsubterms(:Goal, +Term, ?Mapped)  Mapped is Term with Goal applied to the outermost parts for which it succeeds, apart from variables.
mapsubterms(Goal, Term, Mapped) :-
    (   var(Term) -> Mapped = Term
    ;   call(Goal, Term, New) -> Mapped = New
    ;   compound(Term) -> Term =.. [Name|Parts], subterms_mapped(Parts, Goal, News), Mapped =.. [Name|News]
    ;   Mapped = Term
    ).

subterms_mapped([], _, []).
subterms_mapped([X|Xs], Goal, [Y|Ys]) :- mapsubterms(Goal, X, Y), subterms_mapped(Xs, Goal, Ys).

%! varnumbers(+Term, ?Copy)  Copy is Term with a new variable for each '$VAR'(N). It undoes numbervars/3.
varnumbers(Term, Copy) :- numbers_as_variables([Term], _, [Copy]).

numbers_as_variables([], _, []).
numbers_as_variables([X|Xs], Known, [Y|Ys]) :-
    (   \+ compound(X) -> Y = X
    ;   X = '$VAR'(N), integer(N) -> memberchk(N-V, Known), Y = V
    ;   X =.. [Name|Parts], numbers_as_variables(Parts, Known, News), Y =.. [Name|News]
    ),
    numbers_as_variables(Xs, Known, Ys).

%! comma_list(?Conjunction, ?List)  List has the parts of Conjunction.
comma_list(Conjunction, List) :-
    (   var(Conjunction), is_list(List)
    ->  List = [X|Xs], ( Xs == [] -> Conjunction = X ; Conjunction = (X, Rest), comma_list(Rest, Xs) )
    ;   nonvar(Conjunction), Conjunction = (A, B)
    ->  comma_list(A, As), comma_list(B, Bs), append(As, Bs, List)
    ;   List = [Conjunction]
    ).

%! semicolon_list(?Disjunction, ?List)  List has the branches of Disjunction.
semicolon_list(Disjunction, List) :-
    (   var(Disjunction), is_list(List)
    ->  List = [X|Xs], ( Xs == [] -> Disjunction = X ; Disjunction = (X ; Rest), semicolon_list(Rest, Xs) )
    ;   nonvar(Disjunction), Disjunction = (A ; B)
    ->  semicolon_list(A, As), semicolon_list(B, Bs), append(As, Bs, List)
    ;   List = [Disjunction]
    ).

%! foldsubterms(:Goal, +Term, ?Start, ?End)  Like foldl/4, along the outermost parts of Term for which Goal succeeds.
foldsubterms(Goal, Term, Start, End) :-
    (   var(Term) -> End = Start
    ;   call(Goal, Term, Start, Next) -> End = Next
    ;   compound(Term) -> Term =.. [_|Parts], subterms_folded(Parts, Goal, Start, End)
    ;   End = Start
    ).

subterms_folded([], _, End, End).
subterms_folded([X|Xs], Goal, Start, End) :- foldsubterms(Goal, X, Start, Next), subterms_folded(Xs, Goal, Next, End).

%! numbervars(?Term, +Start, ?End, +Options)  Like numbervars/3. With singletons(true), a variable that occurs once prints as _.
numbervars(Term, Start, End, Options) :-
    ( option(singletons(true), Options) -> term_singletons(Term, Lone) ; Lone = [] ),
    variables_blanked(Lone), numbervars(Term, Start, End).

variables_blanked([]).
variables_blanked(['$VAR'('_')|Variables]) :- variables_blanked(Variables).

%! genarg(?N, +Term, ?Argument)  Like arg/3, and tries each N if that is unbound.
genarg(N, Term, Argument) :- compound(Term), Term =.. [_|Arguments], nth1(N, Arguments, Argument).

%! term_depth(?Term, ?Depth)  Compounds are nested this deep in Term.
term_depth(Term, Depth) :- ( compound(Term) -> Term =.. [_|Parts], deepest_part(Parts, 0, Inner), Depth is Inner + 1 ; Depth = 0 ).

deepest_part([], Depth, Depth).
deepest_part([X|Xs], SoFar, Depth) :- term_depth(X, Own), Next is max(SoFar, Own), deepest_part(Xs, Next, Depth).

%! dcg_translate_rule(+Rule, ?Clause)  Clause is what the grammar rule stands for.
dcg_translate_rule(Rule, Clause) :- Rule = (_ --> _), expand_term(Rule, Clause).

%! expand_goal(?Goal, ?Expanded)  Expanded is Goal, since goal_expansion/2 is not used.
expand_goal(Goal, Goal).
