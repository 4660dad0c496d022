% A sum is only a term until is/2 or a
% comparison works it out. Find the step at
% which 20*9/5+32 turns into a number. The
% other queries show how = and =:= differ.

fahrenheit(C, F) :-
    F is C * 9 / 5 + 32.

mild(C) :- C >= 12, C =< 22.

/** <examples>
?- mild(20), fahrenheit(20, F).
?- Term = 2 + 3, Value is Term.
?- 2 + 3 = 3 + 2.
?- 2 + 3 =:= 3 + 2.
*/
