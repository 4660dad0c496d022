% Formatted output in the manner of Edinburgh Prolog.

%! writef(+Text)  Like writef/2, with no arguments.
writef(Text) :- writef(Text, []).

%! writef(+Text, +Arguments)  Writes Text with Arguments in place of %w %d %p %q %t %s %n, %r (text and count) and %8l %8r %8c (columns). \n and \l start a line.
writef(Text, Arguments) :- string_codes(Text, Codes), writef_codes(Codes, Arguments).

writef_codes([], _).
writef_codes([C|Cs], Arguments) :-
    (   C =:= 0'%, writef_directive(Arguments, Others, Cs, Rest)
    ->  writef_codes(Rest, Others)
    ;   C =:= 0'\\, writef_escape(Code, Cs, Rest)
    ->  put_code(Code), writef_codes(Rest, Arguments)
    ;   put_code(C), writef_codes(Cs, Arguments)
    ).

writef_directive(Xs, Xs) --> "f".
writef_directive([X|Xs], Xs) --> ( "w" ; "d" ), { write(X) }.
writef_directive([X|Xs], Xs) --> "q", { writeq(X) }.
writef_directive([X|Xs], Xs) --> ( "p" ; "t" ), { print(X) }.
writef_directive([X|Xs], Xs) --> "s", { format('~s', [X]) }.
writef_directive([X|Xs], Xs) --> "n", { put(X) }.
writef_directive([X, Times|Xs], Xs) --> "r", { forall(between(1, Times, _), write(X)) }.
writef_directive([X|Xs], Xs) -->
    digits([D|Ds]), [Side],
    {   member(Sides-Format, ["lL"-'~w~t~*|', "rR"-'~t~w~*|', "cC"-'~t~w~t~*|']), memberchk(Side, Sides),
        number_codes(Width, [D|Ds]), format(string(Cell), Format, [X, Width]), write(Cell)
    }.

writef_escape(Code) --> [C], { memberchk(C-Code, [0'n-10, 0'l-10, 0'r-13, 0't-9, 0'%-0'%, 0'\\-0'\\]) }.
writef_escape(Code) --> digits([D|Ds]), { number_codes(Code, [D|Ds]) }.

%! swritef(-String, +Text)  Like writef/1, into a string.
swritef(String, Text) :- swritef(String, Text, []).

%! swritef(-String, +Text, +Arguments)  Like writef/2, into a string.
swritef(String, Text, Arguments) :-
    current_output(Before), start_capture(string(String), Stream),
    catch(writef(Text, Arguments), Ball, ( close(Stream), set_output(Before), throw(Ball) )),
    set_output(Before), captured(Stream, string(String)).
