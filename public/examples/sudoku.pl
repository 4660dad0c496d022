% A sudoku of four by four. Each row, column
% and box is one constraint, and together
% they leave labeling nothing to try.

:- use_module(library(clpfd)).
:- use_rendering(sudoku).

puzzle([[_, _, 4, _],
        [1, _, _, _],
        [_, _, _, 3],
        [_, 1, _, _]]).

sudoku(Rows) :-
    append(Rows, Cells),
    Cells ins 1..4,
    maplist(all_different, Rows),
    transpose(Rows, Columns),
    maplist(all_different, Columns),
    boxes(Rows),
    label(Cells).

boxes([]).
boxes([[A,B,C,D], [E,F,G,H]|Rows]) :-
    all_different([A,B,E,F]),
    all_different([C,D,G,H]),
    boxes(Rows).

/** <examples>
?- puzzle(Rows), sudoku(Rows).
*/
