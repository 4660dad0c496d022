has([^_, X, ^_], X).

% Two answers describe every list
% that has both. Prolog would give
% endlessly many, and miss some.

% ?- has(L, salt) and has(L, pepper)
