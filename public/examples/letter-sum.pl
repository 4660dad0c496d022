% EAT + THAT = APPLE, where each letter is
% another digit. The constraints come first,
% and leave few digits to be tried.

:- use_module(library(clpfd)).

apple([E,A,T,H,P,L]) :-
    Digits = [E,A,T,H,P,L],
    Digits ins 0..9,
    all_different(Digits),
    E #> 0, T #> 0, A #> 0,
    100*E + 10*A + T +
    1000*T + 100*H + 10*A + T #=
    10000*A + 1100*P + 10*L + E,
    label(Digits).

/** <examples>
?- apple([E,A,T,H,P,L]).
*/
