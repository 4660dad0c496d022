% A clause is also a formula of logic. Open
% the Logic view to read each one with its
% quantifiers, and to see the run as
% resolution. Key occurs only in a body, so
% it reads as "there is a key".

holds(noor, brass).
holds(piet, steel).

opens(brass, cellar).
opens(steel, shed).

enters(Person, Room) :-
    holds(Person, Key),
    opens(Key, Room).

/** <examples>
?- enters(noor, Room).
?- enters(Who, shed).
*/
