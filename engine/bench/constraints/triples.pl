% Products: the right triangles whose sides are whole numbers up to 100.
:- use_module(library(clpfd)).

triple([A,B,C]) :- [A,B,C] ins 1..100, A #< B, A*A + B*B #= C*C, label([A,B,C]).

top :- findall(Sides, triple(Sides), Triples), length(Triples, 52).
