% Reading whole files and streams.

%! read_stream_to_codes(+Stream, ?Codes)  Codes is all that Stream has left.
read_stream_to_codes(Stream, Codes) :- read_stream_to_codes(Stream, Codes, []).

%! read_stream_to_codes(+Stream, ?Codes, ?Tail)  Like read_stream_to_codes/2, but Codes ends in Tail.
read_stream_to_codes(Stream, Codes, Tail) :- codes_read_until(Stream, [], _, Read, Tail), Codes = Read.

codes_read_until(Stream, Stops, Stop, Codes, Tail) :-
    get_code(Stream, C),
    (   ( C =:= -1 ; memberchk(C, Stops) )
    ->  Stop = C, Codes = Tail
    ;   Codes = [C|Cs], codes_read_until(Stream, Stops, Stop, Cs, Tail)
    ).

%! read_line_to_codes(+Stream, ?Codes, ?Tail)  Reads a line with its line break. Codes ends in Tail, which is [] at the end of the input.
read_line_to_codes(Stream, Codes, Tail) :-
    codes_read_until(Stream, "\n", Stop, Read, End),
    ( Stop =:= -1 -> End = [], Tail = [] ; End = [Stop|Tail] ), Codes = Read.

%! read_string(+Stream, ?Length, ?String)  Reads Length characters, or all that are left.
read_string(Stream, Length, String) :-
    (   var(Length)
    ->  read_stream_to_codes(Stream, Codes), length(Codes, Length)
    ;   must_be(nonneg, Length), codes_read_up_to(Length, Stream, Codes)
    ),
    text_to_string(Codes, String).

codes_read_up_to(Count, Stream, Codes) :-
    (   Count > 0, peek_code(Stream, C), C >= 0
    ->  get_code(Stream, C), Codes = [C|Cs], Fewer is Count - 1, codes_read_up_to(Fewer, Stream, Cs)
    ;   Codes = []
    ).

%! read_string(+Stream, +Separators, +Padding, ?Separator, ?String)  Reads up to one of Separators, whose code is Separator, and strips Padding.
read_string(Stream, Separators, Padding, Separator, String) :-
    string_codes(Separators, Stops), codes_read_until(Stream, Stops, Stop, Codes, []),
    split_string(Codes, '', Padding, [String]), Separator = Stop.

%! read_file_to_codes(+File, ?Codes, +Options)  Codes is all of File. They end in Tail, given the option tail(Tail).
read_file_to_codes(File, Codes, Options) :-
    option(tail(Tail), Options, []),
    open(File, read, Stream), read_stream_to_codes(Stream, Read, Tail), close(Stream), Codes = Read.

%! read_file_to_string(+File, ?String, +Options)  String is all of File.
read_file_to_string(File, String, Options) :- read_file_to_codes(File, Codes, Options), text_to_string(Codes, String).

%! read_file_to_terms(+File, ?Terms, +Options)  Terms are those in File. They end in Tail, given the option tail(Tail).
read_file_to_terms(File, Terms, Options) :-
    option(tail(Tail), Options, []), findall(O, ( member(O, Options), ( O = double_quotes(_) ; O = syntax_errors(_) ) ), Reading),
    open(File, read, Stream),
    ( catch(terms_read(Stream, Reading, Read, Tail), Ball, ( close(Stream), throw(Ball) )) -> close(Stream) ; close(Stream), fail ),
    Terms = Read.

terms_read(Stream, Options, Terms, Tail) :-
    read_term(Stream, Term, Options),
    ( Term == end_of_file -> Terms = Tail ; Terms = [Term|More], terms_read(Stream, Options, More, Tail) ).

%! phrase_from_file(:Body, +File)  The grammar body covers the codes of File.
phrase_from_file(Body, File) :- phrase_from_file(Body, File, []).

%! phrase_from_file(:Body, +File, +Options)  The grammar body covers the codes of File.
phrase_from_file(Body, File, Options) :- read_file_to_codes(File, Codes, Options), phrase(Body, Codes).

%! phrase_from_stream(:Body, +Stream)  The grammar body covers all that Stream has left, which is read first.
phrase_from_stream(Body, Stream) :- read_stream_to_codes(Stream, Codes), phrase(Body, Codes).

%! readln(?Words)  Reads a line as a list of words, numbers and punctuation marks.
readln(Words) :-
    current_input(Stream), read_line_to_codes(Stream, Codes),
    ( Codes == end_of_file -> Read = [Codes] ; line_words(Read, Codes, []) ), Words = Read.

line_words(Words) -->
    blanks,
    (   eos -> { Words = [] }
    ;   { Words = [Word|More] },
        (   \+ \+ digit(_) -> number(Word)
        ;   csym(C) -> codes_while(csym, Cs), { atom_codes(Word, [C|Cs]) }
        ;   [C], { char_code(Word, C) }
        ),
        line_words(More)
    ).

%! prompt(?Old, +New)  Keeps New as the prompt. The playground goes on showing its own.
prompt(Old, New) :- ( nb_current('$prompt', Kept) -> Old = Kept ; Old = '|: ' ), must_be(atomic, New), nb_setval('$prompt', New).

%! prompt1(+Prompt)  Accepted, and changes nothing.
prompt1(_).
