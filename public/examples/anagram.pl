% Picking one element after another gives
% every order of a list. The tree forks at
% each pick, and has one answer for each
% order. Compare its size for two letters
% and for three.

% pick(Element, List, Others)
pick(X, [X|Xs], Xs).
pick(X, [Y|Ys], [Y|Zs]) :-
    pick(X, Ys, Zs).

anagram([], []).
anagram([L|Ls], [X|Word]) :-
    pick(X, [L|Ls], Others),
    anagram(Others, Word).

/** <examples>
?- anagram([n, o], Word).
?- anagram([t, e, a], Word).
?- pick(s, Word, [t, o]).
*/
