% A negation succeeds when the search for
% its goal fails. That inner search is
% drawn in a shaded frame. It binds
% nothing, so the room is picked first.

room(attic).
room(hall).
room(studio).

booked(hall).

vacant(R) :-
    room(R), \+ booked(R).

/** <examples>
?- findall(R, vacant(R), Rooms).
?- vacant(hall).
?- \+ booked(garage).
*/
