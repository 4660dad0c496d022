% A cycle in the data makes depth-first
% search go round for ever. The same
% answers come again and again, and the
% ferry to the reef is never tried. This is
% on purpose: the next example mends it.

ferry(port, isle).
ferry(isle, port).
ferry(isle, reef).

sail(Here, Here).
sail(From, To) :-
    ferry(From, Next),
    sail(Next, To).

/** <examples>
?- sail(port, To).
?- sail(port, reef).
*/
