% Values and counters that outlive backtracking.

%! bb_put(+Key, +Value)  Keeps a copy of Value under Key on the blackboard.
bb_put(Key, Value) :- global_key(blackboard, Key, Name), nb_setval(Name, Value).

%! bb_get(+Key, ?Value)  Value is a copy of what the blackboard has under Key.
bb_get(Key, Value) :- global_key(blackboard, Key, Name), nb_current(Name, Kept), copy_term(Kept, Value).

%! bb_delete(+Key, ?Value)  Like bb_get/2, and removes it.
bb_delete(Key, Value) :- bb_get(Key, Value), global_key(blackboard, Key, Name), nb_delete(Name).

%! bb_update(+Key, ?Old, +New)  Replaces Old under Key by New.
bb_update(Key, Old, New) :- bb_get(Key, Old), bb_put(Key, New).

%! gensym(+Base, -Atom)  Atom is Base with a number that it has not had before.
gensym(Base, Atom) :- global_key(gensym, Base, Key), flag(Key, N, N + 1), Next is N + 1, atomic_list_concat([Base, Next], Atom).

%! reset_gensym(+Base)  Lets gensym/2 start again from 1 for Base.
reset_gensym(Base) :- global_key(gensym, Base, Key), flag(Key, _, 0).

%! get_flag(+Key, ?Value)  Value is that of the counter Key of flag/3.
get_flag(Key, Value) :- flag(Key, Old, Old), Value = Old.

%! set_flag(+Key, +Value)  Sets the counter Key of flag/3.
set_flag(Key, Value) :- flag(Key, _, Value).
