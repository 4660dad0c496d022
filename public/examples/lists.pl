% A list is either [] or a first element
% and a list of the rest. Each level of the
% tree takes one element off. The answer is
% built from the front, in the heads of the
% clauses.

% Deal cards in turn to two hands.
deal([], [], []).
deal([Card|Pack], [Card|Mine], Yours) :-
    deal(Pack, Yours, Mine).

/** <examples>
?- deal([ace, two, six], A, B).
?- deal(Pack, [ace, six], [two, ten]).
?- [Top|Rest] = [ace].
*/
