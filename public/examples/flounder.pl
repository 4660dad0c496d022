% A negation that runs too early loses
% answers. With F unbound, \+ asks whether
% nothing at all is bruised, and so fails.
% The mistake is on purpose: read the hint,
% and swap the two goals.

fruit(pear).
fruit(plum).

bruised(plum).

for_sale(F) :-
    \+ bruised(F), fruit(F).

/** <examples>
?- for_sale(Fruit).
?- for_sale(pear).
*/
