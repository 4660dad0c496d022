% More predicates that apply a goal to the elements of lists.

%! convlist(:Goal, +List, ?Results)  Like maplist/3, but leaves out the elements for which Goal fails.
convlist(_, [], []).
convlist(Goal, [X|Xs], Results) :-
    ( call(Goal, X, Y) -> Results = [Y|Rest] ; Results = Rest ), convlist(Goal, Xs, Rest).

%! somechk(:Test, +List)  Like some/2, with one solution at most.
somechk(Test, List) :- some(Test, List), !.

%! scanlist(:Goal, ?List, ?Start, ?End)  SICStus's name for foldl/4.
scanlist(_, [], End, End).
scanlist(Goal, [A|As], Start, End) :- call(Goal, A, Start, Next), scanlist(Goal, As, Next, End).

%! scanlist(:Goal, ?As, ?Bs, ?Start, ?End)  SICStus's name for foldl/5.
scanlist(Goal, As, Bs, Start, End) :- foldl(Goal, As, Bs, Start, End).

%! scanlist(:Goal, ?As, ?Bs, ?Cs, ?Start, ?End)  SICStus's name for foldl/6.
scanlist(Goal, As, Bs, Cs, Start, End) :- foldl(Goal, As, Bs, Cs, Start, End).

%! scanlist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Start, ?End)  SICStus's name for foldl/7.
scanlist(Goal, As, Bs, Cs, Ds, Start, End) :- foldl(Goal, As, Bs, Cs, Ds, Start, End).

%! cumlist(:Goal, ?List, ?Start, ?Values)  Like foldl/4, and Values are the results after each element.
cumlist(_, [], _, []).
cumlist(Goal, [A|As], Start, [Next|Values]) :- call(Goal, A, Start, Next), cumlist(Goal, As, Next, Values).

%! scanl(:Goal, ?List, ?Start, ?Values)  Like cumlist/4, with Start as the first of Values.
scanl(Goal, List, Start, [Start|Values]) :- cumlist(Goal, List, Start, Values).

%! predsort(:Compare, +List, ?Sorted)  Sorts by Compare(Order, A, B), and drops an element that it calls = to an earlier one.
predsort(Compare, List, Sorted) :-
    length(List, Length),
    (   Length < 2
    ->  Sorted = List
    ;   Half is Length // 2, length(Front, Half), append(Front, Back, List),
        predsort(Compare, Front, Left), predsort(Compare, Back, Right), merge_by(Left, Right, Compare, Sorted)
    ).

merge_by([], Ys, _, Ys).
merge_by([X|Xs], Right, Compare, Merged) :-
    (   Right = [Y|Ys]
    ->  call(Compare, Order, X, Y), !, merge_on(Order, X, Xs, Y, Ys, Compare, Merged)
    ;   Merged = [X|Xs]
    ).

merge_on(<, X, Xs, Y, Ys, Compare, [X|Merged]) :- merge_by(Xs, [Y|Ys], Compare, Merged).
merge_on(=, X, Xs, _, Ys, Compare, [X|Merged]) :- merge_by(Xs, Ys, Compare, Merged).
merge_on(>, X, Xs, Y, Ys, Compare, [Y|Merged]) :- merge_by([X|Xs], Ys, Compare, Merged).

%! scanl(:Goal, ?As, ?Bs, ?Start, ?Values)  Like scanl/4, along two lists.
scanl(Goal, As, Bs, Start, [Start|Values]) :- cumlist(Goal, As, Bs, Start, Values).

%! cumlist(:Goal, ?As, ?Bs, ?Start, ?Values)  Like cumlist/4, along two lists.
cumlist(_, [], [], _, []).
cumlist(Goal, [A|As], [B|Bs], Start, [Next|Values]) :- call(Goal, A, B, Start, Next), cumlist(Goal, As, Bs, Next, Values).

%! scanl(:Goal, ?As, ?Bs, ?Cs, ?Start, ?Values)  Like scanl/4, along three lists.
scanl(Goal, As, Bs, Cs, Start, [Start|Values]) :- cumlist(Goal, As, Bs, Cs, Start, Values).

%! cumlist(:Goal, ?As, ?Bs, ?Cs, ?Start, ?Values)  Like cumlist/4, along three lists.
cumlist(_, [], [], [], _, []).
cumlist(Goal, [A|As], [B|Bs], [C|Cs], Start, [Next|Values]) :-
    call(Goal, A, B, C, Start, Next), cumlist(Goal, As, Bs, Cs, Next, Values).

%! map_product(:Goal, +As, +Bs, ?Results)  Results has what Goal gives for each element of As with each of Bs.
map_product(_, [], _, []).
map_product(Goal, [A|As], Bs, Results) :- product_row(Bs, A, Goal, Results, Rest), map_product(Goal, As, Bs, Rest).

product_row([], _, _, Rest, Rest).
product_row([B|Bs], A, Goal, [Result|Results], Rest) :- call(Goal, A, B, Result), product_row(Bs, A, Goal, Results, Rest).

%! concurrent_maplist(:Goal, ?List)  Like maplist/2, with one solution at most. There is one thread.
concurrent_maplist(Goal, As) :- maplist(Goal, As), !.

%! concurrent_maplist(:Goal, ?As, ?Bs)  Like maplist/3, with one solution at most. There is one thread.
concurrent_maplist(Goal, As, Bs) :- maplist(Goal, As, Bs), !.

%! concurrent_maplist(:Goal, ?As, ?Bs, ?Cs)  Like maplist/4, with one solution at most. There is one thread.
concurrent_maplist(Goal, As, Bs, Cs) :- maplist(Goal, As, Bs, Cs), !.
