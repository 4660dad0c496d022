% Control, output and counters.

%! if(:Condition, :Then, :Else)  Proves Then for each solution of Condition, or Else if it has none.
if(Condition, Then, Else) :- ( call(Condition) *-> call(Then) ; call(Else) ).

%! time(:Goal)  Proves Goal, and writes to user_error how many inferences and seconds that took.
time(Goal) :-
    statistics(cputime, Start), statistics(inferences, Before),
    ( call(Goal) *-> report_time(Before, Start) ; report_time(Before, Start), fail ).

% time/1 itself makes five inferences between its two readings.
report_time(Before, Start) :-
    statistics(inferences, After), statistics(cputime, End),
    Inferences is After - Before - 5, Seconds is End - Start,
    format(user_error, '% ~D inferences, ~3f seconds~n', [Inferences, Seconds]).

%! print(?Term)  Writes Term as writeq/1 does, but lets the program's portray/1 write any part of it.
print(Term) :- format('~p', [Term]).

%! print(+Stream, ?Term)  Like print/1, to Stream.
print(Stream, Term) :- format(Stream, '~p', [Term]).

%! with_output_to(+Sink, :Goal)  Proves Goal once, and puts what it writes into atom(A), string(S), codes(Cs) or chars(Cs).
with_output_to(Sink, Goal) :-
    current_output(Before), start_capture(Sink, Stream),
    (   catch(Goal, Ball, (close(Stream), set_output(Before), throw(Ball)))
    ->  set_output(Before), captured(Stream, Sink)
    ;   close(Stream), set_output(Before), fail
    ).

%! term_variables(?Term, ?Variables, ?Tail)  Like term_variables/2, but Variables ends in Tail.
term_variables(Term, Variables, Tail) :- term_variables(Term, Own), append(Own, Tail, Variables).

%! aggregate_all(+Summary, ?Key, :Goal, ?Result)  Like aggregate_all/3, but solutions with the same Key and Summary count once.
aggregate_all(Summary, Key, Goal, Result) :-
    findall(Key-Summary, Goal, Found), sort(Found, Distinct), aggregate_all(Summary, member(_-Summary, Distinct), Result).

%! abs(+Number, ?Size)  Size is Number without its sign.
abs(Number, Size) :- Size is abs(Number).

%! numbervars(?Term)  The same as numbervars(Term, 0, _).
numbervars(Term) :- numbervars(Term, 0, _).

%! flag(+Key, ?Old, +New)  Old is the counter Key, at first 0. It is set to the value of New.
flag(Key, Old, New) :-
    global_key(flag, Key, Name), ( nb_current(Name, Kept) -> Old = Kept ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ), nb_setval(Name, Value).

%! unknown(?Old, +New)  Changes the flag unknown from Old to New.
unknown(Old, New) :- current_prolog_flag(unknown, Old), set_prolog_flag(unknown, New).

%! module(+Name)  Accepted, and changes nothing: a query always runs in the module of the program.
module(_).
