// Random programs for the comparison of the two reducers. A predicate calls only lower ones, so every program ends.

import fc from "fast-check";

const variable = fc.constantFrom("X", "Y", "Z", "V", "W", "U");
const two = (arbitrary) => fc.tuple(arbitrary, arbitrary);

const term = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2, depthSize: "small" },
    fc.oneof(variable, variable, fc.constantFrom("_", "a", "b", "0", "1", "2", "[]", "1.0", "[a,1]")),
    tie("term").map((a) => `f(${a})`),
    two(tie("term")).map(([a, b]) => `[${a}|${b}]`),
    two(tie("term")).map(([a, b]) => `g(${a},X,${b})`),
  ),
})).term;

const expression = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(variable, fc.constantFrom("0", "1", "3", "(-7)", "2.5", "9007199254740991", "4294967296")),
    fc
      .tuple(tie("expression"), fc.constantFrom(..."+ - * // mod rem /\\ >> /".split(" ")), tie("expression"))
      .map(([a, operator, b]) => `(${a} ${operator} ${b})`),
  ),
})).expression;

/** Each `#` becomes a term, and each `$` an arithmetic expression. */
function filled(...shapes) {
  return fc
    .tuple(fc.constantFrom(...shapes), two(term), two(expression))
    .map(([shape, [...terms], [...expressions]]) =>
      shape.replace(/[#$]/g, (hole) => (hole === "#" ? terms : expressions).pop()),
    );
}

/** Each makes code that was generated before it out of date. */
export const LATE_CHANGES = [
  "assertz((not(G) :- write(own_not), G))",
  "assertz((forall(_, _) :- write(own_forall)))",
  "assertz((ignore(_) :- write(own_ignore)))",
  "assertz(is_list(_)), assertz(is_list(a))",
  "assertz((between(_, _, 7) :- write(own_between)))",
  "abolish(is_list/1)",
  "abolish(not/1)",
  "set_prolog_flag(occurs_check, error)",
  "set_prolog_flag(occurs_check, true)",
  "set_prolog_flag(unknown, fail)",
];

const builtIn = fc.oneof(
  filled("!", "!", "true", "fail", "# = #", "X = #", "# = Y", "X = Y", "Z = 2", "# \\= #"),
  filled(
    "# == #",
    "X \\== #",
    "var(X)",
    "# @< #",
    "msort([V,U,#,X], W)",
    "nonvar(#)",
    "atom(Y)",
    "integer(#)",
    "atomic(Z)",
    "ground(#)",
  ),
  filled("atom([])", "(atom(#) -> Z = 1 ; Z = 2)", "callable([])", "atomic([])", 'atomic("s")', "is_list(#)"),
  filled("(is_list(X) -> Z = 1 ; Z = 2)", "(var(Y), simple(#) -> Z = 1)", "otherwise", "not(X = #)"),
  filled(...LATE_CHANGES),
  filled("X = f(X)", "same(X, [#|X])", "knot(Y, Y, #)", "catch(knot(X, X, b), error(W, _), true)"),
  filled(
    "catch(V is $, error(W, _), true)",
    "(integer(X) -> Y is X + 1 ; true)",
    "# is $",
    "$ < $",
    "$ =:= $",
  ),
  filled("arg(1, f(#), #)", "arg(X, g(a,Y,Z), #)", "f(#) =.. #", "copy_term(#, #)"),
  filled("functor(#, V, W)", "functor(X, #, W)", "functor(Y, U, 2)", "functor(X, V, W), functor(Z, V, W)"),
  filled("member(#, [a,1,#])", "between(0, 2, X)", "append(V, W, [#,#])", "maplist(p0(Y), [X,#])"),
  filled("X < 1", "X >= Y", "1 > Y", "Y =:= 1", "set_prolog_flag(occurs_check, false)"),
  filled("dif(#, #)", "dif(X, Y)", "freeze(X, member(Y, [1,a]))", "freeze(Y, (write(woken), Z = a))"),
  filled(
    "put_attr(V, m, #)",
    "get_attr(X, m, Y)",
    "m:watched(X)",
    "m:watched(Y), copy_term(Y, V, W)",
    "late(X, Y)",
  ),
  filled("m:own(#)", "m:twice(p0(#, Y))", "assertz(m:e(#)), m:e(Y)", "call(m:same(X), #)", "sided(#, Z)"),
  filled(
    "W = f(a), setarg(1, W, #)",
    "U = f(a), (nb_setarg(1, U, 2), fail ; true)",
    "call_cleanup(X = #, write(c))",
  ),
  filled("assertz(d(#, #))", "asserta((d(X, #) :- p0(X, #), !))", "retract(d(#, #))", "d(#, #)", "d(X, Y)"),
  filled(
    "retractall(d(#, _))",
    "b_setval(k, #)",
    "write(#)",
    "write(X-Y)",
    "throw(#)",
    "read(V)",
    "absent(X)",
  ),
);

function body(level) {
  const call = fc
    .tuple(fc.nat(level - 1), filled("p?(#,#)", "p?(X,Y)", "p?(Y,#)", "call(p?(#), Z)", "each([#,X], p?(Y))"))
    .map(([lower, text]) => text.replace("?", lower));
  return fc.letrec((tie) => ({
    goal: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.oneof(call, builtIn, builtIn),
      two(tie("goal")).map(([a, b]) => `${a}, ${b}`),
      fc
        .tuple(
          fc.constantFrom(
            ...["(A ; B)", "(A ; B ; C)", "(A -> B ; C)", "(A -> B), C", "(A *-> B ; C)", "\\+ (A), B"],
            ...["(A ; B), C", "A, !, B", "catch((A), Z, (B)), C", "findall(X-V, (A), Z), B"],
            ...[
              "once((A)), B",
              "forall((A), (B))",
              "call((A)), B",
              "ignore((A)), B",
              "not((A)), B",
              "\\+ \\+ (A), B",
            ],
            ...[
              "(foreach(X, [a,1,Y]), foreach(Y, V) do A), B",
              "(for(X, 0, 2), fromto(Y, Y, Z, W), param(U) do A), B",
              "(for(Y, 3, 0, -2), count(X, 1, V), param([Z]) do A), B",
            ],
          ),
          fc.array(tie("goal"), { minLength: 3, maxLength: 3 }),
        )
        .map(([shape, goals]) => shape.replace(/[ABC]/g, (hole) => goals["ABC".indexOf(hole)])),
    ),
  })).goal;
}

function predicate(level) {
  const guards = fc.constantFrom("X < 1", "X >= 1", "X > Y", "Y =< X");
  const goals =
    level === 0
      ? fc.oneof(fc.constantFrom("true", "true", "!", "X = Y"), guards)
      : fc.oneof(
          body(level),
          body(level),
          fc.tuple(guards, body(level)).map((parts) => parts.join(", ")),
        );
  const clause = fc
    .tuple(two(fc.oneof(variable, term)), goals)
    .map(([[a, b], text]) => `p${level}(${a},${b}) :- ${text}.`);
  return fc
    .tuple(fc.nat(4), fc.array(clause, { minLength: 1, maxLength: 4 }))
    .map(([draw, clauses]) => [draw === 0 ? `:- dynamic p${level}/2.` : "", ...clauses].join("\n"));
}

const FIXED = `:- op(1100, xfy, do).
:- dynamic d/2.
d(a, 1). d(_, f(_)).
same(X, X).
knot(X, f(X), a). knot(_, _, b).
each(L, _) :- var(L), !.
each([], _).
each([X|T], P) :- call(P, X), each(T, P).
:- block(late(-, -)).
late(X, X).
m:watched(X) :- ( var(X) -> put_attr(X, m, b) ; true ).
m:attr_unify_hook(Value, Other) :- Other \\== Value, write(hook).
m:(own(X) :- same(X, _)).
m:same(a, _). m:same(_, own).
:- meta_predicate(m:twice(0)).
m:(twice(G) :- G, \\+ \\+ G).
:- if(current_op(1200, _, =>)).
=>(sided(f(_), Z), Z = 1). =>((sided(X, Z), atom(X)), Z = 2).
:- else.
sided(_, 0).
:- endif.
`;

/** To be asked `p3(A, B)`. */
export const richPrograms = fc.tuple(...[0, 1, 2, 3].map(predicate)).map((parts) => FIXED + parts.join("\n"));
