play :-
    random_between(1, 9, N),
    ask(N).

ask(N) :-
    write("Guess 1 to 9: "),
    read(G),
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

% ?- play.
