% An operator is only another way to write
% a term. Its priority and its type decide
% where the brackets go. The Unify view
% shows the tree behind the words.

:- op(700, xfx, takes).
:- op(600, xfy, then).
:- op(200, fy, hot).

tea takes boil then hot pour then wait.
toast takes slice then grill.

/** <examples>
?- tea takes First then Rest.
?- toast takes _S, write_canonical(_S).
?- 9 - 4 - 1 = Left - Right.
?- current_op(Priority, Type, then).
*/
