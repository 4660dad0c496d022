% Nonterminals over character codes. Most take as much as they can, and leave no choice point.

%! string_without(+Stops, ?Codes)//  The codes up to the first that is in Stops, or to the end.
string_without(Stops, Codes) --> { is_list(Stops) -> List = Stops ; string_codes(Stops, List) }, codes_while(not_in(List), Codes).

codes_while(Kind, Codes) -->
    ( { Codes = [C|Cs] }, code_of_kind(Kind, C) -> codes_while(Kind, Cs) ; { Codes = [] } ).

code_of_kind(Kind, C) --> [C], { Kind = not_in(List) -> \+ memberchk(C, List) ; code_type(C, Kind) }.

% When generating, these write nothing.
codes_skipped(Kind) --> ( [C], { nonvar(C), code_type(C, Kind) } -> codes_skipped(Kind) ; [] ).

codes_as_given(Codes, Before, After) :- append(Codes, After, Before).

%! string(?Codes)//  Any codes, the fewest first.
string([]) --> [].
string([C|Cs]) --> [C], string(Cs).

%! remainder(?Rest)//  All that is left.
remainder(Rest, Rest, []).

%! eos//  The end of the input.
eos([], []).

%! eol//  The end of a line, or of the input.
eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).

%! blank//  One layout character.
blank --> [C], { nonvar(C), code_type(C, space) }.

%! blanks//  Any layout.
blanks --> codes_skipped(space).

%! blanks_to_nl//  Layout up to and with the end of the line, or of the input.
blanks_to_nl --> ( "\n" -> [] ; blank -> blanks_to_nl ; eos ).

%! white//  A space or a tab.
white --> [C], { nonvar(C), code_type(C, white) }.

%! whites//  Any spaces and tabs.
whites --> codes_skipped(white).

%! nonblank(?Code)//  One visible character.
nonblank(C) --> code_of_kind(graph, C).

%! nonblanks(?Codes)//  Any visible characters.
nonblanks(Codes) --> codes_while(graph, Codes).

%! alpha_to_lower(?Lower)//  A letter, whose small form is Lower.
alpha_to_lower(Lower) -->
    [C],
    { var(C) -> C = Lower ; code_type(C, alpha), ( code_type(C, upper(Small)) -> Lower = Small ; Lower = C ) }.

%! digit(?Code)//  One decimal digit.
digit(C) --> code_of_kind(digit, C).

%! digits(?Codes)//  Any decimal digits.
digits(Codes) --> codes_while(digit, Codes).

%! integer(?N)//  An integer, which may have a sign.
integer(N) -->
    (   { integer(N) }
    ->  { number_codes(N, Codes) }, codes_as_given(Codes)
    ;   numeral_sign(Codes, [D|Ds]), digit(D), digits(Ds), { number_codes(N, Codes) }
    ).

numeral_sign(Codes, Rest) --> ( "-" -> { Codes = [0'-|Rest] } ; "+" -> { Codes = Rest } ; { Codes = Rest } ).

%! number(?N)//  An integer, or a float if it has a fraction or an exponent.
number(N) -->
    (   { nonvar(N) }
    ->  { number_codes(N, Codes) }, codes_as_given(Codes)
    ;   numeral_sign(Whole, [D|Ds]), digit(D), digits(Ds),
        ( ".", digit(F) -> digits(Fs), { Fraction = [0'., F|Fs] } ; { Fraction = [] } ),
        ( ( "e" ; "E" ), numeral_sign(Power, [E|Es]), digit(E) -> digits(Es), { Exponent = [0'e|Power] } ; { Exponent = [] } ),
        {   ( Fraction == [], Exponent \== [] -> Point = ".0" ; Point = Fraction ),
            append([Whole, Point, Exponent], Codes), number_codes(N, Codes)
        }
    ).

%! float(?X)//  A number with a fraction or an exponent.
float(X) --> number(X), { float(X) }.

%! xdigit(?Weight)//  One hexadecimal digit, with this value.
xdigit(Weight) --> [C], { var(C), integer(Weight) -> format(codes([C]), '~16r', [Weight]) ; code_type(C, xdigit(Weight)) }.

%! xdigits(?Weights)//  Any hexadecimal digits, with these values.
xdigits(Weights) --> ( { Weights = [W|Ws] }, xdigit(W) -> xdigits(Ws) ; { Weights = [] } ).

%! xinteger(?N)//  A hexadecimal integer.
xinteger(N) -->
    (   { integer(N) }
    ->  { format(codes(Codes), '~16r', [N]) }, codes_as_given(Codes)
    ;   code_of_kind(xdigit(First), _), hexadecimal_from(First, N)
    ).

hexadecimal_from(SoFar, N) --> ( xdigit(W) -> { More is 16 * SoFar + W }, hexadecimal_from(More, N) ; { N = SoFar } ).

%! atom(+Atom)//  Generates the codes of Atom.
atom(Atom) --> { must_be(nonvar, Atom), format(codes(Codes), '~w', [Atom]) }, codes_as_given(Codes).

%! prolog_var_name(?Name)//  The name of a Prolog variable, as an atom.
prolog_var_name(Name) -->
    code_of_kind(prolog_var_start, C), !, codes_while(prolog_identifier_continue, Cs), { atom_codes(Name, [C|Cs]) }.

%! prolog_symbol(?Name)//  A run of Prolog's symbol characters, as an atom.
prolog_symbol(Name) --> code_of_kind(prolog_symbol, C), !, codes_while(prolog_symbol, Cs), { atom_codes(Name, [C|Cs]) }.

%! csym(?Code)//  A letter, a digit or an underscore.
csym(C) --> [C], { nonvar(C), code_type(C, csym) }.

%! csymf(?Code)//  A letter or an underscore.
csymf(C) --> [C], { nonvar(C), code_type(C, csymf) }.
