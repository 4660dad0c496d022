% More predicates on text.

%! text_concat(?Front, ?Back, ?Whole)  Like atom_concat/3, but gives strings if it is given one.
text_concat(Front, Back, Whole) :-
    (   member(Text, [Front, Back, Whole]), string(Text)
    ->  string_concat(Front, Back, Whole)
    ;   member(Text, [Front, Back, Whole]), nonvar(Text), Text = [_|_],
        \+ ( member(Other, [Front, Back, Whole]), atomic(Other), Other \== [] )
    ->  append(Front, Back, Whole)
    ;   atom_concat(Front, Back, Whole)
    ).

%! atomic_concat(+Front, +Back, ?Atom)  Atom is the two constants, joined.
atomic_concat(Front, Back, Atom) :- atomic_list_concat([Front, Back], Atom).

%! normalize_space(+Where, +Text)  Writes Text as format/3 would, with single spaces between its words and none around them.
normalize_space(Where, Text) :-
    split_string(Text, ' \t\n\r', ' \t\n\r', Words), atomic_list_concat(Words, ' ', Joined), format(Where, '~a', [Joined]).

%! atomics_to_string(+Parts, ?String)  String is the constants in Parts, joined.
atomics_to_string(Parts, String) :- atomics_to_string(Parts, '', String).

%! atomics_to_string(+Parts, +Separator, ?String)  String is Parts joined with Separator between.
atomics_to_string(Parts, Separator, String) :- atomic_list_concat(Parts, Separator, Atom), format(string(String), '~w', [Atom]).

%! term_string(?Term, ?String, +Options)  Like term_string/2, with the options of read_term/2 or of write_term/2.
term_string(Term, String, Options) :-
    ( var(String) -> format(string(String), '~W', [Term, [quoted(true)|Options]]) ; read_term_from_atom(String, Term, Options) ).

%! sub_atom_icasechk(+Text, ?Before, +Part)  Part is in Text after Before characters, if case is ignored.
sub_atom_icasechk(Text, Before, Part) :- downcase_atom(Text, Whole), downcase_atom(Part, Small), sub_atom(Whole, Before, _, _, Small), !.

%! string_lines(?String, ?Lines)  Lines are those of String, in which each ends in a line break.
string_lines(String, Lines) :-
    (   var(String)
    ->  append(Lines, [''], Parts), atomics_to_string(Parts, '\n', String)
    ;   split_string(String, '\n', '', Parts), ( append(Front, [Last], Parts), string_length(Last, 0) -> Lines = Front ; Lines = Parts )
    ).

%! get_string_code(+Index, +Text, ?Code)  Like string_code/3, but an Index outside Text is an error.
get_string_code(Index, Text, Code) :-
    ( string_code(Index, Text, Found) -> Code = Found ; string_length(Text, Length), domain_error(between(1, Length), Index) ).

%! format_to_codes(+Text, +Arguments, ?Codes)  Like format/2, into a list of codes.
format_to_codes(Text, Arguments, Codes) :- format(codes(Codes), Text, Arguments).

%! write_to_codes(?Term, ?Codes)  Like write/1, into a list of codes.
write_to_codes(Term, Codes) :- format(codes(Codes), '~w', [Term]).

%! write_term_to_codes(?Term, ?Codes, +Options)  Like write_term/2, into a list of codes.
write_term_to_codes(Term, Codes, Options) :- format(codes(Codes), '~W', [Term, Options]).

%! read_from_codes(+Codes, ?Term)  Like read/1, from a list of codes.
read_from_codes(Codes, Term) :- read_term_from_atom(Codes, Term, []).

%! with_output_to_codes(:Goal, ?Codes)  Proves Goal once, and gives the codes that it writes.
with_output_to_codes(Goal, Codes) :- with_output_to(codes(Codes), Goal).

%! format_to_chars(+Text, +Arguments, ?Codes)  Another name for format_to_codes/3.
format_to_chars(Text, Arguments, Codes) :- format_to_codes(Text, Arguments, Codes).

%! write_to_chars(?Term, ?Codes)  Another name for write_to_codes/2.
write_to_chars(Term, Codes) :- write_to_codes(Term, Codes).

%! read_from_chars(+Codes, ?Term)  Another name for read_from_codes/2.
read_from_chars(Codes, Term) :- read_from_codes(Codes, Term).

%! is_alpha(?Code)  Code is that of a letter.
is_alpha(Code) :- code_type(Code, alpha).

%! is_alnum(?Code)  Code is that of a letter or a digit.
is_alnum(Code) :- code_type(Code, alnum).

%! is_digit(?Code)  Code is that of a digit.
is_digit(Code) :- code_type(Code, digit).

%! is_lower(?Code)  Code is that of a small letter.
is_lower(Code) :- code_type(Code, lower).

%! is_upper(?Code)  Code is that of a capital.
is_upper(Code) :- code_type(Code, upper).

%! is_space(?Code)  Code is that of a layout character.
is_space(Code) :- code_type(Code, space).

%! is_punct(?Code)  Code is that of a punctuation mark or a symbol.
is_punct(Code) :- code_type(Code, punct).

%! is_ascii(?Code)  Code is that of an ASCII character.
is_ascii(Code) :- code_type(Code, ascii).

%! is_cntrl(?Code)  Code is that of a control character.
is_cntrl(Code) :- code_type(Code, cntrl).

%! is_csym(?Code)  Code is that of a letter, a digit or an underscore.
is_csym(Code) :- code_type(Code, csym).

%! is_csymf(?Code)  Code is that of a letter or an underscore.
is_csymf(Code) :- code_type(Code, csymf).

%! is_graph(?Code)  Code is that of a visible character.
is_graph(Code) :- code_type(Code, graph).

%! is_period(?Code)  Code is that of a mark that ends a sentence.
is_period(Code) :- code_type(Code, period).

%! is_quote(?Code)  Code is that of a quotation mark.
is_quote(Code) :- code_type(Code, quote).

%! is_white(?Code)  Code is that of a space or a tab.
is_white(Code) :- code_type(Code, white).

%! is_endline(?Code)  Code is that of a character that ends a line.
is_endline(Code) :- code_type(Code, end_of_line).

%! to_lower(+Code, ?Lower)  Lower is the code of the small form of that character.
to_lower(Code, Lower) :- ( code_type(Code, upper(Small)) -> Lower = Small ; Lower = Code ).

%! to_upper(+Code, ?Upper)  Upper is the code of the capital form of that character.
to_upper(Code, Upper) :- ( code_type(Code, lower(Capital)) -> Upper = Capital ; Upper = Code ).

%! atom_to_chars(?Term, ?Codes)  Another name for write_to_codes/2.
atom_to_chars(Term, Codes) :- write_to_codes(Term, Codes).

%! with_output_to_chars(:Goal, ?Codes)  Another name for with_output_to_codes/2.
with_output_to_chars(Goal, Codes) :- with_output_to_codes(Goal, Codes).
