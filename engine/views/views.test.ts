import { describe, expect, test } from "vitest";
import { forAll, programs, recorded } from "../testing.ts";
import { strideFrom } from "./stops.ts";
import { codeText, plainText } from "./text.ts";

const program = "tea(green).\ntea(black).\ncup(hot, T) :- tea(T).\ncup(cold, f(water)).";

function snapshots(text, query, options) {
  const { record, viewer } = recorded(text, query, options);
  return record.steps.map(({ number }) => viewer.snapshot(number));
}

const lastTree = ({ record, viewer }, opened) => viewer.snapshot(record.length, opened).tree;

describe("a step's sentence", () => {
  test.each([
    ["cup(hot, T)", "Its only candidate is clause 1 of cup/2, going by the first argument."],
    ["tea(T)", "tea(T) unifies with clause 1, tea(green), so T = green. It is a fact"],
    ["tea(T)", "Next for tea(T) is clause 2. It is the last, so the entry is popped."],
    ["cup(cold, f(milk))", "in argument 2, milk clashes with water"],
    ["tea(T), !", "The cut removes 1 choice point"],
    ["X = 4, X is X+1", "The value of 4+1 is not 4"],
    ["\\+ tea(red)", "has no solution, so the negation succeeds"],
    ["findall(T, tea(T), L)", "findall/3 has collected 2 solutions, so L = [green,black]."],
    ["catch((tea(_), throw(up)), _, true)", "up is thrown. A catch/3 accepts it, drops 1 choice point"],
    ["coffee(_)", "There is no predicate coffee/1. Nothing catches it."],
    ["member(X, [a,b])", "member(X,[a,b]) succeeds again, so X = b."],
  ])("for %s says: %s", (query, words) => {
    expect(
      snapshots(program, query)
        .map(({ sentence }) => plainText(sentence))
        .join("\n"),
    ).toContain(words);
  });
});

describe("the tree", () => {
  test("says why each branch died", () => {
    const notes = lastTree(recorded(program, "tea(red) ; cup(cold, f(milk)) ; 2 < 1")).flatMap(({ note }) =>
      note ? plainText(note.text) : [],
    );
    expect(notes).toEqual(["no clause for tea(red)", "milk ≠ water", "2<1 is false"]);
  });

  test("hangs a recovery under its catch", () => {
    const tree = lastTree(recorded(program, "catch((tea(T), throw(T)), Ball, true)"));
    expect(
      tree.filter(({ parent }) => parent === "node-0").map(({ edge }) => edge.map(codeText).join()),
    ).toEqual(["", "caught Ball=green"]);
  });

  test.each([
    ["deep", "go(N) :- M is N+1, go(M).\ngo(_).", "go(0)"],
    ["wide", "", "between(1, inf, _), fail"],
    ["bushy", "go([]).\ngo([_|T]) :- member(_, [a,b,c]), go(T).", "length(L, 12), go(L)"],
  ])("stays small when the search is %s, and opens on request", (_, text, query) => {
    const inquiry = recorded(text, query, {}, 60_000);
    const tree = lastTree(inquiry);
    expect(inquiry.record.nodes.length).toBeGreaterThan(5000);
    expect(tree.length).toBeLessThan(200);
    const folded = tree.find(({ kind }) => kind === "summary" || kind === "gap");
    expect(lastTree(inquiry, { [folded.key]: 1 }).length).toBeGreaterThan(tree.length);
  });
});

test("every step of any run has a sentence, and a tree with its current node in it", () => {
  forAll(
    programs,
    (text) => {
      for (const { sentence, tree, goal } of snapshots(text, "p2(A, B)").slice(0, 150)) {
        expect(plainText(sentence)).toMatch(/^(?!.*undefined).+\.$/);
        const keys = new Set([null, ...tree.map(({ key }) => key)]);
        expect([keys.size, tree.every(({ parent }) => keys.has(parent))]).toEqual([tree.length + 1, true]);
        expect(tree.filter(({ isCurrent }) => isCurrent)).toHaveLength(Math.min(1, goal.length));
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
