% Any two terms can be compared in the
% standard order. Variables come first,
% then numbers, atoms and compound terms.
% compare/3 gives the order as an atom,
% which picks the clause of place/5. Unlike
% =, the test == binds nothing.

% Add a term to a sorted set.
file([], X, [X]).
file([Y|Ys], X, Set) :-
    compare(Order, X, Y),
    place(Order, X, Y, Ys, Set).

place(<, X, Y, Ys, [X, Y|Ys]).
place(=, _, Y, Ys, [Y|Ys]).
place(>, X, Y, Ys, [Y|Set]) :-
    file(Ys, X, Set).

/** <examples>
?- file([7, f(a)], kiwi, Set).
?- sort([f(b), z, 10, a, 2, z], Set).
?- 1 + 1 @> 5.
?- X == kiwi.
*/
