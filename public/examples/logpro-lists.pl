#infix3 =
X = X :- .

join(nil, YS, YS) :- .
join(X:XS, YS, X:ZS) :-
    join(XS, YS, ZS).

-- Try it with R = 1:2:nil too.
flip(nil, nil) :- .
flip(X:XS, R) :-
    flip(XS, XS'),
    join(XS', X:nil, R).

-- ?- flip(a:b:c:nil, R)?
