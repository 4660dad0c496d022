import { describe, expect, test } from "vitest";
import { run, steps } from "../index.ts";
import { outcome, queries, recorded } from "../testing.ts";

const files = {
  "stack.pl": `:- module(stack, [push/3, top/2, op(200, xfx, on), each/2, items//0]).
    :- meta_predicate each(1, +).
    :- dynamic pushes/1.
    push(X, S, X on S) :- note(X).
    top(X on _, X).
    note(X) :- assertz(pushes(X)).
    each(P, X on S) :- call(P, X), ( S == nil -> true ; each(P, S) ).
    items --> [a], items.
    items --> [].`,
  "queue.pl": ":- module(queue, [top/2]).\ntop([X|_], X).\nnote(queue).",
  "facts.pl": "colour(red).\n:- multifile size/1.\nsize(s).",
  "more.pl": "colour(blue).\n:- multifile size/1.\nsize(m).",
  "lib/a.pl": ":- ensure_loaded(b).\na(X) :- b(X).",
  "lib/b.pl": ":- ensure_loaded(a).\nb(1).",
  "broken.pl": "fine.\nbad(a b).",
  "numbers.txt": "1. 2.\n",
};
const swi = { dialect: "swi", files };

describe("a module hides what it does not export", () =>
  queries(
    String.raw`
    push(a, nil, S), top(S, T)                          ==> S=a on nil T=a
    note(a)                                             ==> existence_error(procedure,note/1)
    stack:note(a), stack:pushes(X)                      ==> X=a
    push(a, nil, _), \+ catch(pushes(_), _, fail)       ==> yes
    each(small, 1 on (2 on nil))                        ==> yes
    each(small, 1 on (9 on nil))                        ==> no
    phrase(items, [a,a])                                ==> yes
    M = stack, call(M:top, a on b, X)                   ==> M=stack X=a
    assertz(other:f(1)), other:f(X), \+ catch(f(_), _, fail)   ==> X=1
    assertz((other:g(X) :- small(X))), other:g(1)       ==> yes
    lists:append([a], [b], L)                           ==> L=[a,b]
    _:small(1)                                          ==> instantiation_error
    predicate_property(each(_, _), meta_predicate(H))   ==> H=each(1,+)
    predicate_property(top(_, _), imported_from(M))     ==> M=stack
    findall(X, stack:member(X, [1,2]), L)               ==> L=[1,2]`,
    { ...swi, program: ":- use_module(stack).\nsmall(X) :- X < 5.\nuser:portray(x)." },
  ));

describe("import lists", () =>
  queries(
    `
    use_module(stack, [push/3]), push(a, b, _), top(_, _)            ==> existence_error(procedure,top/2)
    use_module(queue, [top/2 as front]), front([x], X)               ==> X=x
    use_module(stack, except([top/2])), use_module(queue), top([x], X)   ==> X=x`,
    swi,
  ));

test("the query runs in the program's own module", () => {
  expect(outcome("secret(X)", { program: ":- module(m, []).\nsecret(1)." })).toBe("X=1");
});

test("views leave out a qualifier that nobody has written", () => {
  const program = ":- use_module(stack).\nsmall(_).";
  const goals = steps({ ...swi, program, query: "each(small, on(1, nil))" }).steps.flatMap(
    ({ goal }) => goal,
  );
  expect(goals).toContain("call(small,1)");
  expect(goals.join()).not.toContain("user:");
});

describe("loading", () =>
  queries(
    `
    [facts], colour(C)                                   ==> C=red
    consult([facts, 'more.pl']), findall(C, colour(C), L), findall(S, size(S), M)   ==> L=[blue] M=[s,m]
    consult(facts), consult(facts), colour(C)            ==> C=red
    ensure_loaded(lib/a), a(X)                           ==> X=1
    consult(nowhere)                                     ==> existence_error(source_sink,nowhere)
    open('numbers.txt', read, _S), read(_S, A), read(_S, B)   ==> A=1 B=2
    open('numbers.txt', write, _S), close(_S), see('numbers.txt'), read(A)   ==> A=end_of_file`,
    swi,
  ));

test("an included text is a part of the one that names it", () => {
  expect(outcome("colour(C)", { ...swi, program: ":- include(facts).\ncolour(green)." })).toBe(
    "C=red | C=green",
  );
});

test("a program that consults itself is not loaded twice", () => {
  expect(outcome("[own], p(X)", { program: "p(1).", fileName: "own.pl" })).toBe("X=1");
});

test("a mistake in another file is reported at its own line", () => {
  const { diagnostics, answers } = run({ ...swi, program: "\n\n:- [broken].", query: "fine" });
  expect(diagnostics).toMatchObject([{ severity: "error", file: "broken.pl", line: 2 }]);
  expect(answers).toHaveLength(1);
});

test("a step in another file says which, and where", () => {
  const { viewer, record } = recorded(":- [facts].", "colour(C)", swi);
  const { file, marks } = viewer.snapshot(record.steps.findIndex(({ name }) => name === "S3"));
  expect(files[file.name].slice(marks.clause.from - file.from, marks.clause.to - file.from)).toBe(
    "colour(red).",
  );
});

test("term_expansion/2 and :- if choose what is loaded", () => {
  const program = `term_expansion(twice(F), [F, F]).
    twice(p(1)).
    :- if(p(2)). q(a). :- elif(p(1)). q(b). :- else. q(c). :- endif.`;
  expect(outcome("p(X), q(Y)", { program })).toBe("X=1 Y=b | X=1 Y=b");
});
