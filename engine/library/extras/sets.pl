% SICStus's sets: lists in any order, without duplicates.

%! add_element(+Element, +Set, ?Larger)  Larger is Set with Element.
add_element(X, Set, Larger) :- ( memberchk(X, Set) -> Larger = Set ; Larger = [X|Set] ).

%! del_element(+Element, +Set, ?Smaller)  Smaller is Set without Element.
del_element(X, Set, Smaller) :- delete(Set, X, Smaller).

%! intersect(+Set, +Other)  They have an element in common.
intersect(Set, Other) :- member(X, Set), memberchk(X, Other), !.

%! disjoint(+Set, +Other)  They have no element in common.
disjoint(Set, Other) :- \+ intersect(Set, Other).

%! seteq(+Set, +Other)  They have the same elements.
seteq(Set, Other) :- subset(Set, Other), subset(Other, Set).

%! symdiff(+Set, +Other, ?Difference)  Difference has the elements that are in just one of them.
symdiff(Set, Other, Difference) :- subtract(Set, Other, Own), subtract(Other, Set, Theirs), append(Own, Theirs, Difference).

%! setproduct(+Set, +Other, ?Pairs)  Pairs has X-Y for each X in Set and Y in Other.
setproduct(Set, Other, Pairs) :- ord_setproduct(Set, Other, Pairs).

%! union(+Sets, ?Union)  Union has the elements of all Sets.
union(Sets, Union) :- ord_union(Sets, Union).

%! intersection(+Sets, ?Common)  Common has the elements that are in all Sets.
intersection([Set|Sets], Common) :- ( Sets == [] -> Common = Set ; intersection(Sets, Others), intersection(Set, Others, Common) ).

%! power_set(+Set, ?Subsets)  Subsets has every subset of Set.
power_set(Set, Subsets) :- findall(Subset, subseq0(Set, Subset), Subsets).
