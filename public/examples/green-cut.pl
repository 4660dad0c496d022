% A green cut saves work and changes no
% answer. The three tests exclude each
% other, so the clauses that it strikes out
% would have failed. Take the cuts out, and
% compare the runs in the Cost view.

water(C, ice) :- C < 0, !.
water(C, liquid) :- C >= 0, C < 100, !.
water(C, steam) :- C >= 100.

/** <examples>
?- water(-5, State).
?- water(40, State).
?- water(-5, steam).
*/
