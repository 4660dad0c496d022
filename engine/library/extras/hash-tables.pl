% Collections that change in place.

%! empty_nb_set(?Set)  Set is an empty set whose additions outlive backtracking.
empty_nb_set(Set) :- ( var(Set) -> functor(Set, nb_set, 2), Set = nb_set(leaf, 0) ; Set = nb_set(_, 0) ).

%! add_nb_set(?Term, +Set)  Adds a copy of Term, unless Set has a variant of it.
add_nb_set(Term, Set) :- add_nb_set(Term, Set, _).

%! add_nb_set(?Term, +Set, ?IsNew)  Like add_nb_set/2, and IsNew is true or false.
add_nb_set(Term, Set, IsNew) :- variant_hash(Term, Hash), nb_set_place(Set, 1, Hash, Term, Set, IsNew).

% Each bit of the hash chooses a branch, so the tree needs no balancing and an addition changes one leaf.
nb_set_place(Holder, Place, Bits, Term, Set, IsNew) :-
    arg(Place, Holder, Tree),
    (   Tree == leaf
    ->  IsNew = true, nb_setarg(Place, Holder, node(Term, leaf, leaf)), arg(2, Set, Size), More is Size + 1, nb_setarg(2, Set, More)
    ;   arg(1, Tree, Kept), '=@='(Kept, Term)
    ->  IsNew = false
    ;   Side is 2 + (Bits /\ 1), Rest is Bits >> 1, nb_set_place(Tree, Side, Rest, Term, Set, IsNew)
    ).

%! size_nb_set(+Set, ?Size)  Set has Size elements.
size_nb_set(nb_set(_, Size), Size).

%! nb_set_to_list(+Set, ?List)  List has the elements of Set, in the standard order.
nb_set_to_list(nb_set(Tree, _), List) :- nb_set_elements(Tree, All, []), sort(All, List).

nb_set_elements(leaf) --> [].
nb_set_elements(node(Term, Left, Right)) --> [Term], nb_set_elements(Left), nb_set_elements(Right).

%! gen_nb_set(+Set, ?Element)  Gives each element of Set, in the standard order.
gen_nb_set(Set, X) :- nb_set_to_list(Set, List), member(X, List).

%! ht_new(-Table)  Table is an empty map from ground keys. Backtracking undoes its changes.
ht_new(Table) :- functor(Table, ht, 2), Table = ht(t, 0).

%! ht_is_hashtable(?Term)  Term is such a table.
ht_is_hashtable(Term) :- nonvar(Term), Term = ht(_, Size), integer(Size).

%! ht_size(+Table, ?Size)  Table has Size keys.
ht_size(ht(_, Size), Size).

%! ht_get(+Table, +Key, ?Value)  Table maps Key to Value.
ht_get(ht(Assoc, _), Key, Value) :- must_be(nonvar, Key), get_assoc(Key, Assoc, Value).

%! ht_put(+Table, +Key, ?Value)  Maps Key to Value.
ht_put(Table, Key, Value) :- ht_put(Table, Key, Value, _, _).

%! ht_put(+Table, +Key, ?Value, ?IfNew, ?Old)  Like ht_put/3. Old is the value before, or IfNew if there was none.
ht_put(Table, Key, Value, IfNew, Old) :-
    Table = ht(Assoc, Size),
    ( ht_get(Table, Key, Before) -> Old = Before ; Old = IfNew, More is Size + 1, setarg(2, Table, More) ),
    put_assoc(Key, Assoc, Value, Changed), setarg(1, Table, Changed).

%! ht_put_new(+Table, +Key, ?Value)  Like ht_put/3, but fails if Table has Key.
ht_put_new(Table, Key, Value) :- \+ ht_get(Table, Key, _), ht_put(Table, Key, Value).

%! ht_update(+Table, +Key, ?Old, ?New)  Replaces the value Old of Key by New.
ht_update(Table, Key, Old, New) :- ht_get(Table, Key, Old), ht_put(Table, Key, New).

%! ht_del(+Table, +Key, ?Value)  Removes Key, whose value is Value.
ht_del(Table, Key, Value) :-
    Table = ht(Assoc, Size), must_be(nonvar, Key), del_assoc(Key, Assoc, Value, Rest),
    Fewer is Size - 1, setarg(1, Table, Rest), setarg(2, Table, Fewer).

%! ht_gen(+Table, ?Key, ?Value)  Gives each key of Table with its value.
ht_gen(ht(Assoc, _), Key, Value) :- gen_assoc(Key, Assoc, Value).

%! ht_keys(+Table, ?Keys)  Keys are those of Table.
ht_keys(ht(Assoc, _), Keys) :- assoc_to_keys(Assoc, Keys).

%! ht_pairs(?Table, ?Pairs)  Table has the Key-Value pairs. Given a table, they come by ascending key.
ht_pairs(Table, Pairs) :-
    ( var(Table) -> must_be(list, Pairs), ht_new(Table), ht_filled(Pairs, Table) ; Table = ht(Assoc, _), assoc_to_list(Assoc, Pairs) ).

ht_filled([], _).
ht_filled([Key-Value|Pairs], Table) :- ht_put(Table, Key, Value), ht_filled(Pairs, Table).
