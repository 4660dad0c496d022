% When does each dish start? The oven takes
% one at a time, the pie needs its pastry,
% and all must be done by minute End.

:- use_module(library(clpfd)).

dinner(Bread, Roast, Pie, End) :-
    Starts = [Bread, Roast, Pie],
    Starts ins 0..120,
    Bread #>= 50,   % the dough rises
    Pie #>= 20,     % the pastry rests
    serialized(Starts, [20, 45, 30]),
    Bread + 20 #=< End,
    Roast + 45 #=< End,
    Pie + 30 #=< End,
    label(Starts).

/** <examples>
?- dinner(Bread, Roast, Pie, 95).
?- dinner(Bread, Roast, Pie, 90).
*/
