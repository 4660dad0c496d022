% A module keeps its helpers to itself.
% The query runs inside this one, so it may
% ask about them too. Others write M:Goal.

:- module(till, [total/2]).

total(Items, Sum) :-
    maplist(price, Items, Prices),
    sum_list(Prices, Sum).

price(tea, 3).
price(bun, 2).

% A clause for another module.
sale:price(tea, 1).

/** <examples>
?- total([tea, bun], Sum).
?- sale:price(tea, P).
?- sale:price(bun, P).
*/
