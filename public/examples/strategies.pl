% PρLog's strategies build large
% transformations out of small rules.
% compose runs one after another, choice
% forks the tree, and map1 treats each term
% of a sequence. Watch each take one step
% to become simpler goals.

turn :: north ==> east.
turn :: east ==> south.
turn :: south ==> west.
turn :: west ==> north.

back := compose(turn, turn).

/** <examples>
?- back :: north ==> i_Way.
?- choice(turn, back) :: west ==> i_Way.
?- map1(back) :: (east, south) ==> s_Ways.
*/
