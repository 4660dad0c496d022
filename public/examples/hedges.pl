swap :: (s_L, i_A, i_B, s_R)
    ==> (s_L, i_B, i_A, s_R) :-
    i_A > i_B.

% Swap until no swap is left.
sorted := first_one(nf(swap)).

% ?- sorted :: (3, 1, 2) ==> s_Sorted
