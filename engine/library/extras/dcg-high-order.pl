% Nonterminals that are given other nonterminals.

%! sequence(:Element, ?List)//  Element for each member of List, the longest list first.
sequence(Element, [X|Xs]) --> call(Element, X), sequence(Element, Xs).
sequence(_, []) --> [].

%! sequence(:Element, :Separator, ?List)//  Like sequence//2, with Separator between. An element must follow a separator.
sequence(Element, Separator, List) -->
    (   { List = [X|Xs] }, call(Element, X)
    *-> ( { Xs = [_|_] }, Separator -> !, sequence_goes_on(Element, Separator, Xs) ; { Xs = [] } )
    ;   { List = [] }
    ).

% A separator commits to the element before it, so string//1 stops at the first one.
sequence_goes_on(Element, Separator, [X|Xs]) -->
    call(Element, X), ( { Xs = [_|_] }, Separator -> !, sequence_goes_on(Element, Separator, Xs) ; { Xs = [] } ).

%! sequence(:Start, :Element, :Separator, :End, ?List)//  Like sequence//3, between Start and End. It has one solution at most.
sequence(Start, Element, Separator, End, List) --> Start, sequence(Element, Separator, List), End, !.

%! optional(:Match, :Default)//  Match if it can, and otherwise Default.
optional(Match, Default) --> ( Match -> [] ; Default ).

%! foreach(:Generator, :Element)//  Element for each solution of Generator.
foreach(Generator, Element) --> foreach(Generator, Element, []).

%! foreach(:Generator, :Element, :Separator)//  Like foreach//2, with Separator between.
foreach(Generator, Element, Separator) -->
    { instances_for_each(Generator, Element, Bodies) }, bodies_separated(Bodies, Separator).

bodies_separated([], _) --> [].
bodies_separated([Body|Bodies], Separator) -->
    Body, ( { Bodies == [] } -> [] ; Separator, bodies_separated(Bodies, Separator) ).
