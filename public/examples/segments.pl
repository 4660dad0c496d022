% ^X stands for a run of elements.
has([^_, X, ^_], X).

% X is in the list twice, with
% Gap between.
twice([^_, X, ^Gap, X, ^_], X, Gap).

% ?- twice([t,e,a,s,e,t], X, Gap)
