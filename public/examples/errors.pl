% A built-in that cannot do its job raises
% an error, which is not the same as
% failing. The first query fails on one
% branch and succeeds on the other. Each of
% the others ends in a different error, on
% purpose.

size(rug, 2, 3).
size(lawn, 8, 5).

area(W, H, Area) :- Area is W * H.

/** <examples>
?- size(X, W, H), area(W, H, 40).
?- area(W, 3, 6).
?- area(two, 3, Area).
?- size(rug, W).
*/
