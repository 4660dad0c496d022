import { describe, expect, test } from "vitest";
import { forAll, programs, recorded } from "../../testing.ts";
import { logicAt } from "./logic.ts";
import { proofAt } from "./proof.ts";
import { skipFrom, strideFrom } from "./stops.ts";
import { codeText, plainText } from "../../session/prose.ts";
import { whyNotAt } from "./why-not.ts";

const program = "tea(green).\ntea(black).\ncup(hot, T) :- tea(T).\ncup(cold, f(water)).";

function snapshots(text, query, options) {
  const { record, viewer } = recorded(text, query, options);
  return record.steps.map(({ number }) => viewer.snapshot(number));
}

describe("a step's sentence", () => {
  test.each([
    ["cup(hot, T)", "Its only candidate is clause 1 of cup/2, going by the first argument."],
    ["tea(T)", "tea(T) unifies with clause 1, tea(green). In the goal: T = green. It is a fact"],
    ["tea(T)", "Next for tea(T) is clause 2. It is the last, so the entry is popped."],
    ["cup(cold, f(milk))", "in argument 2, milk clashes with water"],
    ["coffee(C)", "An error has ended the run. There is no predicate coffee/1."],
    ["\\+ tea(red)", "tea(red), is a negation"],
    ["tea(T), !", "The cut removes 1 choice point"],
    ["X = 4, X is X+1", "The value of 4+1 is not 4"],
    ["\\+ tea(red)", "has no solution, so the negation succeeds"],
    ["findall(T, tea(T), L)", "findall/3 has collected 2 solutions, so L = [green,black]."],
    ["catch((tea(_), throw(up)), _, true)", "up is thrown. A catch/3 accepts it, drops 1 choice point"],
    ["coffee(_)", "There is no predicate coffee/1. Nothing catches it."],
    ["assertz(pot(1))", "pot(1) is added as the last clause"],
    ["freeze(X, tea(X)), X = green", "This wakes tea(green), now first in Goal."],
    ["(foreach(X, [a]) do atom(X))", "Round 1 of the loop"],
    ["member(X, [a,b])", "member(X,[a,b]) succeeds again, so X = b."],
  ])("for %s says: %s", (query, words) => {
    expect(
      snapshots(program, query)
        .map(({ sentence }) => plainText(sentence))
        .join("\n"),
    ).toContain(words);
  });
});

test("every step of any run has a sentence", () => {
  forAll(
    programs,
    (text) => {
      for (const { sentence } of snapshots(text, "p2(A, B)").slice(0, 150)) {
        expect(plainText(sentence)).toMatch(/^(?!.*undefined).+\.$/);
      }
    },
    100,
  );
});

test("a stride by reduction passes over S1, S2 and S4", () => {
  const { record } = recorded(program, "tea(T)");
  expect([1, 2, 3, 9].map((count) => record.steps[strideFrom(record, 0, count, "reduction")].name)).toEqual([
    "S3",
    "S6",
    "S3",
    "S7",
  ]);
  expect(strideFrom(record, 3, -1, "reduction")).toBe(0);
});

test("skips go over a call, out of its parent, to a backtrack and to a line", () => {
  const text = "brew(T) :- tea(T), pot(T).\ntea(T) :- leaf(T).\nleaf(a).\nleaf(b).\npot(b).";
  const { record, viewer } = recorded(text, "brew(T)");
  const goalAfter = (from, skip) =>
    viewer
      .snapshot(skipFrom(record, viewer.calls, from, skip))
      .goal.map(codeText)
      .join();
  expect(goalAfter(2, "over")).toBe("pot(a),answer(a)");
  expect(goalAfter(2, "out")).toBe("answer(b)");
  expect(goalAfter(2, "backtrack")).toBe("leaf(T),pot(T),answer(T)");
  expect(goalAfter(0, [{ from: text.indexOf("leaf(b)"), to: text.indexOf("leaf(b)") + 8 }])).toBe(
    "pot(b),answer(b)",
  );
});

test("why-not tells indexing from a clash", () => {
  const { record, viewer } = recorded(`${program} cup(cold, _).`, "cup(cold, f(milk))");
  expect(whyNotAt(record.steps[0], viewer.printer).clauses.map(({ reason }) => plainText(reason))).toEqual([
    "Indexing skips it: cold ≠ hot",
    "Argument 2 clashes: milk ≠ water",
    "The head unifies.",
  ]);
});

test("a proof's substitutions give the answer", () => {
  const { record, viewer } = recorded(program, "cup(hot, T), T \\== green");
  const { substitutions } = proofAt(0, record.length, 60, viewer.calls, viewer.printer);
  expect(codeText(substitutions.at(-1).result)).toBe("answer(black)");
});

test.each([
  ["tea(_).", "∀_A tea(_A)"],
  ["kin(X, Z) :- up(X, Y), up(Z, Y).", "∀X,Z (kin(X,Z) ⇐ ∃Y (up(X,Y) ∧ up(Z,Y)))"],
  ["lone(X) :- (a(X) ; b(X)), !, \\+ up(X, Y).", "∀X (lone(X) ⇐ (a(X) ∨ b(X)) ∧ ¬∃Y up(X,Y))"],
  ["a(Y) :- p(X) -> Y = X ; Y = 0.", "∀Y (a(Y) ⇐ ∃X (p(X) ∧ Y=X) ∨ (¬∃X p(X) ∧ Y=0))"],
  ["a :- \\+ p(X), forall(p(X), q(X)).", "a ⇐ ¬∃X p(X) ∧ ∀X (p(X) ⇒ q(X))"],
  ["a :- b -> c ; d.", "a ⇐ (b ∧ c) ∨ (¬b ∧ d)"],
])("%s reads as %s", (clause, formula) => {
  const { record, viewer } = recorded(clause, "true");
  expect(codeText(logicAt(record.steps[0], viewer.printer).formulas[0].formula)).toBe(formula);
});

test("the cost shows that an accumulator keeps Goal short, and where a choice is left", () => {
  const text =
    "len([], 0). len([_|T], N) :- len(T, M), N is M+1. acc([], N, N). acc([_|T], M, N) :- K is M+1, acc(T, K, N).";
  const costOf = (query, options) => {
    const { record, viewer } = recorded(text, query, options);
    return viewer.cost.view(record.length, record.length);
  };
  expect(costOf("len([a,b,c,d], N)").whole.longestGoal).toBe(5);
  expect(costOf("acc([a,b,c,d], 0, N)").whole.longestGoal).toBe(2);
  expect(costOf("len([a], N)").predicates[0]).toMatchObject({ name: "len/2", ports: { call: 2, exit: 2 } });
  expect(plainText(costOf("len([], N)", { select: "all" }).leftovers[0].words)).toContain(
    "at len([],N), with #2 still to try",
  );
});
