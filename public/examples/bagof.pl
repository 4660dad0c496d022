% findall, bagof and setof gather the
% answers of a goal into a list. Their
% inner search has a shaded frame. bagof
% gives one list for each value of a free
% variable, unless ^ hides it, and setof
% also sorts and drops repeats.

% saw(Place, Bird)
saw(pond, heron).
saw(wood, wren).
saw(pond, coot).
saw(wood, heron).

/** <examples>
?- findall(B, saw(pond, B), Birds).
?- bagof(B, saw(Place, B), Birds).
?- setof(B, P^saw(P, B), Birds).
?- bagof(B, saw(town, B), Birds).
*/
