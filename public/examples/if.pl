% If-then-else commits to the first
% condition that succeeds. Each condition
% is searched in a shaded frame, and its
% success strikes out the else branch. No
% choice point is left.

postage(Grams, Price) :-
    (   Grams =< 20
    ->  Price = 1
    ;   Grams =< 500
    ->  Price = 3
    ;   Price = 8
    ).

/** <examples>
?- postage(120, Price).
?- postage(900, Price).
?- postage(10, 8).
*/
