% Many small constraints: the first placement of 26 queens, in the spelling of the textbooks.
:- use_module(library(clpfd)).

safe([]).
safe([Q|Qs]) :- apart(Qs, Q, 1), safe(Qs).

apart([], _, _).
apart([R|Rs], Q, Gap) :- Q #\= R, abs(Q-R) #\= Gap, Next #= Gap+1, apart(Rs, Q, Next).

top :- length(Qs, 26), Qs ins 1..26, safe(Qs), once(labeling([ff], Qs)).
