% nb_setarg changes a term for good, so a
% count outlasts backtracking. Step back,
% and the term is as it was.

count(Goal, N) :-
    Tally = tally(0),
    (   call(Goal),
        arg(1, Tally, Old),
        New is Old + 1,
        nb_setarg(1, Tally, New),
        fail
    ;   arg(1, Tally, N)
    ).

/** <examples>
?- count(member(_, [a, b]), N).
?- T = f(a), setarg(1, T, b).
*/
