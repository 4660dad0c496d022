% A PρLog rule turns one sequence of terms
% into another. An s_ variable matches any
% run of terms, and an i_ variable just
% one. The strategy nf repeats a rule until
% it no longer applies.

swap :: (s_L, i_A, i_B, s_R)
    ==> (s_L, i_B, i_A, s_R) :-
    i_A > i_B.

% Swap until no swap is left.
sorted := first_one(nf(swap)).

/** <examples>
?- sorted :: (3, 1, 2) ==> s_Sorted.
?- swap :: (3, 2, 1) ==> s_Once.
?- swap :: (1, 2, 3) =\=> s_.
*/
