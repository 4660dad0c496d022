% A grammar can read text as well as words.
% Text is a list of character codes, which
% back quotes make. dcg/basics has rules
% for numbers, blanks and the like.

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

% An order such as "2 tea, 1 bun".
order(Items) -->
    sequence(item, comma, Items).

item(Name-Count) -->
    integer(Count), blanks,
    string_without(`,`, Codes),
    { atom_codes(Name, Codes) }.

comma --> `,`, blanks.

/** <examples>
?- phrase(order(Items), `2 tea, 1 bun`).
?- phrase(item(Item), `12 figs, 1`, Rest).
?- phrase(order(Items), `some tea`).
*/
