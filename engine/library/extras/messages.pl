% Messages, debugging output and portray/1.

%! print_message(+Kind, +Message)  Writes Message to user_error, unless Kind is silent.
print_message(Kind, Message) :-
    (   Kind == silent
    ->  true
    ;   Message = format(Text, Arguments)
    ->  format(user_error, Text, Arguments), nl(user_error)
    ;   format(user_error, '~w: ~q~n', [Kind, Message])
    ).

%! ansi_format(+Attributes, +Text, +Arguments)  Like format/2. The output has no colours.
ansi_format(_, Text, Arguments) :- format(Text, Arguments).

%! debug(+Topic)  Lets debug/3 write the messages of Topic.
debug(Topic) :- debug_topics(Topics), nb_setval('$debug', [Topic|Topics]).

debug_topics(Topics) :- ( nb_current('$debug', Kept) -> copy_term(Kept, Topics) ; Topics = [] ).

%! nodebug(+Topic)  Stops the messages of Topic.
nodebug(Topic) :- debug_topics(Topics), delete(Topics, Topic, Others), nb_setval('$debug', Others).

%! debugging(?Topic)  The messages of Topic are being written.
debugging(Topic) :- debug_topics(Topics), sort(Topics, Set), member(Topic, Set).

%! debug(+Topic, +Text, +Arguments)  Writes a line to user_error as format/2 would, if debug/1 has asked for Topic.
debug(Topic, Text, Arguments) :-
    ( \+ debugging(Topic) -> true ; write(user_error, '% '), format(user_error, Text, Arguments), nl(user_error) ).

% format/2 and write_term/2 come here when the program has portray/1.
print_portrayed(Sink, Term) :-
    portrayed_parts(Term, Shape, Names, []),
    format(Sink, '~W', [Shape, [quoted(true), numbervars(true), variable_names(Names)]]).

write_portrayed(Stream, Term, Options) :-
    option(variable_names(Given), Options, []), portrayed_parts(Term, Shape, Names, Given),
    append(Options, [variable_names(Names)], All), write_term(Stream, Shape, All).

% A part that portray/1 accepts becomes a variable, whose name is what portray/1 wrote.
portrayed_parts(Term, Shape) -->
    (   { var(Term) } -> { Shape = Term }
    ;   { with_output_to(atom(Text), portray(Term)) } -> [Text = Shape]
    ;   { atomic(Term) ; cyclic_term(Term) } -> { Shape = Term }
    ;   { is_list(Term) } -> portrayed_each(Term, Shape)
    ;   { Term =.. [Name|Parts] }, portrayed_each(Parts, Shapes), { Shape =.. [Name|Shapes] }
    ).

portrayed_each([], []) --> [].
portrayed_each([Term|Terms], [Shape|Shapes]) --> portrayed_parts(Term, Shape), portrayed_each(Terms, Shapes).

%! print_term(?Term, +Options)  Like print/1, or to the stream of the option output(Stream). It does not break lines.
print_term(Term, Options) :- ( option(output(Stream), Options) -> print(Stream, Term) ; print(Term) ).
