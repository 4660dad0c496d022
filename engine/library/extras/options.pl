% Lists of options, each written Name(Value) or Name = Value.

%! option(?Option, +Options)  Option, such as depth(D), matches the first of Options with its name.
option(Option, Options) :- select_option(Option, Options, _).

%! option(?Option, +Options, ?Default)  Like option/2, with Default as the value if Options has none.
option(Option, Options, Default) :- select_option(Option, Options, _, Default).

%! select_option(?Option, +Options, ?Rest)  Like option/2, and Rest has the others.
select_option(Option, Options, Rest) :- option_named(Option, Options, Found, Others), Option = Found, Rest = Others.

option_named(Option, Options, Found, Rest) :-
    must_be(list, Options), same_functor(Option, Found), select(Given, Options, Rest), option_as_compound(Given, Found), !.

option_as_compound(Given, Option) :- ( Given = (Name = Value) -> Option =.. [Name, Value] ; Option = Given ).

%! select_option(?Option, +Options, ?Rest, ?Default)  Like option/3, and Rest has the others.
select_option(Option, Options, Rest, Default) :-
    ( option_named(Option, Options, Found, Others) -> Option = Found, Rest = Others ; arg(1, Option, Default), Rest = Options ).

%! merge_options(+New, +Old, ?Merged)  Merged has the options of New, and those of Old with other names.
merge_options(New, Old, Merged) :- append(New, Old, All), options_by_name(All, Pairs), sort(1, @<, Pairs, Firsts), pairs_values(Firsts, Merged).

options_by_name([], []).
options_by_name([Given|More], [Name-Option|Pairs]) :- option_as_compound(Given, Option), functor(Option, Name, _), options_by_name(More, Pairs).
