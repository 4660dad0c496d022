% Predicates that apply a goal to the elements of lists.

%! maplist(:Goal, ?List)  Goal holds for each element of List.
maplist(_, []).
maplist(Goal, [A|As]) :- call(Goal, A), maplist(Goal, As).

%! maplist(:Goal, ?As, ?Bs)  Goal holds for each two elements at the same place in the lists.
maplist(_, [], []).
maplist(Goal, [A|As], [B|Bs]) :- call(Goal, A, B), maplist(Goal, As, Bs).

%! maplist(:Goal, ?As, ?Bs, ?Cs)  Goal holds for each three elements at the same place in the lists.
maplist(_, [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs]) :- call(Goal, A, B, C), maplist(Goal, As, Bs, Cs).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds)  Goal holds for each four elements at the same place in the lists.
maplist(_, [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds]) :- call(Goal, A, B, C, D), maplist(Goal, As, Bs, Cs, Ds).

%! maplist(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Es)  Goal holds for each five elements at the same place in the lists.
maplist(_, [], [], [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es]) :- call(Goal, A, B, C, D, E), maplist(Goal, As, Bs, Cs, Ds, Es).

%! foldl(:Goal, ?List, ?Start, ?End)  Calls Goal(Element, Before, After) along List, from Start to End.
foldl(_, [], End, End).
foldl(Goal, [A|As], Start, End) :- call(Goal, A, Start, Next), foldl(Goal, As, Next, End).

%! foldl(:Goal, ?As, ?Bs, ?Start, ?End)  Like foldl/4, along two lists.
foldl(_, [], [], End, End).
foldl(Goal, [A|As], [B|Bs], Start, End) :- call(Goal, A, B, Start, Next), foldl(Goal, As, Bs, Next, End).

%! foldl(:Goal, ?As, ?Bs, ?Cs, ?Start, ?End)  Like foldl/4, along three lists.
foldl(_, [], [], [], End, End).
foldl(Goal, [A|As], [B|Bs], [C|Cs], Start, End) :-
    call(Goal, A, B, C, Start, Next), foldl(Goal, As, Bs, Cs, Next, End).

%! include(:Test, +List, ?Kept)  Kept has the elements of List for which Test succeeds.
include(_, [], []).
include(Test, [X|Xs], Kept) :- ( call(Test, X) -> Kept = [X|Rest] ; Kept = Rest ), include(Test, Xs, Rest).

%! exclude(:Test, +List, ?Kept)  Kept has the elements of List for which Test fails.
exclude(_, [], []).
exclude(Test, [X|Xs], Kept) :- ( call(Test, X) -> Kept = Rest ; Kept = [X|Rest] ), exclude(Test, Xs, Rest).

%! partition(:Test, +List, ?Passed, ?Failed)  Splits List by whether Test succeeds for an element.
partition(_, [], [], []).
partition(Test, [X|Xs], Passed, Failed) :-
    ( call(Test, X) -> Passed = [X|Ps], Failed = Fs ; Passed = Ps, Failed = [X|Fs] ),
    partition(Test, Xs, Ps, Fs).

%! partition(:Compare, +List, ?Less, ?Equal, ?Greater)  Splits List by the order that Compare gives for each element.
partition(_, [], [], [], []).
partition(Compare, [X|Xs], Less, Equal, Greater) :-
    call(Compare, X, Order), place(Order, X, Less-Ls, Equal-Es, Greater-Gs),
    partition(Compare, Xs, Ls, Es, Gs).

place(<, X, [X|Ls]-Ls, Es-Es, Gs-Gs).
place(=, X, Ls-Ls, [X|Es]-Es, Gs-Gs).
place(>, X, Ls-Ls, Es-Es, [X|Gs]-Gs).

%! some(:Test, ?List)  Test holds for an element of List.
some(Test, List) :- member(X, List), call(Test, X).

%! foldl(:Goal, ?As, ?Bs, ?Cs, ?Ds, ?Start, ?End)  Like foldl/4, along four lists.
foldl(_, [], [], [], [], End, End).
foldl(Goal, [A|As], [B|Bs], [C|Cs], [D|Ds], Start, End) :-
    call(Goal, A, B, C, D, Start, Next), foldl(Goal, As, Bs, Cs, Ds, Next, End).

%! max_member(:AtMost, ?Max, +List)  Max is the largest element of List, where AtMost is the order.
max_member(AtMost, Max, [X|Xs]) :- largest(Xs, AtMost, X, Max).

largest([], _, Max, Max).
largest([X|Xs], AtMost, SoFar, Max) :-
    ( call(AtMost, X, SoFar) -> Next = SoFar ; Next = X ), largest(Xs, AtMost, Next, Max).

%! min_member(:AtMost, ?Min, +List)  Min is the smallest element of List, where AtMost is the order.
min_member(AtMost, Min, [X|Xs]) :- smallest(Xs, AtMost, X, Min).

smallest([], _, Min, Min).
smallest([X|Xs], AtMost, SoFar, Min) :-
    ( call(AtMost, SoFar, X) -> Next = SoFar ; Next = X ), smallest(Xs, AtMost, Next, Min).
