room(attic).
room(hall).
room(studio).

booked(hall).

% The room is picked first,
% because \+ binds nothing.
vacant(R) :-
    room(R), \+ booked(R).

% ?- findall(R, vacant(R), Rooms).
