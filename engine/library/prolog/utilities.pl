% Control, output, checks and counters.

%! if(:Condition, :Then, :Else)  Proves Then for each solution of Condition, or Else if it has none.
if(Condition, Then, Else) :- ( call(Condition) *-> call(Then) ; call(Else) ).

%! on_exception(?Catcher, :Goal, :Recovery)  SICStus's older form of catch/3.
on_exception(Catcher, Goal, Recovery) :- catch(Goal, Catcher, Recovery).

%! raise_exception(+Ball)  SICStus's older name for throw/1.
raise_exception(Ball) :- throw(Ball).

%! time(:Goal)  Proves Goal, and writes to user_error how many inferences and seconds that took.
time(Goal) :-
    statistics(cputime, Start), statistics(inferences, Before),
    ( call(Goal) *-> report_time(Before, Start) ; report_time(Before, Start), fail ).

% time/1 itself makes five inferences between its two readings.
report_time(Before, Start) :-
    statistics(inferences, After), statistics(cputime, End),
    Inferences is After - Before - 5, Seconds is End - Start,
    format(user_error, '% ~D inferences, ~3f seconds~n', [Inferences, Seconds]).

%! print(?Term)  Calls portray/1 if the program has it, and otherwise writes Term as writeq/1 does.
print(Term) :- Hook = portray(Term), ( current_predicate(portray/1), call(Hook) -> true ; writeq(Term) ).

%! print_message(+Kind, +Message)  Writes Message to user_error, unless Kind is silent.
print_message(Kind, Message) :-
    (   Kind == silent
    ->  true
    ;   Message = format(Text, Arguments)
    ->  format(user_error, Text, Arguments), nl(user_error)
    ;   format(user_error, '~w: ~q~n', [Kind, Message])
    ).

%! with_output_to(+Sink, :Goal)  Proves Goal once, and puts what it writes into atom(A), string(S), codes(Cs) or chars(Cs).
with_output_to(Sink, Goal) :-
    current_output(Before), start_capture(Sink, Stream),
    (   catch(Goal, Ball, (close(Stream), set_output(Before), throw(Ball)))
    ->  set_output(Before), captured(Stream, Sink)
    ;   close(Stream), set_output(Before), fail
    ).

%! text_concat(?Front, ?Back, ?Whole)  Like atom_concat/3, but gives strings if it is given one.
text_concat(Front, Back, Whole) :-
    ( member(Text, [Front, Back, Whole]), string(Text) -> string_concat(Front, Back, Whole) ; atom_concat(Front, Back, Whole) ).

%! concat_atom(+Parts, ?Atom)  An older name for atomic_list_concat/2.
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).

%! concat_atom(?Parts, +Separator, ?Atom)  An older name for atomic_list_concat/3.
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

%! atomic_concat(+Front, +Back, ?Atom)  Atom is the two constants, joined.
atomic_concat(Front, Back, Atom) :- atomic_list_concat([Front, Back], Atom).

%! normalize_space(+Where, +Text)  Writes Text as format/3 would, with single spaces between its words and none around them.
normalize_space(Where, Text) :-
    split_string(Text, ' \t\n\r', ' \t\n\r', Words), atomic_list_concat(Words, ' ', Joined), format(Where, '~a', [Joined]).

%! writef(+Text)  Like writef/2, with no arguments.
writef(Text) :- writef(Text, []).

%! writef(+Text, +Arguments)  Writes Text with Arguments in place of %w and %d. \n and \l start a line.
writef(Text, Arguments) :- string_chars(Text, Characters), write_filled(Characters, Arguments).

write_filled([], _).
write_filled([C|Cs], Arguments) :-
    (   C == '%', Cs = [Letter|Rest], memberchk(Letter, [w, d]), Arguments = [Argument|Others]
    ->  write(Argument), write_filled(Rest, Others)
    ;   C == (\), Cs = [Letter|Rest], memberchk(Letter, [n, l])
    ->  nl, write_filled(Rest, Arguments)
    ;   put_char(C), write_filled(Cs, Arguments)
    ).

%! subsumes_chk(?General, ?Specific)  An older name for subsumes_term/2.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

%! term_variables(?Term, ?Variables, ?Tail)  Like term_variables/2, but Variables ends in Tail.
term_variables(Term, Variables, Tail) :- term_variables(Term, Own), append(Own, Tail, Variables).

%! aggregate_all(+Summary, ?Key, :Goal, ?Result)  Like aggregate_all/3, but solutions with the same Key and Summary count once.
aggregate_all(Summary, Key, Goal, Result) :-
    findall(Key-Summary, Goal, Found), sort(Found, Distinct), aggregate_all(Summary, member(_-Summary, Distinct), Result).

%! abs(+Number, ?Size)  Size is Number without its sign.
abs(Number, Size) :- Size is abs(Number).

%! numbervars(?Term)  The same as numbervars(Term, 0, _).
numbervars(Term) :- numbervars(Term, 0, _).

%! sub_term(?Part, +Term)  Part is Term, or lies somewhere inside it.
sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), Term =.. [_|Arguments], member(Argument, Arguments), sub_term(Part, Argument).

%! divmod(+Dividend, +Divisor, ?Quotient, ?Remainder)  Divides, rounding down.
divmod(Dividend, Divisor, Quotient, Remainder) :- Quotient is Dividend div Divisor, Remainder is Dividend mod Divisor.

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

%! bb_put(+Key, +Value)  Keeps a copy of Value under Key on the blackboard.
bb_put(Key, Value) :- global_key(blackboard, Key, Name), nb_setval(Name, Value).

%! bb_get(+Key, ?Value)  Value is a copy of what the blackboard has under Key.
bb_get(Key, Value) :- global_key(blackboard, Key, Name), nb_current(Name, Kept), copy_term(Kept, Value).

%! bb_delete(+Key, ?Value)  Like bb_get/2, and removes it.
bb_delete(Key, Value) :- bb_get(Key, Value), global_key(blackboard, Key, Name), nb_delete(Name).

%! bb_update(+Key, ?Old, +New)  Replaces Old under Key by New.
bb_update(Key, Old, New) :- bb_get(Key, Old), bb_put(Key, New).

%! flag(+Key, ?Old, +New)  Old is the counter Key, at first 0. It is set to the value of New.
flag(Key, Old, New) :-
    global_key(flag, Key, Name), ( nb_current(Name, Kept) -> Old = Kept ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ), nb_setval(Name, Value).

%! gensym(+Base, -Atom)  Atom is Base with a number that it has not had before.
gensym(Base, Atom) :- global_key(gensym, Base, Key), flag(Key, N, N + 1), Next is N + 1, atomic_list_concat([Base, Next], Atom).
