import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { setupFrom } from "../../session/options.ts";
import { runToEnd } from "../../session/pausable.ts";
import { plainText } from "../../session/prose.ts";
import { recorded } from "../../testing.ts";
import { compare, questionFrom, variantsOf } from "./index.ts";

const USE = ":- use_module(library(clpfd)).\n";

function questions(query, program = "") {
  const session = recorded(USE + program, query);
  const all = [];
  for (let next = questionFrom(session, ["domains"], { step: 1, index: 0 }); next;) {
    all.push(next[1]);
    next = questionFrom(session, ["domains"], { ...next[0], index: next[0].index + 1 });
  }
  return all;
}

test.each([
  ["X in 4..5, Y in 1..2", /^right/],
  ["Y in {1,2}, X in 4\\/5.", /^right/],
  ["X in 4..5", /^wrong Y loses more. Can it still be 3/],
  ["X = 5, Y in 1..2", /^wrong X keeps 4/],
  ["X in 4..6, Y in 1..2", /^wrong A domain never grows/],
  [null, /^wrong .* does not fail/],
  ["Z in 1..2", /^unreadable .* any of X, Y/],
  ["X in big", /^unreadable/],
])("the domains %s", (reply, verdict) => {
  const [question, ...more] = questions("X in 1..5, Y in 1..5, X #> Y+2");
  const { outcome, reason } = question.judge(reply);
  expect(more).toEqual([]);
  expect(`${outcome} ${plainText(reason)}`).toMatch(verdict);
});

test("a question gives the constraints that wake, and follows backtracking and unification", () => {
  const asked = questions("[X,Y] ins 1..4, X #< Y, (X #> 3 ; Z in 0..3, Z = Y, Z #< 3)");
  expect(asked.map(({ rightReply }) => rightReply)).toEqual([
    "X in 1..3, Y in 2..4",
    null,
    "Y in {2}, X in {1}",
  ]);
  expect(asked[2].givens.map((line) => plainText([line]))).toEqual(["Y in 2..3, X in 1..2", "X#<Y"]);
});

const variants = (program, query) => runToEnd(variantsOf(setupFrom({ program, query })));

test.each([
  ["label(L)", "labeling([ff], L)"],
  ["labeling([down, ff], L)", "labeling([leftmost, down], L)"],
  ["labeling([min, max(S)], L)", "labeling([ff, max(S)], L)"],
])("%s is set beside %s", (goal, other) => {
  const [tested, selected] = variants(
    `${USE}p(L, S) :- L = [_, _], L ins 1..2, S in 0..9.`,
    `p(L, S), ${goal}`,
  );
  expect(tested.program).toContain("L ins 1..2, labeling([], L), S in 0..9.");
  expect(selected.query).toBe(`p(L, S), ${other}`);
});

test("a program with a label/1 of its own has no variants", () => {
  expect(variants("label(a).", "label(X)")).toEqual([]);
});

test("generate and test finds the same queens in a far larger tree", () => {
  const pinned = { program: readFileSync("public/examples/fd-queens.pl", "utf8"), query: "queens(4, B)" };
  const [tested] = variants(pinned.program, pinned.query);
  const { sides, summary } = runToEnd(compare([pinned, tested].map((each) => setupFrom(each)))).comparison;
  expect(plainText(summary)).toContain("The same answers.");
  expect(sides[1].nodes).toBeGreaterThan(20 * sides[0].nodes);
});
