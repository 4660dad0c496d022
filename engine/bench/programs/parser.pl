% A tokenizer and a parser as grammar rules, and an interpreter for what they read.
source("n := 40; s := 0; while n > 0 do begin k := n; while k > 1 do begin if k / 2 * 2 = k then k := k / 2 else k := k - 1; s := s + 1 end; n := n - 1 end").

tokens(Ts) --> " ", !, tokens(Ts).
tokens([T|Ts]) --> token(T), !, tokens(Ts).
tokens([]) --> [].

token(T) --> letter(C), letters(Cs), { atom_codes(A, [C|Cs]), ( keyword(A) -> T = A ; T = id(A) ) }.
token(int(N)) --> digit(D), digits(Ds), { number_codes(N, [D|Ds]) }.
token(assign) --> ":=".
token(T) --> [C], { atom_codes(T, [C]) }.

letters([C|Cs]) --> letter(C), !, letters(Cs).
letters([]) --> [].
digits([C|Cs]) --> digit(C), !, digits(Cs).
digits([]) --> [].
letter(C) --> [C], { C >= 0'a, C =< 0'z }.
digit(C) --> [C], { C >= 0'0, C =< 0'9 }.

keyword(if). keyword(then). keyword(else). keyword(while). keyword(do). keyword(begin). keyword(end).

block(then(S, B)) --> statement(S), [;], block(B).
block(S) --> statement(S).
statement(set(X, E)) --> [id(X), assign], sum(E).
statement(if(C, A, B)) --> [if], test(C), [then], statement(A), [else], statement(B).
statement(while(C, S)) --> [while], test(C), [do], statement(S).
statement(B) --> [begin], block(B), [end].
test(C) --> sum(A), [Op], { memberchk(Op, [<, >, =]) }, sum(B), { C =.. [Op, A, B] }.
sum(E) --> product(A), sum(A, E).
sum(A, E) --> [+], product(B), sum(A+B, E).
sum(A, E) --> [-], product(B), sum(A-B, E).
sum(E, E) --> [].
product(E) --> factor(A), product(A, E).
product(A, E) --> [*], factor(B), product(A*B, E).
product(A, E) --> [/], factor(B), product(A/B, E).
product(E, E) --> [].
factor(int(N)) --> [int(N)].
factor(id(X)) --> [id(X)].

exec(then(A, B), S0, S) :- exec(A, S0, S1), exec(B, S1, S).
exec(set(X, E), S0, S) :- value(E, S0, V), store(S0, X, V, S).
exec(if(C, A, B), S0, S) :- ( holds(C, S0) -> exec(A, S0, S) ; exec(B, S0, S) ).
exec(while(C, B), S0, S) :- ( holds(C, S0) -> exec(B, S0, S1), exec(while(C, B), S1, S) ; S = S0 ).

store([], X, V, [X=V]).
store([X=_|S], X, V, [X=V|S]) :- !.
store([B|S0], X, V, [B|S]) :- store(S0, X, V, S).

holds(A > B, S) :- value(A, S, X), value(B, S, Y), X > Y.
holds(A = B, S) :- value(A, S, X), value(B, S, X).

value(int(N), _, N).
value(id(X), S, V) :- memberchk(X=V, S).
value(A+B, S, V) :- value(A, S, X), value(B, S, Y), V is X + Y.
value(A-B, S, V) :- value(A, S, X), value(B, S, Y), V is X - Y.
value(A*B, S, V) :- value(A, S, X), value(B, S, Y), V is X * Y.
value(A/B, S, V) :- value(A, S, X), value(B, S, Y), V is X // Y.

read_program(P) :- source(Text), atom_codes(A, Text), atom_codes(A, Cs), phrase(tokens(Ts), Cs), phrase(block(P), Ts), !.

top :- \+ (between(1, 10, _), \+ read_program(_)), read_program(P), exec(P, [], S), memberchk(n=0, S).
