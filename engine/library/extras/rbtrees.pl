% The interface of library(rbtrees). A program cannot tell which balanced tree is behind it, so it is that of assoc.pl.

%! rb_new(?Tree)  Another name for empty_assoc/1.
rb_new(Tree) :- empty_assoc(Tree).

%! rb_empty(?Tree)  Another name for empty_assoc/1.
rb_empty(Tree) :- empty_assoc(Tree).

%! is_rbtree(?Term)  Another name for is_assoc/1.
is_rbtree(Term) :- is_assoc(Term).

%! rb_min(+Tree, ?Key, ?Value)  Another name for min_assoc/3.
rb_min(Tree, Key, Value) :- min_assoc(Tree, Key, Value).

%! rb_max(+Tree, ?Key, ?Value)  Another name for max_assoc/3.
rb_max(Tree, Key, Value) :- max_assoc(Tree, Key, Value).

%! rb_del_min(+Tree, ?Key, ?Value, ?Rest)  Another name for del_min_assoc/4.
rb_del_min(Tree, Key, Value, Rest) :- del_min_assoc(Tree, Key, Value, Rest).

%! rb_del_max(+Tree, ?Key, ?Value, ?Rest)  Another name for del_max_assoc/4.
rb_del_max(Tree, Key, Value, Rest) :- del_max_assoc(Tree, Key, Value, Rest).

%! rb_keys(+Tree, ?Keys)  Another name for assoc_to_keys/2.
rb_keys(Tree, Keys) :- assoc_to_keys(Tree, Keys).

%! rb_visit(+Tree, ?Pairs)  Another name for assoc_to_list/2.
rb_visit(Tree, Pairs) :- assoc_to_list(Tree, Pairs).

%! rb_size(+Tree, ?Size)  Another name for avl_size/2.
rb_size(Tree, Size) :- avl_size(Tree, Size).

%! ord_list_to_rbtree(+Pairs, ?Tree)  Another name for list_to_assoc/2.
ord_list_to_rbtree(Pairs, Tree) :- list_to_assoc(Pairs, Tree).

%! list_to_rbtree(+Pairs, ?Tree)  Tree has the Key-Value pairs.
list_to_rbtree(Pairs, Tree) :- sort(1, @<, Pairs, Sorted), list_to_assoc(Sorted, Tree).

%! rb_lookup(+Key, ?Value, +Tree)  Tree maps Key to Value.
rb_lookup(Key, Value, Tree) :- get_assoc(Key, Tree, Value).

%! rb_in(?Key, ?Value, +Tree)  Gives each key of Tree with its value.
rb_in(Key, Value, Tree) :- gen_assoc(Key, Tree, Value).

%! rb_insert(+Tree, +Key, ?Value, ?Changed)  Changed is Tree with Key mapped to Value.
rb_insert(Tree, Key, Value, Changed) :- put_assoc(Key, Tree, Value, Changed).

%! rb_insert_new(+Tree, +Key, ?Value, ?Changed)  Like rb_insert/4, but fails if Tree has Key.
rb_insert_new(Tree, Key, Value, Changed) :- \+ get_assoc(Key, Tree, _), put_assoc(Key, Tree, Value, Changed).

%! rb_update(+Tree, +Key, ?Value, ?Changed)  Like rb_insert/4, but fails unless Tree has Key.
rb_update(Tree, Key, Value, Changed) :- get_assoc(Key, Tree, _, Changed, Value).

%! rb_update(+Tree, +Key, ?Old, ?New, ?Changed)  Tree maps Key to Old, and Changed maps it to New.
rb_update(Tree, Key, Old, New, Changed) :- get_assoc(Key, Tree, Old, Changed, New).

%! rb_apply(+Tree, +Key, :Goal, ?Changed)  Changed is Tree with Goal applied to the value of Key.
rb_apply(Tree, Key, Goal, Changed) :- get_assoc(Key, Tree, Old, Changed, New), call(Goal, Old, New).

%! rb_delete(+Tree, +Key, ?Rest)  Rest is Tree without Key, which it has.
rb_delete(Tree, Key, Rest) :- del_assoc(Key, Tree, _, Rest).

%! rb_delete(+Tree, +Key, ?Value, ?Rest)  Tree maps Key to Value, and Rest is Tree without that.
rb_delete(Tree, Key, Value, Rest) :- del_assoc(Key, Tree, Value, Rest).

%! rb_next(+Tree, +Key, ?Next, ?Value)  Next is the key after Key, and has Value.
rb_next(Tree, Key, Next, Value) :- avl_fetch(Key, Tree), avl_next(Key, Tree, Next, Value).

%! rb_previous(+Tree, +Key, ?Previous, ?Value)  Previous is the key before Key, and has Value.
rb_previous(Tree, Key, Previous, Value) :- avl_fetch(Key, Tree), avl_prev(Key, Tree, Previous, Value).

%! rb_map(+Tree, :Test)  Test holds for each value.
rb_map(Tree, Test) :- map_assoc(Test, Tree).

%! rb_map(+Tree, :Goal, ?Mapped)  Mapped has the keys of Tree, with Goal applied to their values.
rb_map(Tree, Goal, Mapped) :- map_assoc(Goal, Tree, Mapped).

%! rb_fold(:Goal, +Tree, ?Start, ?End)  Like foldl/4, along the Key-Value pairs of Tree.
rb_fold(Goal, Tree, Start, End) :- assoc_to_list(Tree, Pairs), foldl(Goal, Pairs, Start, End).
