% The list predicates that segments let say all their answers in a few.

%! member(?Element, ?List)  Element is in List.
member(X, [^(_), X, ^(_)]).

%! append(?Front, ?Back, ?Whole)  Whole is the elements of Front followed by those of Back.
append(Front, Back, [^(Front), ^(Back)]).

%! last(?List, ?Last)  Last is the last element of List.
last([^(_), Last], Last).

%! nextto(?X, ?Y, ?List)  Y comes straight after X in List.
nextto(X, Y, [^(_), X, Y, ^(_)]).

%! select(?Element, ?List, ?Rest)  Rest is List with one occurrence of Element taken out.
select(X, [^(Front), X, ^(Back)], [^(Front), ^(Back)]).
