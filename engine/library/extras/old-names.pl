% Names from older Prologs, which textbooks still use.

%! on_exception(?Catcher, :Goal, :Recovery)  SICStus's older form of catch/3.
on_exception(Catcher, Goal, Recovery) :- catch(Goal, Catcher, Recovery).

%! raise_exception(+Ball)  SICStus's older name for throw/1.
raise_exception(Ball) :- throw(Ball).

%! concat_atom(+Parts, ?Atom)  An older name for atomic_list_concat/2.
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).

%! concat_atom(?Parts, +Separator, ?Atom)  An older name for atomic_list_concat/3.
concat_atom(Parts, Separator, Atom) :- atomic_list_concat(Parts, Separator, Atom).

%! subsumes_chk(?General, ?Specific)  An older name for subsumes_term/2.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

%! checklist(:Goal, ?List)  Another name for maplist/2.
checklist(Goal, List) :- maplist(Goal, List).

%! concat(?Front, ?Back, ?Whole)  Another name for atom_concat/3.
concat(Front, Back, Whole) :- atom_concat(Front, Back, Whole).

%! flush  Another name for flush_output/0.
flush :- flush_output.

%! ttynl  Another name for nl/0.
ttynl :- nl.

%! ttyput(+Code)  Another name for put/1.
ttyput(Code) :- put(Code).

%! ttyget(?Code)  Another name for get/1.
ttyget(Code) :- get(Code).

%! ttyget0(?Code)  Another name for get0/1.
ttyget0(Code) :- get0(Code).

%! ttytab(+Count)  Another name for tab/1.
ttytab(Count) :- tab(Count).

%! displayq(?Term)  Another name for write_canonical/1.
displayq(Term) :- write_canonical(Term).

%! write_ln(?Term)  Another name for writeln/1.
write_ln(Term) :- writeln(Term).

%! string_to_list(?String, ?Codes)  Another name for string_codes/2.
string_to_list(String, Codes) :- string_codes(String, Codes).

%! free_variables(?Term, ?Variables)  Another name for term_variables/2.
free_variables(Term, Variables) :- term_variables(Term, Variables).

%! remove_duplicates(+List, ?Set)  Another name for list_to_set/2.
remove_duplicates(List, Set) :- list_to_set(List, Set).

%! non_member(?Element, ?List)  Another name for nonmember/2.
non_member(Element, List) :- nonmember(Element, List).

%! no_doubles(?List)  Another name for is_set/1.
no_doubles(List) :- is_set(List).

%! nth(?Index, ?List, ?Element)  Another name for nth1/3.
nth(Index, List, Element) :- nth1(Index, List, Element).

%! merge_set(+Set, +Other, ?Union)  Another name for ord_union/3.
merge_set(Set, Other, Union) :- ord_union(Set, Other, Union).

%! merge(+Sorted, +Other, ?Merged)  Merged has the elements of two sorted lists, in order and with duplicates.
merge(Sorted, Other, Merged) :-
    (   Sorted = [] -> Merged = Other
    ;   Other = [] -> Merged = Sorted
    ;   Sorted = [X|Xs], Other = [Y|Ys],
        ( X @=< Y -> Merged = [X|Rest], merge(Xs, Other, Rest) ; Merged = [Y|Rest], merge(Sorted, Ys, Rest) )
    ).

%! skip(+Code)  Reads up to and past the next character with this code.
skip(Code) :- current_input(Stream), skip(Stream, Code).

%! skip(+Stream, +Code)  Reads up to and past the next character with this code.
skip(Stream, Code) :- ( atom(Code) -> char_code(Code, Stop) ; Stop is Code ), codes_read_until(Stream, [Stop], _, _, []).

%! get_single_char(?Code)  Reads a line, and gives the code of its first character.
get_single_char(Code) :- get_code(user_input, First), ( memberchk(First, [-1, 10]) -> true ; skip_line(user_input) ), Code = First.

%! sformat(-String, +Text)  Like format/1, into a string.
sformat(String, Text) :- format(string(String), Text, []).

%! sformat(-String, +Text, +Arguments)  Like format/2, into a string.
sformat(String, Text, Arguments) :- format(string(String), Text, Arguments).

%! substring(+Text, +Start, +Length, ?Part)  Part is Length characters of Text from Start, counted from 1.
substring(Text, Start, Length, Part) :- Before is Start - 1, sub_string(Text, Before, Length, _, Part).

%! prolog_flag(?Flag, ?Value)  Flag has this value.
prolog_flag(Flag, Value) :- current_prolog_flag(Flag, Value).

%! prolog_flag(+Flag, ?Old, +New)  Changes Flag from Old to New.
prolog_flag(Flag, Old, New) :- current_prolog_flag(Flag, Old), set_prolog_flag(Flag, New).

%! garbage_collect  Accepted, and changes nothing.
garbage_collect.

%! tty_clear  Accepted, and changes nothing.
tty_clear.

%! proper_list(?Term)  Another name for is_list/1.
proper_list(Term) :- is_list(Term).

%! catch_with_backtrace(:Goal, ?Catcher, :Recovery)  The same as catch/3.
catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

%! with_mutex(+Mutex, :Goal)  The same as once/1, since there is one thread.
with_mutex(_, Goal) :- once(Goal).

%! abort  Ends the run by throwing '$aborted'.
abort :- throw('$aborted').

%! predicate_options(+Predicate, +Position, +Options)  Accepted, and changes nothing.
predicate_options(_, _, _).
