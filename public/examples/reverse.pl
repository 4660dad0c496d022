% A list can be reversed in one pass, by
% moving its elements onto a second list.
% restack/3 takes one call for each plate.
% slow/2 walks the whole result again for
% each, as Step into library shows.

restack([], Pile, Pile).
restack([Top|Rest], Pile, Done) :-
    restack(Rest, [Top|Pile], Done).

slow([], []).
slow([Top|Rest], Done) :-
    slow(Rest, Above),
    append(Above, [Top], Done).

/** <examples>
?- restack([a, b, c], [], Pile).
?- slow([a, b, c], Pile).
*/
