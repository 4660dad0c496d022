colour(red).
colour(green).
colour(blue).

% Neighbours differ in colour.
iberia(Pt, Es, Ad, Fr) :-
    colour(Pt),
    colour(Es), Es \= Pt,
    colour(Ad), Ad \= Es,
    colour(Fr), Fr \= Es,
    Fr \= Ad.

% ?- iberia(Pt, Es, Ad, Fr).
