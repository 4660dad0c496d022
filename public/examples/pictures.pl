% A renderer draws each answer that has
% its shape: here a board, a table and a
% tree. Click a picture to enlarge it.

:- use_rendering(chess).
:- use_rendering(table,
       [header(row('Tea', 'Minutes'))]).
:- use_rendering(svgtree, [list(false)]).

% The column of the queen in each row.
queens([2, 4, 6, 1, 3, 5]).
queens([3, 6, 2, 5, 1, 4]).

brew(green, 2).
brew(black, 4).
brew(mint, 6).

menu(Rows) :-
    findall(T-M, brew(T, M), Rows).

s(s(N, V)) --> np(N), vp(V).
np(np(the, N)) --> [the], noun(N).
vp(vp(sees, N)) --> [sees], np(N).
noun(owl) --> [owl].
noun(fox) --> [fox].

/** <examples>
?- queens(Board).
?- menu(Rows).
?- phrase(s(T), [the,owl,sees,the,fox]).
*/
