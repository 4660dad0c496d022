% Sets as sorted lists without duplicates.

%! list_to_ord_set(+List, ?Set)  Set has the elements of List.
list_to_ord_set(List, Set) :- sort(List, Set).

%! is_ordset(?Term)  Term is a sorted list without duplicates.
is_ordset(Term) :- is_list(Term), sort(Term, Sorted), Sorted == Term.

%! ord_empty(?Set)  Set is empty.
ord_empty([]).

%! ord_memberchk(+Element, +Set)  Element is in Set.
ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).

%! ord_member(+Element, +Set)  SICStus's name for ord_memberchk/2.
ord_member(X, Set) :- ord_memberchk(X, Set).

%! ord_nonmember(+Element, +Set)  Element is not in Set.
ord_nonmember(X, Set) :- \+ ord_memberchk(X, Set).

%! ord_union(+Set, +Other, ?Union)  Union has the elements of both.
ord_union(Set, Other, Union) :- append(Set, Other, Both), sort(Both, Union).

%! ord_union(+Sets, ?Union)  Union has the elements of all Sets.
ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

%! ord_union(+Set, +Other, ?Union, ?New)  Like ord_union/3, and New has the elements of Other that Set lacks.
ord_union(Set, Other, Union, New) :- ord_union(Set, Other, Union), ord_subtract(Other, Set, New).

%! ord_intersection(+Set, +Other, ?Common)  Common has the elements that are in both.
ord_intersection(Set, Other, Common) :- ord_split(Set, Other, Shared, _), Common = Shared.

% The elements of the first set that are in the second, and those that are not.
ord_split([], _, [], []).
ord_split([X|Xs], Other, In, Out) :-
    (   Other = [Y|Ys], Y @< X
    ->  ord_split([X|Xs], Ys, In, Out)
    ;   Other = [Y|Ys], Y == X
    ->  In = [X|More], ord_split(Xs, Ys, More, Out)
    ;   Out = [X|More], ord_split(Xs, Other, In, More)
    ).

%! ord_subtract(+Set, +Unwanted, ?Rest)  Rest has the elements of Set that are not in Unwanted.
ord_subtract(Set, Unwanted, Rest) :- ord_split(Set, Unwanted, _, Own), Rest = Own.

%! ord_symdiff(+Set, +Other, ?Difference)  Difference has the elements that are in just one of them.
ord_symdiff(Set, Other, Difference) :-
    ord_subtract(Set, Other, Own), ord_subtract(Other, Set, Theirs), ord_union(Own, Theirs, Difference).

%! ord_add_element(+Set, +Element, ?Larger)  Larger is Set with Element.
ord_add_element(Set, X, Larger) :- sort([X|Set], Larger).

%! ord_insert(+Set, +Element, ?Larger)  The same as ord_add_element/3.
ord_insert(Set, X, Larger) :- ord_add_element(Set, X, Larger).

%! ord_del_element(+Set, +Element, ?Smaller)  Smaller is Set without Element.
ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).

%! ord_selectchk(+Element, +Set, ?Rest)  Element is in Set, and Rest has the others.
ord_selectchk(X, Set, Rest) :- ord_memberchk(X, Set), ord_del_element(Set, X, Rest).

%! ord_subset(+Part, +Set)  Every element of Part is in Set.
ord_subset(Part, Set) :- ord_subtract(Part, Set, []).

%! ord_disjoint(+Set, +Other)  They have no element in common.
ord_disjoint(Set, Other) :- ord_intersection(Set, Other, []).

%! ord_intersect(+Set, +Other)  They have an element in common.
ord_intersect(Set, Other) :- ord_intersection(Set, Other, [_|_]).

%! ord_seteq(+Set, +Other)  They have the same elements.
ord_seteq(Set, Other) :- Set == Other.

%! ord_intersection(+Sets, ?Common)  Common has the elements that are in all Sets.
ord_intersection([], []).
ord_intersection([Set|Sets], Common) :-
    ( Sets == [] -> Common = Set ; ord_intersection(Sets, Others), ord_intersection(Set, Others, Common) ).

%! ord_intersection(+Set, +Other, ?Common, ?Rest)  Like ord_intersection/3, and Rest has the other elements of Other.
ord_intersection(Set, Other, Common, Rest) :- ord_intersection(Set, Other, Common), ord_subtract(Other, Set, Rest).

%! ord_intersect(+Set, +Other, ?Common)  Another name for ord_intersection/3.
ord_intersect(Set, Other, Common) :- ord_intersection(Set, Other, Common).

%! ord_setproduct(+Set, +Other, ?Pairs)  Pairs has X-Y for each X in Set and Y in Other.
ord_setproduct([], _, []).
ord_setproduct([X|Xs], Other, Pairs) :- each_under_key(Other, X, Pairs, More), ord_setproduct(Xs, Other, More).

each_under_key([], _, Pairs, Pairs).
each_under_key([Y|Ys], X, [X-Y|Pairs], Tail) :- each_under_key(Ys, X, Pairs, Tail).
