% Priority queues as pairing heaps: heap(Tree, Size), where a tree is nil or t(Item, Priority, Subtrees).

%! empty_heap(?Heap)  Heap is empty.
empty_heap(heap(nil, 0)).

%! singleton_heap(?Heap, ?Priority, ?Item)  Heap has only Item.
singleton_heap(heap(t(Item, Priority, []), 1), Priority, Item).

%! add_to_heap(+Heap, +Priority, ?Item, ?Larger)  Larger is Heap with Item.
add_to_heap(Heap, Priority, Item, Larger) :- singleton_heap(One, Priority, Item), merge_heaps(Heap, One, Larger).

%! merge_heaps(+Heap, +Other, ?Merged)  Merged has the items of both.
merge_heaps(heap(A, M), heap(B, N), heap(Tree, Size)) :- heaps_melded(A, B, Tree), Size is M + N.

heaps_melded(A, B, Tree) :-
    (   A == nil -> Tree = B
    ;   B == nil -> Tree = A
    ;   A = t(X, P, As), B = t(Y, Q, Bs), ( P @< Q -> Tree = t(X, P, [B|As]) ; Tree = t(Y, Q, [A|Bs]) )
    ).

%! get_from_heap(+Heap, ?Priority, ?Item, ?Rest)  Takes out the item with the smallest priority.
get_from_heap(heap(t(Item, Priority, Trees), N), Priority, Item, heap(Tree, Size)) :- heaps_paired(Trees, Tree), Size is N - 1.

heaps_paired([], nil).
heaps_paired([A|Trees], Tree) :-
    ( Trees = [B|More] -> heaps_melded(A, B, Two), heaps_paired(More, Rest), heaps_melded(Two, Rest, Tree) ; Tree = A ).

%! min_of_heap(+Heap, ?Priority, ?Item)  Item has the smallest priority.
min_of_heap(heap(t(Item, Priority, _), _), Priority, Item).

%! min_of_heap(+Heap, ?Priority, ?Item, ?NextPriority, ?Next)  Item and Next have the two smallest priorities.
min_of_heap(Heap, Priority, Item, NextPriority, Next) :- get_from_heap(Heap, Priority, Item, Rest), min_of_heap(Rest, NextPriority, Next).

%! delete_from_heap(+Heap, ?Priority, +Item, ?Rest)  Rest is Heap without Item.
delete_from_heap(Heap, Priority, Item, Rest) :- heap_to_list(Heap, Pairs), selectchk(Priority-Item, Pairs, Others), list_to_heap(Others, Rest).

%! heap_size(+Heap, ?Size)  Heap has Size items.
heap_size(heap(_, Size), Size).

%! heap_to_list(+Heap, ?Pairs)  Pairs has Priority-Item for each item, by ascending priority.
heap_to_list(Heap, Pairs) :-
    ( get_from_heap(Heap, Priority, Item, Rest) -> Pairs = [Priority-Item|More], heap_to_list(Rest, More) ; Pairs = [] ).

%! list_to_heap(+Pairs, ?Heap)  Heap has the Priority-Item pairs.
list_to_heap(Pairs, Heap) :- heap_filled(Pairs, heap(nil, 0), Heap).

heap_filled([], Heap, Heap).
heap_filled([Priority-Item|Pairs], SoFar, Heap) :- add_to_heap(SoFar, Priority, Item, More), heap_filled(Pairs, More, Heap).

%! is_heap(?Term)  Term is a heap.
is_heap(Term) :- nonvar(Term), Term = heap(Tree, Size), integer(Size), nonvar(Tree), ( Tree == nil -> Size =:= 0 ; Tree = t(_, _, _) ).
