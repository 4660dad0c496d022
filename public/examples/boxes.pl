% Each call is a box with four ports: Call,
% Exit, Redo and Fail. Open the Boxes view
% and follow the token. When dry/1 fails,
% it goes back into clean/1 for another
% shirt. Trace lists the same ports.

wear(Shirt) :-
    clean(Shirt), dry(Shirt).

clean(linen).
clean(denim).

dry(denim).

/** <examples>
?- wear(Shirt).
?- wear(linen).
*/
