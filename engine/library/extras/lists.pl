% The list predicates that fewer programs use.

%! nonmember(?Element, ?List)  Element unifies with no element of List.
nonmember(X, List) :- \+ member(X, List).

%! list_to_set(+List, ?Set)  Set has the first occurrence of each element of List.
list_to_set(List, Set) :-
    numbered(List, 0, Numbered), sort(1, @<, Numbered, Firsts), sort(2, @<, Firsts, Ordered), pairs_keys(Ordered, Set).

numbered([], _, []).
numbered([X|Xs], N, [X-N|Pairs]) :- Next is N + 1, numbered(Xs, Next, Pairs).

%! remove_dups(+List, ?Set)  The same as list_to_set/2.
remove_dups(List, Set) :- list_to_set(List, Set).

%! is_set(?Term)  Term is a list without duplicates.
is_set(Term) :- is_list(Term), sort(Term, Set), same_length(Term, Set).

%! proper_length(?List, ?Length)  List ends in [], and has Length elements.
proper_length(List, Length) :- is_list(List), length(List, Length).

%! suffix(?List, ?Suffix)  List ends with Suffix.
suffix(List, Suffix) :- append(_, Suffix, List).

%! sublist(+Whole, ?Part, ?Before, ?Length, ?After)  Part is a stretch of Whole, with these numbers of elements before, in and after it.
sublist(Whole, Part, Before, Length, After) :-
    append(Front, Rest, Whole), length(Front, Before),
    append(Part, Back, Rest), length(Part, Length), length(Back, After).

%! sublist(+Whole, ?Part, ?Before, ?Length)  Like sublist/5.
sublist(Whole, Part, Before, Length) :- sublist(Whole, Part, Before, Length, _).

%! sublist(:Whole, ?Part, ?Before)  Like sublist/5. Given a goal in place of Whole, it is SWI-Prolog's old name for include/3.
sublist(Whole, Part, Before) :-
    ( callable(Whole), Whole \= [], Whole \= [_|_] -> sublist_or_include(Whole, Part, Before) ; sublist(Whole, Part, Before, _, _) ).

% From another module, a list arrives with a qualifier too.
sublist_or_include(Given, Part, Before) :-
    strip_module(Given, _, Whole), ( Whole \= [], Whole \= [_|_] -> include(Given, Part, Before) ; sublist(Whole, Part, Before, _, _) ).

%! subseq(?List, ?Taken, ?Left)  Taken and Left share out the elements of List, in order.
subseq([], [], []).
subseq([X|Xs], Taken, [X|Left]) :- subseq(Xs, Taken, Left).
subseq([X|Xs], [X|Taken], Left) :- subseq(Xs, Taken, Left).

%! transpose(+Rows, ?Columns)  Columns is the matrix Rows turned over its diagonal.
transpose([], []).
transpose([Row|Rows], Columns) :- same_length(Row, Columns), columns_of(Columns, [Row|Rows]).

columns_of([], Rows) :- all_empty(Rows).
columns_of([Column|Columns], Rows) :- firsts_and_rests(Rows, Column, Rests), columns_of(Columns, Rests).

firsts_and_rests([], [], []).
firsts_and_rests([[X|Xs]|Rows], [X|Firsts], [Xs|Rests]) :- firsts_and_rests(Rows, Firsts, Rests).

all_empty([]).
all_empty([[]|Rows]) :- all_empty(Rows).

%! clumped(+List, ?Counts)  Counts has Element-N for each run of N equal elements.
clumped([], []).
clumped([X|Xs], [X-N|Counts]) :- run_of(Xs, X, 1, N, Rest), clumped(Rest, Counts).

run_of(List, X, SoFar, N, Rest) :-
    ( List = [Y|Ys], Y == X -> More is SoFar + 1, run_of(Ys, X, More, N, Rest) ; N = SoFar, Rest = List ).

%! gen_nat(?N)  N is 0, 1, 2 and so on.
gen_nat(N) :- between(0, inf, N).

%! samsort(+List, ?Sorted)  The same as msort/2.
samsort(List, Sorted) :- msort(List, Sorted).

%! subseq0(+List, ?Taken)  Taken is List with any elements left out.
subseq0(List, List).
subseq0(List, Taken) :- subseq1(List, Taken).

%! subseq1(+List, ?Taken)  Taken is List with at least one element left out.
subseq1([_|Xs], Taken) :- subseq0(Xs, Taken).
subseq1([X|Xs], [X|Taken]) :- subseq1(Xs, Taken).

%! selectchk(?Old, ?List, ?New, ?Changed)  Like select/4, for the first occurrence only.
selectchk(Old, List, New, Changed) :- select(Old, List, New, Changed), !.

%! delete_nth0(+Index, +List, ?Rest)  Rest is List without the element at Index, counted from 0.
delete_nth0(Index, List, Rest) :- nth0(Index, List, _, Rest).

%! same_length(?List, ?Other, ?Length)  Both lists have Length elements.
same_length(List, Other, Length) :-
    ( integer(Length) -> length(List, Length), same_length(List, Other) ; same_length(List, Other), length(List, Length) ).

%! append_length(?Front, ?Back, ?Whole, ?Length)  Like append/3, and Front has Length elements.
append_length(Front, Back, Whole, Length) :-
    ( integer(Length) -> length(Front, Length), append(Front, Back, Whole) ; append(Front, Back, Whole), length(Front, Length) ).

%! prefix_length(?List, ?Prefix, ?Length)  List starts with Prefix, which has Length elements.
prefix_length(List, Prefix, Length) :- append_length(Prefix, _, List, Length).

%! suffix_length(?List, ?Suffix, ?Length)  List ends with Suffix, which has Length elements.
suffix_length(List, Suffix, Length) :- suffix(List, Suffix), length(Suffix, Length).

%! proper_prefix(?List, ?Prefix)  List starts with Prefix, and is longer.
proper_prefix(List, Prefix) :- append(Prefix, [_|_], List).

%! proper_suffix(?List, ?Suffix)  List ends with Suffix, and is longer.
proper_suffix([_|Xs], Suffix) :- suffix(Xs, Suffix).

%! rotate_list(?List, ?Rotated)  Rotated is List with its first element moved to the end.
rotate_list(List, Rotated) :- same_length(List, Rotated), rotate_list(1, List, Rotated).

%! rotate_list(+Count, +List, ?Rotated)  Rotated is List with Count elements moved from the front to the end.
rotate_list(Count, List, Rotated) :-
    length(List, Length), Moved is Count mod max(1, Length), append_length(Front, Back, List, Moved), append(Back, Front, Rotated).

%! clumps(+List, ?Runs)  Runs are the stretches of equal elements in List.
clumps(List, Runs) :- pairs_keys_values(Pairs, List, List), group_pairs_by_key(Pairs, Groups), pairs_values(Groups, Runs).

%! select_min(?Min, +List, ?Rest)  Takes out the first element in the standard order of terms.
select_min(Min, List, Rest) :- min_member(Found, List), first_identical_out(List, Found, Rest), Min = Found.

first_identical_out([Y|Ys], X, Rest) :- ( X == Y -> Rest = Ys ; Rest = [Y|More], first_identical_out(Ys, X, More) ).

%! select_max(?Max, +List, ?Rest)  Takes out the last element in the standard order of terms.
select_max(Max, List, Rest) :- max_member(Found, List), first_identical_out(List, Found, Rest), Max = Found.

%! samsort(:AtMost, +List, ?Sorted)  Sorts with AtMost as the order, and keeps duplicates.
samsort(AtMost, List, Sorted) :-
    length(List, Length),
    (   Length < 2
    ->  Sorted = List
    ;   Half is Length // 2, append_length(Front, Back, List, Half),
        samsort(AtMost, Front, Left), samsort(AtMost, Back, Right), merged_at_most(Left, Right, AtMost, Sorted)
    ).

merged_at_most(Left, Right, AtMost, Merged) :-
    (   Left = [X|Xs], Right = [Y|Ys]
    ->  (   call(AtMost, X, Y)
        ->  Merged = [X|Rest], merged_at_most(Xs, Right, AtMost, Rest)
        ;   Merged = [Y|Rest], merged_at_most(Left, Ys, AtMost, Rest)
        )
    ;   append(Left, Right, Merged)
    ).

%! samkeysort(+Pairs, ?Sorted)  Another name for keysort/2.
samkeysort(Pairs, Sorted) :- keysort(Pairs, Sorted).
