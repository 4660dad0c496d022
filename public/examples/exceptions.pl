share(Total, Heads, Each) :-
    catch(
        Each is Total // Heads,
        error(Why, _),
        (write(Why), Each = 0)
    ).

% ?- member(N, [4, 0]), share(12, N, E).
