% Lists of Key-Value pairs.

%! pairs_keys_values(?Pairs, ?Keys, ?Values)  Pairs has these keys and these values.
pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Ks], [V|Vs]) :- pairs_keys_values(Pairs, Ks, Vs).

%! keys_and_values(?Pairs, ?Keys, ?Values)  SICStus's name for pairs_keys_values/3.
keys_and_values(Pairs, Keys, Values) :- pairs_keys_values(Pairs, Keys, Values).

%! pairs_keys(?Pairs, ?Keys)  Pairs has these keys.
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).

%! pairs_values(?Pairs, ?Values)  Pairs has these values.
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

%! transpose_pairs(+Pairs, ?Transposed)  Swaps keys and values, and sorts by the new keys.
transpose_pairs(Pairs, Transposed) :-
    pairs_keys_values(Pairs, Keys, Values), pairs_keys_values(Swapped, Values, Keys), keysort(Swapped, Transposed).

%! map_list_to_pairs(:KeyOf, +List, ?Pairs)  Pairs each element with the key that KeyOf gives it.
map_list_to_pairs(_, [], []).
map_list_to_pairs(KeyOf, [X|Xs], [K-X|Pairs]) :- call(KeyOf, X, K), map_list_to_pairs(KeyOf, Xs, Pairs).

%! group_pairs_by_key(+Pairs, ?Groups)  Groups has Key-Values for each run of pairs with the same key.
group_pairs_by_key([], []).
group_pairs_by_key([K-V|Pairs], [K-[V|Vs]|Groups]) :- values_under(K, Pairs, Vs, Rest), group_pairs_by_key(Rest, Groups).

values_under(Key, Pairs, Values, Rest) :-
    (   Pairs = [K-V|More], K == Key
    ->  Values = [V|Vs], values_under(Key, More, Vs, Rest)
    ;   Values = [], Rest = Pairs
    ).

%! keyclumped(+Pairs, ?Groups)  SICStus's name for group_pairs_by_key/2.
keyclumped(Pairs, Groups) :- group_pairs_by_key(Pairs, Groups).
