% A program that reads pauses the run and
% asks you. Type a number and a full stop.
% The secret is the same in every run,
% and you can find it in the tree.

play :-
    random_between(1, 9, N),
    ask(N).

ask(N) :-
    write("Guess 1 to 9: "),
    read(G), integer(G),
    compare(Order, G, N),
    judge(Order, N).

judge(=, _) :-
    writeln("Yes!").
judge(<, N) :-
    writeln("Higher."),
    ask(N).
judge(>, N) :-
    writeln("Lower."),
    ask(N).

/** <examples>
?- play.
?- ask(2).
*/
