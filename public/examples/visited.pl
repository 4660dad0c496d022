% A list of the places seen so far keeps a
% search out of cycles. Find the branch on
% which \+ refuses to go back to the port.
% The search now ends, and it can report
% the way that it took.

ferry(port, isle).
ferry(isle, port).
ferry(isle, reef).

% sail(From, To, Seen, Way)
sail(Here, Here, _, [Here]).
sail(From, To, Seen, [From|Way]) :-
    ferry(From, Next),
    \+ memberchk(Next, Seen),
    sail(Next, To, [Next|Seen], Way).

/** <examples>
?- sail(port, reef, [port], Way).
?- sail(isle, To, [isle], _).
*/
