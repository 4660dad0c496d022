% An open list ends in a variable, and
% binding that adds to the end in one step.
% This queue is the list together with its
% open end. Watch the front grow in Goal,
% although only the end is ever bound.

empty(End-End).

% arrive(Who, Before, After)
arrive(X, Front-[X|End], Front-End).

two(Q) :-
    empty(Q0),
    arrive(ana, Q0, Q1),
    arrive(ben, Q1, Q).

/** <examples>
?- two(Front-End).
?- two(_Q), arrive(cy, _Q, Line-[]).
?- L = [a|T], T = [b|U], U = [].
*/
