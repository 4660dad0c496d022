% Right recursion round a cycle, which makes all tables one group.
:- table after/2.

after(X, Y) :- follows(X, Y).
after(X, Z) :- follows(X, Y), after(Y, Z).

follows(X, Y) :- Y is (X+1) mod 150.

top :- abolish_all_tables, findall(Y, after(0, Y), Ys), length(Ys, 150).
