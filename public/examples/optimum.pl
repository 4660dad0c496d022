% A stall bakes cakes and loaves from 11
% cups of flour and 7 eggs. After each plan
% that it finds, it wants only better ones.

:- use_module(library(clpfd)).

plan(Cakes, Loaves, Takings) :-
    [Cakes, Loaves] ins 0..9,
    2*Cakes + 3*Loaves #=< 11,   % flour
    3*Cakes + Loaves #=< 7,      % eggs
    Takings #= 5*Cakes + 4*Loaves.

best(Cakes, Loaves, Takings) :-
    plan(Cakes, Loaves, Takings),
    labeling([maximize(Takings)],
             [Cakes, Loaves]).

/** <examples>
?- best(Cakes, Loaves, Takings).
?- plan(C, L, 14), label([C, L]).
*/
