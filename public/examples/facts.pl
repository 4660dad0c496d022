% A query is answered by matching it with
% the facts, from the top down. A variable
% asks for a value, and one that is used
% twice must have the same value in both
% places. Step through it, and watch Goal.

% plays(Person, Instrument)
plays(ines, cello).
plays(omar, oboe).
plays(omar, cello).
plays(yuki, harp).

bowed(cello).
bowed(viola).

/** <examples>
?- plays(Who, cello).
?- plays(yuki, oboe).
?- plays(omar, I), bowed(I).
*/
