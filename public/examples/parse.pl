% A grammar can work out a meaning while it
% reads. Arguments carry the values, and
% goals in braces are plain Prolog. The
% Proof view is the parse tree.

% A span of time, in minutes.
span(M) --> part(M).
span(M) -->
    part(A), [and], span(B),
    { M is A + B }.

part(M) -->
    [N], { number(N) }, unit(U),
    { M is N * U }.

unit(60) --> [h].
unit(1) --> [min].

/** <examples>
?- phrase(span(M), [2, h]).
?- phrase(span(M), [1, h, and, 5, min]).
?- phrase(part(M), [3, min, late], Rest).
*/
