// Runs that must end, and terms that are too large to show. docs/limits.md has the larger trials.

import { describe, expect, test } from "vitest";
import { explain, run, steps, trace } from "../index.ts";
import { outcome, queries, recorded } from "../testing.ts";
import { unificationAt } from "../inspection/views/unify/sources.ts";
import { setupFrom } from "./options.ts";
import { Session } from "./session.ts";

const program = `
  shared(0, a) :- !.
  shared(N, f(T,T)) :- M is N-1, shared(M, T).
  deep(0, a) :- !.
  deep(N, T+b) :- M is N-1, deep(M, T).
  atoms(A) :- atom_concat(A, x, B), atoms(B).`;

queries(
  String.raw`
  shared(100, T)  ==>  resource_error(memory)
  shared(100, _T), write(_T)  ==>  resource_error(memory)
  catch(atoms(a), error(E,_), true)  ==>  E=resource_error(memory)
  X is 7^(10^10)  ==>  resource_error(memory)
  length(L, 2000000000)  ==>  resource_error(memory)
  format("~t~2000000000|")  ==>  resource_error(memory)
  length(L, N), fail  ==>  limit
`,
  { program },
);

test("a long text is still whole after it has been measured, and its cycle is still seen", () => {
  const { output } = run({ program, query: "deep(150000, _T), _X = g(_T,_X), write(_X)" });
  expect(output).toBe(`g(a${"+b".repeat(150000)},...)`);
});

test("a string that grows by a character at a time does not take hours to become too long", () => {
  const program = "grow(S) :- string_concat(S, x, T), grow(T).";
  expect(outcome("catch(grow(a), error(E,_), true)", { program, dialect: "swi" })).toBe(
    "E=resource_error(memory)",
  );
});

test("a term is counted though only a hidden variable or a directive's text holds it", () => {
  // Texts that share their characters weigh much and take little.
  const fill = "fill(S, [T|Ts]) :- string_concat(S, x, T), fill(S, Ts).";
  const query = "format(string(_S), '~1000000c', [0'a]), fill(_S, _List)";
  expect(run({ program: fill, query, dialect: "swi" }).message).toMatch(/used up its memory/);
  const program = `${fill} :- ${query.replace("_List", "_")}.`;
  expect(run({ program, query: "true", dialect: "swi" }).diagnostics).toMatchObject([
    { message: expect.stringMatching(/used up its memory/) },
  ]);
});

test("endless answers end when their text is too much", () => {
  const query = "format(atom(_A), '~1000000c', [0'a]), repeat, X = _A";
  expect(run({ program, query })).toMatchObject({ error: "resource_error(memory)", answers: { length: 39 } });
});

test.each(["prolog", "swi", "listlog", "prholog"])(
  "%s unifies, compares and copies cyclic terms",
  (dialect) => {
    const query = "_X = [_X,f(_X)], _Y = [_Y,f(_Y)], _X = _Y, _X == _Y, copy_term(_X, _Z), _Z == _X";
    expect(outcome(query, { dialect })).toBe("yes");
  },
);

describe("views", () => {
  test("a table has a bounded size, though each of its rows holds a vast term", () => {
    const options = { program, query: "format(atom(_A), '~90000c', [0'a]), repeat, atom(_A), fail" };
    expect(JSON.stringify(trace(options).ports).length).toBeLessThan(15e6);
    const goals = new Set(steps({ ...options, maxSteps: 5000 }).steps.map(({ goal }) => goal));
    expect([...goals].flat().join("").length).toBeLessThan(15e6);
  });

  test("a vast integer shows its last digits", () => {
    const { ports } = trace({ program, query: "_X is 10^100000 + 7" });
    expect(ports[1].goal).toMatch(/^10000/);
    expect(run({ program, query: "_X is 10^100000 + 7, throw(_X)" }).message).toBe(
      "…000000000007 was thrown.",
    );
  });

  test("a match that raises an error has no unification to show", () => {
    const rule =
      "g :: s_X ==> (s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X, s_X).";
    const session = recorded(rule, "nf(g) :: a ==> s_Y", { dialect: "prholog" }, 1e7);
    expect(session.progress(0).error?.term).toBe("resource_error(memory)");
    const { printer, record } = session.viewer;
    expect(() => unificationAt(record.length, false, printer)).not.toThrow();
  });
});

describe("walking a large term counts against the budget of explain", () => {
  test.each([
    [
      "gcd(A, 0, A). gcd(A, B, G) :- A >= B, C = A-B, gcd(C, B, G). gcd(A, B, G) :- A < B, gcd(B, A, G).",
      "gcd(12, 18, G)",
    ],
    ["grow(L) :- msort(L, _), grow([a|L]).", "grow([])"],
    ["grow(X, Y) :- X = Y, grow(f(X), f(Y)).", "grow(1, 1)"],
  ])("%s", (program, query) => {
    const { end, inferences } = explain({ program, query, maxSteps: 100_000 });
    expect(end).toBe("limit");
    expect(inferences).toBeLessThan(15_000);
  });

  test("but not against that of run", () => {
    const query = "numlist(1, 20000, _L), forall(between(1, 20, _), length(_L, _))";
    expect(run({ program: "", query, maxSteps: 1000 }).end).toBe("done");
  });
});

test("a long program is loaded in slices, which use up no steps", () => {
  const facts = Array.from({ length: 3000 }, (_, i) => `f(${i}).`).join("\n");
  const session = new Session(setupFrom({ program: facts, query: "f(2999)" }));
  expect(session.advance(1e6)).toBe("loading");
  expect(session.machine).toBeNull();
  expect(run({ program: facts, query: "f(2999)", maxSteps: 10 }).answers).toEqual([{}]);
});
