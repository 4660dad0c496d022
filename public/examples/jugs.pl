% A puzzle of moves is a search for a route
% between states. Two jugs hold 3 and 5
% litres, and the big one must end up with
% a given amount. Fixing the length of the
% plan first keeps the search finite, and
% length/2 tries the shortest plans first.

% move(Name, Small-Big, Small-Big)
move(fill, _-B, 3-B).
move(drain, S-5, S-0).
move(pour, S-B, S1-B1) :-
    Flow is min(S, 5 - B),
    Flow > 0,
    S1 is S - Flow,
    B1 is B + Flow.

plan([], _-Litres, Litres).
plan([M|Ms], Jugs, Litres) :-
    move(M, Jugs, Next),
    plan(Ms, Next, Litres).

best(Litres, Plan) :-
    length(Plan, _),
    plan(Plan, 0-0, Litres), !.

/** <examples>
?- plan([A, B], 0-0, 3).
?- best(1, Plan).
?- best(4, Plan).
*/
