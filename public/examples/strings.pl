% In SWI-Prolog, text in double quotes is a
% string and not a list of codes. Division
% also gives an integer where it can.
% Switch the dialect to Prolog, and compare
% the last two queries.

initials(Name, Initials) :-
    split_string(Name, " ", "", Words),
    maplist(initial, Words, Chars),
    string_chars(Initials, Chars).

initial(Word, Char) :-
    string_chars(Word, [Char|_]).

/** <examples>
?- initials("Mary Anning", I).
?- Text = "hi".
?- X is 8 / 2.
*/
