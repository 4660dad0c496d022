% circuit and element: the shortest tour of seven towns.
:- use_module(library(clpfd)).

distances([[0,29,20,21,16,31,40], [29,0,15,29,28,40,32], [20,15,0,15,14,25,41], [21,29,15,0,4,12,22],
           [16,28,14,4,0,16,24], [31,40,25,12,16,0,35], [40,32,41,22,24,35,0]]).

top :-
    distances(Rows), same_length(Rows, Next), circuit(Next), maplist(element, Next, Rows, Legs),
    sum(Legs, #=, Length), once(labeling([min(Length)], Next)), Length < 160.
