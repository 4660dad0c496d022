% What SICStus's library(lists) has under everyday words.

%! head(?List, ?Head)  Head is the first element of List.
head([Head|_], Head).

%! tail(?List, ?Tail)  Tail is List without its first element.
tail([_|Tail], Tail).

%! cons(?Head, ?Tail, ?List)  List is Head followed by Tail.
cons(Head, Tail, [Head|Tail]).

%! segment(?List, ?Part)  Part is a stretch of List.
segment(List, Part) :- sublist(List, Part, _, _, _).

%! correspond(?X, ?Xs, ?Ys, ?Y)  X and Y are at the same place in Xs and Ys.
correspond(X, [X|_], [Y|_], Y).
correspond(X, [_|Xs], [_|Ys], Y) :- correspond(X, Xs, Ys, Y).

%! substitute(?Old, +List, ?New, ?Changed)  Changed is List with New for each element that is identical to Old.
substitute(_, [], _, []).
substitute(Old, [X|Xs], New, [Y|Ys]) :- ( X == Old -> Y = New ; Y = X ), substitute(Old, Xs, New, Ys).

%! ordered(+List)  List is in the standard order, and may have duplicates.
ordered(List) :- msort(List, Sorted), Sorted == List.

%! perm(+List, ?Permuted)  Permuted has the elements of List in some order.
perm(List, Permuted) :- permutation(List, Permuted).

%! delete(+List, ?Element, +Count, ?Rest)  Rest is List without the first Count elements that unify with Element.
delete([], _, _, []).
delete([X|Xs], Unwanted, Count, Rest) :-
    ( Count > 0, \+ X \= Unwanted -> Left is Count - 1, Rest = Others ; Left = Count, Rest = [X|Others] ),
    delete(Xs, Unwanted, Left, Others).
