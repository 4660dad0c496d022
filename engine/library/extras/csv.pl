% Comma-separated values.

%! csv(?Rows)//  Like csv//2, with no options.
csv(Rows) --> csv(Rows, []).

%! csv(?Rows, +Options)//  Reads or writes a row(Field, …) for each line. It takes separator(Code), functor(Name), convert(Bool), strip(Bool) and match_arity(Bool).
csv(Rows, Options) -->
    { option(separator(Separator), Options, 0',) },
    (   { ground(Rows) }
    ->  csv_lines_written(Rows, Separator)
    ;   csv_lines(Lines, Separator),
        { option(functor(Name), Options, row), option(arity(Arity), Options, _), csv_rows(Lines, Name, Arity, Options, Rows) }
    ).

csv_lines(Lines, Separator) --> ( eos -> { Lines = [] } ; { Lines = [Line|More] }, csv_fields(Line, Separator), csv_lines(More, Separator) ).

csv_fields([Field|Fields], Separator) -->
    (   [0'"] -> csv_quoted(Codes), { Field = quoted(Codes) }
    ;   string_without([Separator, 0'\n, 0'\r], Codes), { Field = plain(Codes) }
    ),
    ( [Separator] -> csv_fields(Fields, Separator) ; ( eol -> [] ; "\r" ), { Fields = [] } ).

csv_quoted(Codes) --> [C], ( { C =\= 0'" } -> { Codes = [C|Cs] }, csv_quoted(Cs) ; [C] -> { Codes = [C|Cs] }, csv_quoted(Cs) ; { Codes = [] } ).

csv_rows([], _, _, _, []).
csv_rows([Line|Lines], Name, Arity, Options, [Row|Rows]) :-
    length(Line, Length),
    ( ( option(match_arity(false), Options) ; Length = Arity ) -> true ; domain_error(row_arity(Arity), Length) ),
    csv_values(Line, Options, Values), Row =.. [Name|Values], csv_rows(Lines, Name, Arity, Options, Rows).

csv_values([], _, []).
csv_values([Field|Fields], Options, [Value|Values]) :-
    (   Field = plain(Given), option(strip(true), Options)
    ->  split_string(Given, '', ' \t', [Text]), string_codes(Text, Codes)
    ;   arg(1, Field, Codes)
    ),
    ( option(convert(false), Options) -> atom_codes(Value, Codes) ; name(Value, Codes) ), csv_values(Fields, Options, Values).

csv_lines_written([], _) --> [].
csv_lines_written([Row|Rows], Separator) -->
    { Row =.. [_|Values] }, csv_values_written(Values, Separator), "\r\n", csv_lines_written(Rows, Separator).

csv_values_written([], _) --> [].
csv_values_written([Value|Values], Separator) -->
    { format(codes(Codes), '~w', [Value]) },
    ( { member(C, [Separator, 0'", 0'\n, 0'\r]), memberchk(C, Codes) } -> [0'"], csv_escaped(Codes), [0'"] ; codes_as_given(Codes) ),
    ( { Values == [] } -> [] ; [Separator], csv_values_written(Values, Separator) ).

csv_escaped([]) --> [].
csv_escaped([C|Cs]) --> [C], ( { C =:= 0'" } -> [C] ; [] ), csv_escaped(Cs).

%! csv_read_file(+File, ?Rows)  Like csv_read_file/3, with no options.
csv_read_file(File, Rows) :- csv_read_file(File, Rows, []).

%! csv_read_file(+File, ?Rows, +Options)  Rows are those of File, as csv//2 reads them.
csv_read_file(File, Rows, Options) :- read_file_to_codes(File, Codes, []), csv(Read, Options, Codes, []), Rows = Read.

%! csv_write_file(+File, +Rows)  Like csv_write_file/3, with no options.
csv_write_file(File, Rows) :- csv_write_file(File, Rows, []).

%! csv_write_file(+File, +Rows, +Options)  Writes Rows to File, as csv//2 does.
csv_write_file(File, Rows, Options) :-
    must_be(ground, Rows), csv(Rows, Options, Codes, []), open(File, write, Stream), format(Stream, '~s', [Codes]), close(Stream).
