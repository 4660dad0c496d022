% In LISTLOG, ^X stands for a run of
% elements anywhere in a list. A pattern
% then does the work of a recursion. One
% head can unify in several ways, and each
% is a branch of the tree.

has([^_, X, ^_], X).

% X is in the list twice, with
% Gap between.
twice([^_, X, ^Gap, X, ^_], X, Gap).

/** <examples>
?- twice([t,e,a,s,e,t], X, Gap).
?- has([salt, oil], X).
?- [^Half, ^Half] = [b, o, n, b, o, n].
*/
