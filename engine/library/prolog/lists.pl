% A line that starts with %! makes a predicate public, and gives its usage and its line of help.
% Helpers take the list first, so that indexing leaves no choice point after the last element.

%! append(?Front, ?Back, ?Whole)  Whole is the elements of Front followed by those of Back.
append([], Back, Back).
append([X|Front], Back, [X|Whole]) :- append(Front, Back, Whole).

%! append(+Lists, ?Whole)  Whole is all of Lists joined together.
append([], []).
append([List|Lists], Whole) :- append(List, Rest, Whole), append(Lists, Rest).

%! member(?Element, ?List)  Element is in List.
member(X, [Y|Ys]) :- member_from(Ys, Y, X).

member_from(_, X, X).
member_from([Y|Ys], _, X) :- member_from(Ys, Y, X).

%! memberchk(?Element, ?List)  Unifies Element with the first element of List that it can, and looks no further.
memberchk(X, [Y|Ys]) :- ( X = Y -> true ; memberchk(X, Ys) ).

%! reverse(?List, ?Reversed)  Reversed has the elements of List in the opposite order.
reverse(List, Reversed) :- reverse_onto(List, [], Reversed, Reversed).

% The last argument counts the cells off, so that the search ends when only Reversed is known.
reverse_onto([], Reversed, Reversed, []).
reverse_onto([X|Xs], Done, Reversed, [_|Cells]) :- reverse_onto(Xs, [X|Done], Reversed, Cells).

%! last(?List, ?Last)  Last is the last element of List.
last([X|Xs], Last) :- last_from(Xs, X, Last).

last_from([], Last, Last).
last_from([X|Xs], _, Last) :- last_from(Xs, X, Last).

%! nth0(?Index, ?List, ?Element)  Element is at Index in List, counted from 0.
nth0(Index, List, X) :- nth(Index, 0, List, X).

%! nth1(?Index, ?List, ?Element)  Element is at Index in List, counted from 1.
nth1(Index, List, X) :- nth(Index, 1, List, X).

nth(Index, Base, List, X) :-
    (   var(Index)
    ->  List = [Y|Ys], nth_search(Ys, Y, X, Base, Index)
    ;   integer(Index)
    ->  Skip is Index - Base, Skip >= 0, nth_after(Skip, List, X)
    ;   throw(error(type_error(integer, Index), _))
    ).

nth_after(Skip, [Y|Ys], X) :- ( Skip =:= 0 -> X = Y ; Fewer is Skip - 1, nth_after(Fewer, Ys, X) ).

nth_search(_, X, X, Index, Index).
nth_search([Y|Ys], _, X, Here, Index) :- Next is Here + 1, nth_search(Ys, Y, X, Next, Index).

%! nth0(?Index, ?List, ?Element, ?Rest)  Like nth0/3, and Rest is List without that element.
nth0(Index, List, X, Rest) :- nth(Index, 0, List, X, Rest).

%! nth1(?Index, ?List, ?Element, ?Rest)  Like nth1/3, and Rest is List without that element.
nth1(Index, List, X, Rest) :- nth(Index, 1, List, X, Rest).

nth(Index, Base, List, X, Rest) :-
    (   var(Index) -> true
    ;   integer(Index) -> Skip is Index - Base, Skip >= 0, length(Front, Skip)
    ;   throw(error(type_error(integer, Index), _))
    ),
    cut_out(Front, X, List, Rest), length(Front, Before), Index is Base + Before.

cut_out([], X, [X|Rest], Rest).
cut_out([_|Front], X, [Y|List], [Y|Rest]) :- cut_out(Front, X, List, Rest).

%! select(?Element, ?List, ?Rest)  Rest is List with one occurrence of Element taken out.
select(X, [Y|Ys], Rest) :- select_from(Ys, Y, X, Rest).

select_from(Ys, X, X, Ys).
select_from([Z|Zs], Y, X, [Y|Rest]) :- select_from(Zs, Z, X, Rest).

%! selectchk(?Element, ?List, ?Rest)  Like select/3, for the first occurrence only.
selectchk(X, List, Rest) :- select(X, List, Others), !, Rest = Others.

%! select(?Old, ?List, ?New, ?Changed)  Changed is List with one occurrence of Old replaced by New.
select(Old, [Old|Xs], New, [New|Xs]).
select(Old, [X|Xs], New, [X|Ys]) :- select(Old, Xs, New, Ys).

%! permutation(?List, ?Permuted)  Permuted has the elements of List in some order.
permutation(List, Permuted) :- same_length(List, Permuted), permute(List, Permuted).

permute([], []).
permute([X|Xs], [Y|Ys]) :- select(Y, [X|Xs], Rest), permute(Rest, Ys).

%! same_length(?List, ?Other)  The two lists have the same number of elements.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

%! nextto(?X, ?Y, ?List)  Y comes straight after X in List.
nextto(X, Y, [X,Y|_]).
nextto(X, Y, [_|List]) :- nextto(X, Y, List).

%! delete(+List, ?Element, ?Rest)  Rest is List without the elements that unify with Element.
delete([], _, []).
delete([X|Xs], Unwanted, Rest) :-
    ( X \= Unwanted -> Rest = [X|Others] ; Rest = Others ),
    delete(Xs, Unwanted, Others).

%! flatten(+Nested, ?Flat)  Flat has the elements of Nested and of all lists inside it.
flatten(Nested, Flat) :- flatten_onto(Nested, [], Leaves), Flat = Leaves.

flatten_onto(Term, Tail, Flat) :-
    (   Term == []
    ->  Flat = Tail
    ;   nonvar(Term), Term = [X|Xs]
    ->  flatten_onto(X, Rest, Flat), flatten_onto(Xs, Tail, Rest)
    ;   Flat = [Term|Tail]
    ).

%! sum_list(+Numbers, ?Sum)  Sum is the sum of Numbers.
sum_list(Numbers, Sum) :- sum_onto(Numbers, 0, Sum).

%! sumlist(+Numbers, ?Sum)  Sum is the sum of Numbers.
sumlist(Numbers, Sum) :- sum_onto(Numbers, 0, Sum).

sum_onto([], Sum, Sum).
sum_onto([X|Xs], SoFar, Sum) :- More is SoFar + X, sum_onto(Xs, More, Sum).

%! max_list(+Numbers, ?Max)  Max is the largest of Numbers.
max_list([X|Xs], Max) :- max_onto(Xs, X, Max).

max_onto([], Max, Max).
max_onto([X|Xs], SoFar, Max) :- Larger is max(SoFar, X), max_onto(Xs, Larger, Max).

%! min_list(+Numbers, ?Min)  Min is the smallest of Numbers.
min_list([X|Xs], Min) :- min_onto(Xs, X, Min).

min_onto([], Min, Min).
min_onto([X|Xs], SoFar, Min) :- Smaller is min(SoFar, X), min_onto(Xs, Smaller, Min).

%! max_member(?Max, +List)  Max is the last element of List in the standard order of terms.
max_member(Max, List) :- sort(0, @>=, List, [Max|_]).

%! min_member(?Min, +List)  Min is the first element of List in the standard order of terms.
min_member(Min, List) :- msort(List, [Min|_]).

%! subtract(+Set, +Unwanted, ?Rest)  Rest has the elements of Set that are not in Unwanted.
subtract([], _, []).
subtract([X|Xs], Unwanted, Rest) :-
    ( memberchk(X, Unwanted) -> Rest = Others ; Rest = [X|Others] ),
    subtract(Xs, Unwanted, Others).

%! intersection(+Set, +Other, ?Common)  Common has the elements of Set that are also in Other.
intersection([], _, []).
intersection([X|Xs], Other, Common) :-
    ( memberchk(X, Other) -> Common = [X|Rest] ; Common = Rest ),
    intersection(Xs, Other, Rest).

%! union(+Set, +Other, ?Union)  Union has the elements of Set that are not in Other, and then Other.
union(Set, Other, Union) :- subtract(Set, Other, Own), append(Own, Other, Union).

%! subset(+Part, +Set)  Every element of Part is in Set.
subset([], _).
subset([X|Xs], Set) :- memberchk(X, Set), subset(Xs, Set).

%! rev(+List, ?Reversed)  The same as reverse/2.
rev(List, Reversed) :- reverse(List, Reversed).

%! last(?Front, ?Last, ?List)  List is Front followed by Last.
last(Front, Last, List) :- append(Front, [Last], List).

%! numlist(+High, ?List)  List is the integers from 1 to High.
numlist(High, List) :- numlist(1, High, List).

%! repeat(+Times)  Succeeds this many times.
repeat(Times) :- between(1, Times, _).
