% Sums with all_different: the magic squares of order four that begin with 1 and 7, and end above 9.
:- use_module(library(clpfd)).

line(Cells) :- sum(Cells, #=, 34).

square(Rows) :-
    Rows = [[1,7,_,A], [_,B,C,_], [_,D,E,_], [F,_,_,G]], G #> 9,
    append(Rows, Cells), Cells ins 1..16, all_different(Cells),
    transpose(Rows, Columns), maplist(line, [[1,B,E,G], [A,C,D,F]|Rows]), maplist(line, Columns),
    labeling([ff], Cells).

top :- findall(Rows, square(Rows), [_|_]).
