% A letter puzzle is solved by guessing
% some digits and working out the rest.
% Each letter of GO + GO + GO = EGO is a
% different digit. The tree stays small
% because each column is tested before the
% next digit is guessed.

% Three times Digit, plus the carry
% In, must end in Digit again.
column(Digit, In, Out) :-
    between(0, 9, Digit),
    Sum is 3 * Digit + In,
    Sum mod 10 =:= Digit,
    Out is Sum // 10.

puzzle(E, G, O) :-
    column(O, 0, Carry),
    column(G, Carry, E),
    E > 0, E =\= G, E =\= O, G =\= O.

/** <examples>
?- column(O, 0, Carry).
?- puzzle(E, G, O).
*/
