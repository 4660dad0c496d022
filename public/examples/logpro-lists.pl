-- Logpro builds lists with : and nil, and
-- writes a fact as a rule with no body.
-- Even = is defined by the program. Each
-- answer says how many inferences it took:
-- see how they grow with a longer list.

#infix3 =
X = X :- .

join(nil, YS, YS) :- .
join(X:XS, YS, X:ZS) :-
    join(XS, YS, ZS).

flip(nil, nil) :- .
flip(X:XS, R) :-
    flip(XS, XS'),
    join(XS', X:nil, R).

/** <examples>
?- flip(a:b:c:nil, R).
?- join(XS, YS, 1:2:nil).
?- XS = 1:XS.
*/
