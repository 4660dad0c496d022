// Programs such as a first course has. `isRead` says that every node of the tree must keep its words.

export const TEXTBOOK = [
  {
    name: "descendants",
    isRead: true,
    query: "below(ada, Who)",
    program: `child(ada, ben). child(ada, cy). child(ben, dot). child(cy, eli). child(cy, flo).
below(X, Y) :- child(X, Y).
below(X, Y) :- child(X, Z), below(Z, Y).`,
  },
  {
    name: "cut",
    isRead: true,
    query: "member(N, [3,55,80]), grade(N, G)",
    program: `grade(N, low) :- N < 50, !.
grade(N, fair) :- N < 70, !.
grade(_, high).`,
  },
  {
    name: "negation",
    isRead: true,
    query: "flies(B)",
    program: `bird(tweety). bird(pingu). bird(polly).
penguin(pingu).
flies(B) :- bird(B), \\+ penguin(B).`,
  },
  {
    name: "findall",
    isRead: true,
    query: "adults(Names, N)",
    program: `age(ann, 34). age(bo, 9). age(cal, 51). age(di, 17).
adults(Names, N) :- findall(P, (age(P, A), A >= 18), Names), length(Names, N).`,
  },
  {
    name: "conditions",
    isRead: true,
    query: "biggest([4,9,2], M)",
    program: `biggest([X], X).
biggest([X,Y|T], M) :- ( more(X, Y) -> biggest([X|T], M) ; biggest([Y|T], M) ).
more(X, Y) :- X > Y.`,
  },
  {
    name: "grammar",
    isRead: true,
    query: "phrase(sentence, [the,cat,sees,a,dog])",
    program: `sentence --> noun_phrase, verb_phrase.
noun_phrase --> article, noun.
verb_phrase --> verb.
verb_phrase --> verb, noun_phrase.
article --> [the]. article --> [a].
noun --> [cat]. noun --> [dog].
verb --> [sees]. verb --> [sleeps].`,
  },
  {
    name: "naive reverse",
    isRead: true,
    query: "rev([a,b,c,d,e], R)",
    program: `rev([], []).
rev([H|T], R) :- rev(T, S), join(S, [H], R).
join([], L, L).
join([H|T], L, [H|R]) :- join(T, L, R).`,
  },
  {
    name: "hanoi",
    isRead: true,
    query: "hanoi(2, left, right, mid, Moves, [])",
    program: `hanoi(0, _, _, _, Ms, Ms).
hanoi(N, A, B, C, Ms0, Ms) :- N > 0, M is N - 1,
    hanoi(M, A, C, B, Ms0, [A-B|Ms1]), hanoi(M, C, B, A, Ms1, Ms).`,
  },
  {
    name: "fib",
    isRead: true,
    query: "fib(4, F)",
    program: `fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.`,
  },
  {
    name: "permutations",
    isRead: true,
    query: "perm([1,2,3], P)",
    program: `perm([], []).
perm(L, [X|P]) :- select(X, L, R), perm(R, P).`,
  },
  {
    name: "logpro",
    dialect: "logpro",
    isRead: true,
    query: "join(XS, YS, 1:2:3:nil)",
    program: `join(nil, YS, YS) :- .
join(X:XS, YS, X:ZS) :- join(XS, YS, ZS).`,
  },
  {
    name: "listlog",
    dialect: "listlog",
    isRead: true,
    query: "around([a,b,a,c], X, Left)",
    program: `around([^Left, X, ^_], X, Left).`,
  },
  {
    name: "prholog",
    dialect: "prholog",
    isRead: true,
    query: "drop :: (a, b, a, b) ==> s_Rest",
    program: `drop :: (s_A, i_X, s_B, i_X, s_C) ==> (s_A, i_X, s_B, s_C).`,
  },
  {
    name: "map colouring",
    isRead: false,
    query: "colours(A, B, C, D)",
    program: `colour(red). colour(green). colour(blue).
colours(A, B, C, D) :- colour(A), colour(B), A \\= B, colour(C), A \\= C, B \\= C, colour(D), B \\= D, C \\= D.`,
  },
  {
    name: "larger fib",
    isRead: false,
    query: "fib(8, F)",
    program: `fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.`,
  },
  {
    name: "triangles",
    isRead: false,
    query: "right(A, B, C)",
    program: `right(A, B, C) :- between(1, 10, C), between(1, C, B), between(1, B, A), C*C =:= A*A + B*B.`,
  },
];

export const QUEENS = `queens(N, Rows) :- numlist(1, N, Free), put(Free, [], Rows).
put([], Rows, Rows).
put(Free, Done, Rows) :- select(Row, Free, Left), calm(Done, Row, 1), put(Left, [Row|Done], Rows).
calm([], _, _).
calm([R|Rs], Row, D) :- Row =\\= R + D, Row =\\= R - D, E is D + 1, calm(Rs, Row, E).`;
