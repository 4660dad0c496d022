% A search is smaller when each choice is
% tested as soon as it is made. Here no two
% neighbours may share a colour, and a
% clash ends its branch at once. Move the
% tests to the end, and compare the runs in
% the Cost view.

colour(red).
colour(green).
colour(blue).

iberia(Pt, Es, Ad, Fr) :-
    colour(Pt),
    colour(Es), Es \= Pt,
    colour(Ad), Ad \= Es,
    colour(Fr), Fr \= Es,
    Fr \= Ad.

/** <examples>
?- iberia(red, green, Ad, Fr).
?- iberia(red, Es, red, Fr).
?- iberia(Pt, red, Ad, red).
*/
