% SICStus's extendible arrays, here as array(Assoc).

%! new_array(-Array)  Array has no elements.
new_array(array(t)).

%! is_array(?Term)  Term is an array.
is_array(Term) :- nonvar(Term), Term = array(Assoc), is_assoc(Assoc).

%! aref(+Index, +Array, ?Element)  Array has Element at Index.
aref(Index, array(Assoc), X) :- must_be(nonneg, Index), get_assoc(Index, Assoc, X).

%! arefa(+Index, +Array, ?Element)  Like aref/3, and gives a new array where there is nothing.
arefa(Index, Array, X) :- ( aref(Index, Array, Found) -> X = Found ; new_array(X) ).

%! arefl(+Index, +Array, ?Element)  Like aref/3, and gives [] where there is nothing.
arefl(Index, Array, X) :- ( aref(Index, Array, Found) -> X = Found ; X = [] ).

%! aset(+Index, +Array, ?Element, ?Changed)  Changed is Array with Element at Index.
aset(Index, array(Assoc), X, array(Changed)) :- must_be(nonneg, Index), put_assoc(Index, Assoc, X, Changed).

%! alist(+Array, ?Pairs)  Pairs has Index-Element for each element of Array.
alist(array(Assoc), Pairs) :- assoc_to_list(Assoc, Pairs).
