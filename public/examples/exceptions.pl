% An exception jumps out to the nearest
% catch/3 whose pattern unifies with it.
% The division by zero gives up its branch,
% and the recovery goal runs in its place.
% A program can throw terms of its own.

share(Total, Heads, Each) :-
    catch(
        Each is Total // Heads,
        error(Why, _),
        (write(Why), Each = 0)
    ).

pay(Price) :- Price =< 10.
pay(Price) :-
    Price > 10,
    Short is Price - 10,
    throw(short(Short)).

/** <examples>
?- member(N, [4, 0]), share(12, N, E).
?- catch(pay(14), short(By), true).
?- pay(14).
*/
