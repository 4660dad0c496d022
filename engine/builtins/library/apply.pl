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
