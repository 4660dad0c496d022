% Maps as AVL trees: t when empty, or else t(Key, Value, Height, Left, Right).

%! empty_assoc(?Assoc)  Assoc is empty.
empty_assoc(t).

%! get_assoc(+Key, +Assoc, ?Value)  Assoc maps Key to Value.
get_assoc(Key, t(K, V, _, Left, Right), Value) :-
    ( Key == K -> Value = V ; Key @< K -> get_assoc(Key, Left, Value) ; get_assoc(Key, Right, Value) ).

%! put_assoc(+Key, +Assoc, ?Value, ?Changed)  Changed is Assoc with Key mapped to Value.
put_assoc(Key, t, Value, t(Key, Value, 1, t, t)).
put_assoc(Key, t(K, V, Height, Left, Right), Value, Changed) :-
    (   Key == K
    ->  Changed = t(K, Value, Height, Left, Right)
    ;   Key @< K
    ->  put_assoc(Key, Left, Value, New), balanced(K, V, New, Right, Changed)
    ;   put_assoc(Key, Right, Value, New), balanced(K, V, Left, New, Changed)
    ).

height(t, 0).
height(t(_, _, Height, _, _), Height).

joined(K, V, Left, Right, t(K, V, Height, Left, Right)) :- height(Left, L), height(Right, R), Height is max(L, R) + 1.

% Joins two trees whose heights differ by two at most.
balanced(K, V, Left, Right, Tree) :-
    height(Left, L), height(Right, R),
    (   L > R + 1
    ->  Left = t(LK, LV, _, Outer, Inner),
        (   taller(Inner, Outer)
        ->  Inner = t(IK, IV, _, A, B), joined(LK, LV, Outer, A, Low), joined(K, V, B, Right, High), joined(IK, IV, Low, High, Tree)
        ;   joined(K, V, Inner, Right, High), joined(LK, LV, Outer, High, Tree)
        )
    ;   R > L + 1
    ->  Right = t(RK, RV, _, Inner, Outer),
        (   taller(Inner, Outer)
        ->  Inner = t(IK, IV, _, A, B), joined(K, V, Left, A, Low), joined(RK, RV, B, Outer, High), joined(IK, IV, Low, High, Tree)
        ;   joined(K, V, Left, Inner, Low), joined(RK, RV, Low, Outer, Tree)
        )
    ;   joined(K, V, Left, Right, Tree)
    ).

taller(One, Other) :- height(One, A), height(Other, B), A > B.

%! get_assoc(+Key, +Assoc, ?Old, ?Changed, ?New)  Assoc maps Key to Old, and Changed maps it to New.
get_assoc(Key, Assoc, Old, Changed, New) :- get_assoc(Key, Assoc, Old), put_assoc(Key, Assoc, New, Changed).

%! del_assoc(+Key, +Assoc, ?Value, ?Rest)  Assoc maps Key to Value, and Rest is Assoc without that.
del_assoc(Key, t(K, V, _, Left, Right), Value, Rest) :-
    (   Key @< K
    ->  del_assoc(Key, Left, Value, New), balanced(K, V, New, Right, Rest)
    ;   Key @> K
    ->  del_assoc(Key, Right, Value, New), balanced(K, V, Left, New, Rest)
    ;   Value = V,
        ( Right == t -> Rest = Left ; del_min_assoc(Right, Next, Its, New), balanced(Next, Its, Left, New, Rest) )
    ).

%! del_min_assoc(+Assoc, ?Key, ?Value, ?Rest)  Takes the smallest key out of Assoc.
del_min_assoc(Assoc, Key, Value, Rest) :- min_assoc(Assoc, Key, Value), del_assoc(Key, Assoc, _, Rest).

%! del_max_assoc(+Assoc, ?Key, ?Value, ?Rest)  Takes the largest key out of Assoc.
del_max_assoc(Assoc, Key, Value, Rest) :- max_assoc(Assoc, Key, Value), del_assoc(Key, Assoc, _, Rest).

%! min_assoc(+Assoc, ?Key, ?Value)  Key is the smallest in Assoc.
min_assoc(t(K, V, _, Left, _), Key, Value) :- ( Left == t -> Key = K, Value = V ; min_assoc(Left, Key, Value) ).

%! max_assoc(+Assoc, ?Key, ?Value)  Key is the largest in Assoc.
max_assoc(t(K, V, _, _, Right), Key, Value) :- ( Right == t -> Key = K, Value = V ; max_assoc(Right, Key, Value) ).

%! list_to_assoc(+Pairs, ?Assoc)  Assoc has the Key-Value pairs, whose keys must differ.
list_to_assoc(Pairs, Assoc) :-
    pairs_keys(Pairs, Keys),
    ( is_set(Keys) -> put_pairs(Pairs, t, Assoc) ; throw(error(domain_error(unique_key_pairs, Pairs), _)) ).

put_pairs([], Assoc, Assoc).
put_pairs([K-V|Pairs], SoFar, Assoc) :- put_assoc(K, SoFar, V, More), put_pairs(Pairs, More, Assoc).

%! ord_list_to_assoc(+Pairs, ?Assoc)  The same as list_to_assoc/2.
ord_list_to_assoc(Pairs, Assoc) :- list_to_assoc(Pairs, Assoc).

%! assoc_to_list(+Assoc, ?Pairs)  Pairs has the Key-Value pairs of Assoc, by ascending key.
assoc_to_list(Assoc, Pairs) :- pairs_onto(Assoc, [], Pairs).

pairs_onto(t, Pairs, Pairs).
pairs_onto(t(K, V, _, Left, Right), Tail, Pairs) :- pairs_onto(Left, [K-V|Rest], Pairs), pairs_onto(Right, Tail, Rest).

%! assoc_to_keys(+Assoc, ?Keys)  Keys are those of Assoc, ascending.
assoc_to_keys(Assoc, Keys) :- assoc_to_list(Assoc, Pairs), pairs_keys(Pairs, Keys).

%! assoc_to_values(+Assoc, ?Values)  Values are those of Assoc, by ascending key.
assoc_to_values(Assoc, Values) :- assoc_to_list(Assoc, Pairs), pairs_values(Pairs, Values).

%! gen_assoc(?Key, +Assoc, ?Value)  Gives each key of Assoc with its value.
gen_assoc(Key, Assoc, Value) :- assoc_to_list(Assoc, Pairs), member(Key-Value, Pairs).

%! map_assoc(:Test, +Assoc)  Test holds for each value.
map_assoc(Test, Assoc) :- assoc_to_values(Assoc, Values), maplist(Test, Values).

%! map_assoc(:Goal, +Assoc, ?Mapped)  Mapped has the keys of Assoc, with Goal applied to their values.
map_assoc(_, t, t).
map_assoc(Goal, t(K, V, Height, Left, Right), t(K, W, Height, NewLeft, NewRight)) :-
    map_assoc(Goal, Left, NewLeft), call(Goal, V, W), map_assoc(Goal, Right, NewRight).

%! empty_avl(?Tree)  SICStus's name for empty_assoc/1.
empty_avl(t).

%! avl_fetch(+Key, +Tree, ?Value)  SICStus's name for get_assoc/3.
avl_fetch(Key, Tree, Value) :- get_assoc(Key, Tree, Value).

%! avl_store(+Key, +Tree, ?Value, ?Changed)  SICStus's name for put_assoc/4.
avl_store(Key, Tree, Value, Changed) :- put_assoc(Key, Tree, Value, Changed).

%! avl_delete(+Key, +Tree, ?Value, ?Rest)  SICStus's name for del_assoc/4.
avl_delete(Key, Tree, Value, Rest) :- del_assoc(Key, Tree, Value, Rest).

%! avl_member(?Key, +Tree, ?Value)  SICStus's name for gen_assoc/3.
avl_member(Key, Tree, Value) :- gen_assoc(Key, Tree, Value).

%! list_to_avl(+Pairs, ?Tree)  SICStus's name for list_to_assoc/2.
list_to_avl(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

%! avl_to_list(+Tree, ?Pairs)  SICStus's name for assoc_to_list/2.
avl_to_list(Tree, Pairs) :- assoc_to_list(Tree, Pairs).

%! is_assoc(?Term)  Term is an association list.
is_assoc(Term) :- nonvar(Term), ( Term == t -> true ; Term = t(_, _, Height, Left, Right), integer(Height), is_assoc(Left), is_assoc(Right) ).

%! is_avl(?Term)  Another name for is_assoc/1.
is_avl(Term) :- is_assoc(Term).

%! ord_list_to_avl(+Pairs, ?Tree)  Another name for list_to_assoc/2.
ord_list_to_avl(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

%! avl_domain(+Tree, ?Keys)  Another name for assoc_to_keys/2.
avl_domain(Tree, Keys) :- assoc_to_keys(Tree, Keys).

%! avl_min(+Tree, ?Key, ?Value)  Another name for min_assoc/3.
avl_min(Tree, Key, Value) :- min_assoc(Tree, Key, Value).

%! avl_max(+Tree, ?Key, ?Value)  Another name for max_assoc/3.
avl_max(Tree, Key, Value) :- max_assoc(Tree, Key, Value).

%! avl_del_min(+Tree, ?Key, ?Value, ?Rest)  Another name for del_min_assoc/4.
avl_del_min(Tree, Key, Value, Rest) :- del_min_assoc(Tree, Key, Value, Rest).

%! avl_del_max(+Tree, ?Key, ?Value, ?Rest)  Another name for del_max_assoc/4.
avl_del_max(Tree, Key, Value, Rest) :- del_max_assoc(Tree, Key, Value, Rest).

%! avl_map(:Test, +Tree)  Another name for map_assoc/2.
avl_map(Test, Tree) :- map_assoc(Test, Tree).

%! avl_map(:Goal, +Tree, ?Mapped)  Another name for map_assoc/3.
avl_map(Goal, Tree, Mapped) :- map_assoc(Goal, Tree, Mapped).

%! avl_range(+Tree, ?Values)  Values is the ordered set of the values in Tree.
avl_range(Tree, Values) :- assoc_to_values(Tree, All), sort(All, Values).

%! avl_min(+Tree, ?Key)  Key is the smallest in Tree.
avl_min(Tree, Key) :- min_assoc(Tree, Key, _).

%! avl_max(+Tree, ?Key)  Key is the largest in Tree.
avl_max(Tree, Key) :- max_assoc(Tree, Key, _).

%! avl_fetch(+Key, +Tree)  Tree has Key.
avl_fetch(Key, Tree) :- get_assoc(Key, Tree, _).

%! avl_member(?Key, +Tree)  Gives each key of Tree.
avl_member(Key, Tree) :- gen_assoc(Key, Tree, _).

%! avl_size(+Tree, ?Size)  Tree has Size keys.
avl_size(Tree, Size) :- assoc_to_keys(Tree, Keys), length(Keys, Size).

%! avl_height(+Tree, ?Height)  The longest path down Tree has Height keys.
avl_height(Tree, Height) :- height(Tree, Height).

%! avl_change(+Key, +Tree, ?Old, ?Changed, ?New)  Tree maps Key to Old, and Changed maps it to New.
avl_change(Key, Tree, Old, Changed, New) :- get_assoc(Key, Tree, Old, Changed, New).

%! avl_incr(+Key, +Tree, +Amount, ?Changed)  Adds Amount to the value of Key, which starts from 0.
avl_incr(Key, Tree, Amount, Changed) :-
    ( get_assoc(Key, Tree, Old) -> New is Old + Amount ; New = Amount ), put_assoc(Key, Tree, New, Changed).

%! avl_next(+Key, +Tree, ?Next, ?Value)  Next is the smallest key after Key, and has Value.
avl_next(Key, t(K, V, _, Left, Right), Next, Value) :-
    (   K @=< Key -> avl_next(Key, Right, Next, Value)
    ;   avl_next(Key, Left, Nearer, Its) -> Next-Value = Nearer-Its
    ;   Next-Value = K-V
    ).

%! avl_prev(+Key, +Tree, ?Previous, ?Value)  Previous is the largest key before Key, and has Value.
avl_prev(Key, t(K, V, _, Left, Right), Previous, Value) :-
    (   K @>= Key -> avl_prev(Key, Left, Previous, Value)
    ;   avl_prev(Key, Right, Nearer, Its) -> Previous-Value = Nearer-Its
    ;   Previous-Value = K-V
    ).

%! avl_next(+Key, +Tree, ?Next)  Next is the smallest key after Key.
avl_next(Key, Tree, Next) :- avl_next(Key, Tree, Next, _).

%! avl_prev(+Key, +Tree, ?Previous)  Previous is the largest key before Key.
avl_prev(Key, Tree, Previous) :- avl_prev(Key, Tree, Previous, _).
