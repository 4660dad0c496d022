% Segments can describe lists that are not
% yet known. Two answers cover every list
% that has both salt and pepper. Prolog's
% member/2 would give endlessly many, and
% never put the pepper first.

has([^_, X, ^_], X).

/** <examples>
?- has(L, salt) and has(L, pepper).
?- L = [oil, ^_] and L = [^_, salt].
*/
