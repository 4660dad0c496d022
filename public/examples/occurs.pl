% No finite term can contain itself. The
% occurs check is on here, so the Unify
% view refuses to bind X to box(X). Switch
% it off under Settings, and the first
% query succeeds with a cyclic term.

% packed(Thing, Parcel)
packed(Thing, box(Thing)).

/** <examples>
?- packed(X, X).
?- packed(cup, P), packed(P, Q).
?- packed(X, Y), packed(Y, X).
*/
