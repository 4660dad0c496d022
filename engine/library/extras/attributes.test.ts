import { describe, expect, test } from "vitest";
import { run } from "../../index.ts";
import { codeText, plainText } from "../../session/prose.ts";
import { outcome, queries, recorded } from "../../testing.ts";

const ONE_OF = `:- module(one_of, [one_of/2]).
one_of(X, Values) :- put_attr(Y, one_of, Values), X = Y.
attr_unify_hook(Values, Other) :-
    (   get_attr(Other, one_of, More)
    ->  intersection(Values, More, Both), ( Both = [Only] -> Other = Only ; Both \\== [], put_attr(Other, one_of, Both) )
    ;   var(Other) -> put_attr(Other, one_of, Values)
    ;   memberchk(Other, Values)
    ).
attribute_goals(X) --> { get_attr(X, one_of, Values) }, [one_of(X, Values)].`;
const options = { program: ONE_OF, dialect: "swi" };

describe("attributes", () =>
  queries(
    String.raw`
    one_of(X, [a,b]), member(X, [c,b,a])                       ==> X=b | X=a
    one_of(X, [a,b]), one_of(Y, [b,c]), X = Y                  ==> X=b Y=b
    one_of(X, [a]), \+ X = b, del_attr(X, one_of), X = b       ==> X=b
    put_attr(_X, k, 1), (put_attr(_X, k, 2), fail ; get_attr(_X, k, V))   ==> V=1
    one_of(_X, [a]), findall(_X, true, [_Y]), _Y = b           ==> no
    one_of(_X, [a]), copy_term(_X, Y, Goals)                   ==> Goals=[one_of(Y,[a])]
    one_of(_X, [a]), copy_term_nat(_X, Y), Y = b               ==> Y=b
    freeze(_X, fail), copy_term(_X, Y, Goals)                  ==> Goals=[freeze(Y,fail)]
    put_attr(X, nobody, 1), X = a                              ==> existence_error(procedure,nobody:attr_unify_hook/2)`,
    options,
  ));

test("an answer shows what attribute_goals//1 makes of an attribute", () => {
  expect(run({ ...options, query: "one_of(X, [a,b])" }).pending).toEqual([["one_of(X,[a,b])"]]);
});

const PLUS = ":- block sum(-, -, ?), sum(-, ?, -), sum(?, -, -).\nsum(A, B, C) :- plus(A, B, C).";

test("a blocked call waits until no declaration holds it back", () => {
  expect(outcome("sum(A, B, C), A = 1, var(B), C = 5", { program: PLUS })).toBe("A=1 B=4 C=5");
  expect(run({ program: PLUS, query: "sum(A, 1, C)" }).pending).toEqual([["sum(A,1,C)"]]);
});

test("a waiting goal is shown on its variable for as long as it waits, and its waking is told", () => {
  const { viewer, record } = recorded("", "freeze(X, write(up)), X = 1");
  const snapshots = record.steps.map((_, i) => viewer.snapshot(i));
  const shown = snapshots.map(({ waiting }) => waiting.flatMap(({ goals }) => goals.map(codeText)).join());
  expect(shown.slice(0, 5)).toEqual(["", "", "freeze(X,write(up))", "freeze(X,write(up))", ""]);
  expect(plainText(snapshots[4].sentence)).toMatch(/wakes/);
});

describe("changing a term", () =>
  queries(`
    T = f(a), setarg(1, T, b)                                        ==> T=f(b)
    T = f(a), (setarg(1, T, b), fail ; true)                         ==> T=f(a)
    T = f(0), (member(X, [1,2]), nb_setarg(1, T, X), fail ; true)    ==> T=f(2)
    create_mutable(1, _M), update_mutable(2, _M), get_mutable(V, _M)   ==> V=2`));

test("a change to a term does not reach the clause that it came from", () => {
  const program =
    "count(N) :- C = c(0), (member(_, [a,b]), arg(1, C, K), M is K+1, nb_setarg(1, C, M), fail ; arg(1, C, N)).";
  expect(outcome("forall(between(1, 3000, _), count(2)), count(N)", { program })).toBe("N=2");
});

test("an earlier step shows a changed argument as it was", () => {
  const { viewer, record } = recorded("", "T = f(a), setarg(1, T, b), nb_setarg(1, T, c), true");
  const shown = record.steps.map((_, i) => codeText(viewer.snapshot(i).goal.at(-1) ?? []));
  expect([...new Set(shown)].slice(0, 4)).toEqual([
    "answer(T)",
    "answer(f(a))",
    "answer(f(b))",
    "answer(f(c))",
  ]);
});

describe("a cleanup runs once, when the goal is done with", () =>
  queries(`
    setup_call_cleanup(write(s), write(g), write(c)), write(e)       ==> yes > sgce
    call_cleanup(fail, write(c))                                     ==> no > c
    call_cleanup(member(X, [1,2]), write(c)), write(X)               ==> X=1 | X=2 > 1c2
    call_cleanup(member(X, [1,2]), write(c)), write(X), !, write(e)  ==> X=1 > 1ce
    catch(call_cleanup(throw(b), write(c)), b, write(e))             ==> yes > ce
    catch((call_cleanup(member(_, [1,2]), write(c)), throw(b)), b, write(e))   ==> yes > ce`));

describe("a rule with =>", () =>
  queries(
    `
    kind([], K)         ==> K=empty
    kind([1], K)        ==> K=numbers
    kind([a], K)        ==> K=list
    kind(_, _)          ==> existence_error(matching_rule,kind(_A,_B))`,
    {
      dialect: "swi",
      program:
        "kind([], K) => K = empty.\nkind([X|_], K), number(X) => K = numbers.\nkind([_|_], K) => K = list.",
    },
  ));

test("a program that declares its own => keeps it", () => {
  expect(outcome("rain => X", { program: ":- op(700, xfx, =>).\nrain => wet." })).toBe("X=wet");
});
