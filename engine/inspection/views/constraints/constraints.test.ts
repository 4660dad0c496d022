import fc from "fast-check";
import { expect, test } from "vitest";
import { tree } from "../../../index.ts";
import { codeText, plainText } from "../../../session/prose.ts";
import { forAll, recorded } from "../../../testing.ts";
import { drawing, textsOf } from "../../drawing/testing.ts";
import { whyNotAt } from "../why-not.ts";
import { domainsAt, whyGone } from "./index.ts";

const USE = ":- use_module(library(clpfd)).\n";
const SIGNS = { in: "", back: "+", removed: "-", gone: "~", outside: "?" };

function watch(query, program = "") {
  const session = recorded(USE + program, query);
  const { record, viewer } = session;
  const sentences = record.steps.map(({ number }) => plainText(viewer.snapshot(number).sentence));
  const stepSaying = (words) => {
    expect(sentences).toContainEqual(expect.stringContaining(words));
    return record.steps[sentences.findIndex((sentence) => sentence.includes(words))];
  };
  const view = (words, stage = null) => domainsAt(stepSaying(words), stage, viewer.printer);
  return {
    ...{ session, record, viewer, stepSaying, view },
    /** `-` is just removed, `~` gone before, and `+` back. */
    rows: (words, stage = null) =>
      view(words, stage).rows.map(
        ({ name, segments }) =>
          `${codeText(name)}: ${segments.map(({ text, state }) => SIGNS[state] + text).join(" ")}`,
      ),
    why(words, name, value) {
      const { id } = view(words).rows.find((row) => codeText(row.name) === name);
      const reason = whyGone(stepSaying(words), null, id, value, viewer.printer);
      const { range, inQuery } = reason;
      const text = range
        ? (USE + program).slice(range.from, range.to)
        : query.slice(inQuery.from, inQuery.to);
      return `${plainText(reason.words)} @ ${text}`;
    },
  };
}

const GAP = "X in 1..5, Y in 1..5, X #> Y+2, label([X,Y])";

test("a constraint's removals are marked in its step, and backtracking brings values back", () => {
  const { rows } = watch(GAP);
  expect(rows("X#>Y+2 removes 1..3 from X and 3..5 from Y.")).toEqual(["X: -1 -2 -3 4 5", "Y: 1 2 -3 -4 -5"]);
  expect(rows("Labeling tries X = 4. CHP1 keeps X ≠ 4.")).toEqual(["X: ~1 ~2 ~3 4 -5", "Y: 1 -2 ~3 ~4 ~5"]);
  expect(rows("restores the domains. Next is X ≠ 4.")).toEqual(["X: ~1 ~2 ~3 4 +5", "Y: 1 +2 ~3 ~4 ~5"]);
});

test("propagation is walked one constraint at a time", () => {
  const { rows, view } = watch(GAP);
  expect(rows("tries X = 4", 1)).toEqual(["X: ~1 ~2 ~3 4 -5", "Y: 1 2 ~3 ~4 ~5"]);
  expect(rows("tries X = 4", 2)).toEqual(["X: ~1 ~2 ~3 4 ~5", "Y: 1 -2 ~3 ~4 ~5"]);
  expect(plainText(view("tries X = 4", 2).stage.words)).toBe(
    "X#>Y+2 removes 2 from Y, given X = 4, so Y = 1.",
  );
});

test.each([
  [GAP, "", "tries X = 4", "Y", 2, "X#>Y+2 removed 2 from Y, given X = 4. @ X #> Y+2"],
  [GAP, "", "tries X = 4", "X", 5, "Labeling with X = 4 removed 5 from X. @ label([X,Y])"],
  [
    "p(A,B), A = 2",
    "p(A,B) :- [A,B] ins 1..3, all_different([A,B]).",
    "Only",
    "B",
    2,
    "because A = 2. @ all_different([A,B])",
  ],
  [
    "[A,B] ins 1..2, C in 1..3, all_distinct([A,B,C])",
    "",
    "Only",
    "C",
    1,
    "because A and B need 1..2 between them.",
  ],
  ["A in 1..3, maplist(#<(1), [A])", "", "Only", "A", 1, "1#<A removed 1 from A. @ maplist(#<(1), [A])"],
  ["A in 0..999, A #> 99", "", "Only", "A", 0, "A#>99 removed 0..99 from A."],
])("%s says why a value has gone", (query, program, words, name, value, expected) => {
  expect(watch(query, program).why(words, name, value)).toContain(expected);
});

test.each([
  [
    "X in 1..3, Y in 5..6, X #> Y",
    "",
    "X#>Y empties the domain of Y: it rules out the last values, 5..6, given X in 1..3.",
  ],
  ["X in 1..3, Y in 5\\/7, X #> Y", "", "it rules out the last values, 5\\/7, given X in 1..3."],
  ["X in 1..5, p(X)", "p(7).", "p(X) unifies with clause 1, but that would take X out of its domain, 1..5."],
  [
    "X in 1..5, Y #= X+1, p(X)",
    "p(2).",
    "unifies with clause 1, so X = 2. Then Y#=X+1 removes 2, 4..6 from Y, so Y = 3.",
  ],
  ["X in 0..2, labeling([min(abs(3*X-4))], [X])", "", "min(abs(3*X-4)) empties the domain of X"],
  ["X in -5..5, Y #= abs(X), findall(X-Y, true, [A-B]), A #> 3", "", "Then B#=abs(A) removes 0..3 from B."],
  ["X #= 1+2", "", "1+2 is evaluated, so X = 3."],
  ["X #> 3, X #< 9", "", "X#<9 narrows X to 4..8."],
  ["length(L, 6), domain(L, 0, 1)", "", "gives L_1, L_2, L_3 and 3 more the domain 0..1."],
  ["M = [[_,_],[_,_]], append(M, L), L ins 1..2", "", "gives M_1_1, M_1_2, M_2_1 and M_2_2 the domain"],
  ["X in 1..4, labeling([bisect], [X])", "", "Labeling tries X ≤ 2. CHP1 keeps X > 2."],
  ["X in 1..2, labeling([max(X)], [X])", "", "No solution is better, so labeling settles on X = 2."],
  ["X in 1..3, maximize(indomain(X), X)", "", "The search starts again, now with X#>1."],
])("%s is told", (query, program, words) => void watch(query, program).stepSaying(words));

test("arithmetic on known arguments brings no panel", () => {
  const { viewer, record } = watch("X #= 1+2, X #> 2");
  expect(viewer.snapshot(record.length)).toMatchObject({ hasDomains: false, waiting: null });
});

test("a large or infinite domain is a bar", () => {
  expect(watch("X #> 3, Y in 1..500, Y #\\= 50").rows("removes 50")).toEqual([
    "X: ~inf..3 4..sup",
    "Y: 1..49 -50 51..500",
  ]);
});

test("an older variable that takes over a domain gives the row its name", () => {
  expect(watch("p(X)", "p(A) :- B in 1..2, A = B.").rows("Only")).toEqual(["X: 1 2"]);
});

test("what an exception or a library predicate has undone is not shown", () => {
  expect(watch("X in 1..3, catch((X #> 2, throw(a)), a, true)").rows("Only")).toEqual(["X: 1 2 3"]);
  expect(watch("X in 1..3, member(X, [7,2])").rows("succeeds")).toEqual(["X: -1 2 -3"]);
});

test("the tree has labeling's branches, its dead ends and each better solution", () => {
  const words = (query) =>
    drawing(watch(query).session)()
      .marks.flatMap((mark) => textsOf(mark, "label", "failure", "success"))
      .join("|");
  expect(words("[A,B,C] ins 1..2, all_different([A,B,C]), label([A])")).toMatch(/A = 1.*empties C.*A ≠ 1/);
  expect(words("X in 1..2, labeling([max(X)], [X])")).toMatch(/best[^|]* X = 1.*best[^|]* X = 2/);
  expect(
    tree({ program: USE, query: "X in 1..4, labeling([bisect], [X])", format: "tikz" }).drawing,
  ).toContain("$\\leq$");
});

test("a branch that waits is named on ChPSt", () => {
  const { viewer, stepSaying } = watch(GAP);
  const [{ alternatives }] = viewer.snapshot(stepSaying("tries X = 4").number).stack;
  expect(alternatives.map(({ label }) => label)).toEqual(["X = 4", "X ≠ 4"]);
});

test("Why not? blames a constraint for a head that unifies", () => {
  const { viewer, stepSaying } = watch("X in 1..5, p(X)", "p(7).");
  const [{ reason }] = whyNotAt(stepSaying("clause 1, but"), viewer.printer).clauses;
  expect(plainText(reason)).toBe("The head unifies, but X must be in 1..5.");
});

test("a board has a row for each open square, and the rows are bounded", () => {
  const { view } = watch("Qs = [2,_,_], Qs ins 1..3", ":- use_rendering(chess).");
  expect(view("Only").board).toMatchObject({
    kind: "chess",
    squares: [{ given: 2 }, { row: 0 }, { row: 1 }],
  });
  expect(watch("length(L, 130), L ins 0..1").view("Only")).toMatchObject({
    rows: { length: 100 },
    hidden: 30,
  });
});

test("at each answer, the rows have the domains that the solver reports", () => {
  const name = fc.constantFrom("A", "B", "C");
  const goal = fc
    .tuple(name, name, fc.nat(4), fc.nat(6))
    .map(
      ([a, b, n, kind]) =>
        [
          `${a} #< ${b}+${n}`,
          `${a} #\\= ${n}`,
          `${a} = ${b}`,
          `member(${a}, [9,${n},2])`,
          `(${a} #> ${n} ; ${b} #< 2)`,
          `\\+ \\+ ${a} #= ${n}`,
          `indomain(${a})`,
        ][kind],
    );
  forAll(
    fc.array(goal, { minLength: 1, maxLength: 4 }),
    (goals) => {
      const report = "forall(member(V, [A,B,C]), (findall(V, indomain(V), Vs), print(Vs)))";
      const { record, viewer, output } = recorded(
        USE,
        `[A,B,C] ins 0..4, ${goals.join(", ")}, ${report}`,
        {},
        100_000,
      );
      const shown = record.answerSteps.flatMap((step) =>
        domainsAt(record.steps[step], null, viewer.printer)
          .rows.toSorted((a, b) => a.id - b.id)
          .map(
            ({ segments }) => `[${segments.filter(({ state }) => state === "in").map(({ text }) => text)}]`,
          ),
      );
      expect(shown.join("")).toBe(output);
    },
    40,
  );
});

test("what still waits in an answer has no brackets round it", () => {
  const { answers } = recorded(":- use_module(library(clpfd)).", "X in 1..3");
  expect(answers[0].pending.map(codeText)).toEqual(["X in 1..3"]);
});
