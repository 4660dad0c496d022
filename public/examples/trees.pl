% A tree is a term, and a predicate on it
% has a clause for each kind of node. This
% one is a hanging mobile of toys and rods.
% The Proof view has the same shape as the
% mobile.

% Each rod must be in balance.
weight(toy(W), W).
weight(rod(Left, Right), W) :-
    weight(Left, L),
    weight(Right, R),
    L =:= R,
    W is L + R.

mobile(rod(toy(4), rod(toy(2), toy(2)))).

/** <examples>
?- weight(rod(toy(3), toy(3)), W).
?- mobile(_M), weight(_M, W).
?- weight(rod(toy(1), toy(2)), W).
*/
