% all_distinct: the first 40 Latin squares of order seven with no repeat on either diagonal.
:- use_module(library(clpfd)).

row(Row) :- length(Row, 7), Row ins 1..7, all_distinct(Row).

diagonal(Rows) :- numlist(1, 7, Places), maplist(nth1, Places, Rows, Cells), all_distinct(Cells).

square(Rows) :-
    length(Rows, 7), maplist(row, Rows), transpose(Rows, Columns), maplist(all_distinct, Columns),
    reverse(Rows, Upturned), diagonal(Rows), diagonal(Upturned), append(Rows, Cells), labeling([ff], Cells).

top :- findall(Rows, limit(40, square(Rows)), Squares), length(Squares, 40).
