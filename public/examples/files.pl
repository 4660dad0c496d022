% A program can read a file, or consult
% one. Drop yours on the page. This one
% writes its own first, for this run only.

save(File, Terms) :-
    setup_call_cleanup(
        open(File, write, Out),
        forall(member(T, Terms),
               format(Out, '~q.~n', [T])),
        close(Out)).

first(File, Term) :-
    open(File, read, In),
    read(In, Term),
    close(In).

/** <examples>
?- save(pad, [a, b]), first(pad, T).
?- consult(missing).
*/
