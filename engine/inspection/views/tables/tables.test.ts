import { expect, test } from "vitest";
import { codeText, plainText } from "../../../session/prose.ts";
import { recorded } from "../../../testing.ts";
import { proofSource } from "../tree/proof-source.ts";
import { searchSource } from "../tree/search-source.ts";
import { whyNotAt } from "../why-not.ts";
import { tablesAt } from "./panel.ts";

const RING = ":- table r/2. r(X, Y) :- r(X, Z), e(Z, Y). r(X, Y) :- e(X, Y). e(1, 2). e(2, 1).";
const FIB = `:- table f/2. f(0, 1). f(1, 1).
  f(N, F) :- N > 1, I is N-1, J is N-2, f(I, A), f(J, B), F is A+B.`;

/** The panel after each step, where it differs from the one before. */
function panels(program, query) {
  const { record, viewer } = recorded(program, query);
  const texts = record.steps.map((step) =>
    tablesAt(step, 1, viewer.printer)
      .rows.map(({ call, status, answers }) =>
        [
          codeText(call),
          status,
          ...answers.map(({ text, change }) => codeText(text) + (change ? `:${change}` : "")),
        ].join(" "),
      )
      .join("; "),
  );
  return texts.filter((text, i) => text !== texts[i - 1]);
}

function sentences(program, query) {
  const { record, viewer } = recorded(program, query);
  return record.steps.map(({ number }) => plainText(viewer.snapshot(number).sentence)).join("\n");
}

test("the panel shows a table as it was at each step, although the run is over", () => {
  const shown = panels(RING, "r(1, Y)");
  expect(shown.slice(0, 3)).toEqual(["", "r(1,Y) incomplete", "r(1,Y) incomplete r(1,2):new"]);
  expect(shown).toContain("r(1,Y) incomplete r(1,2):duplicate r(1,1)");
  expect(shown.at(-1)).toBe("r(1,Y) complete r(1,2) r(1,1)");
});

test("an answer that a mode replaces is shown for that step, and then no more", () => {
  expect(panels(":- table m(min). m(3). m(4). m(1).", "m(X), abolish_all_tables")).toEqual([
    "",
    "m(X) incomplete",
    "m(X) incomplete m(3):new",
    "m(X) incomplete m(3)",
    "m(X) incomplete m(3):kept",
    "m(X) incomplete m(3)",
    "m(X) incomplete m(3):replaced m(1):new",
    "m(X) incomplete m(1)",
    "m(X) complete m(1):taken",
    "m(X) complete m(1)",
    "m(X) dropped m(1)",
    "",
  ]);
});

test("a table that a directive has filled shows when it is first read", () => {
  expect(panels(":- table p/1. p(a). :- p(_).", "p(X)")[1]).toBe("p(_A) complete p(a):taken");
});

test("the panel is bounded, and has the table that the step is about", () => {
  const { record, viewer } = recorded(FIB, "f(100, F)");
  for (const step of record.steps.filter(({ events }) => events.length > 0)) {
    const { rows } = tablesAt(step, 1, viewer.printer);
    expect(rows.length).toBeLessThanOrEqual(12);
    expect(rows.filter(({ isCurrent }) => isCurrent)).toHaveLength(1);
  }
});

test.each([
  "r(1,Z1) repeats the call of T1, which has no answer yet.",
  "r(1,2) is a new answer, and is added to T1.",
  "Round 2 is needed, because T1 got an answer after a call in its own search had used up its answers.",
  "Only clause 1 of r/2 met an incomplete table",
  "r(1,2) is a duplicate",
  "No call has missed an answer, so T1 is complete, with 2 answers.",
])("a sentence says: %s", (words) => {
  expect(sentences(RING, "r(1, Y)")).toContain(words);
});

test("each search of a table is a frame, and an edge names the table that it takes an answer from", () => {
  const { record, viewer } = recorded(RING, "r(1, Y)");
  const { entries, words } = searchSource(viewer.printer, record.length);
  expect([...new Set(entries.map(({ frame }) => frame?.title))]).toEqual([
    undefined,
    "table T1",
    "T1, round 2",
  ]);
  expect(entries.filter((entry) => words.edge(entry, 20).name === "T1")).toHaveLength(4);
  expect(plainText(whyNotAt(record.steps[0], viewer.printer).remark)).toContain("is tabled");
});

function proof(program, query, answer) {
  const { viewer } = recorded(program, query);
  const { entries, words } = proofSource(answer, viewer.calls, viewer.printer);
  return entries.map(
    (entry) =>
      `${" ".repeat(entry.depth)}${codeText(words.content(entry, 1, 30).pieces[0])} ${codeText(words.note(entry).long)}`,
  );
}

test("a proof goes through a tabled answer to the derivation that first found it", () => {
  expect(proof(RING, "r(1, Y)", 2)).toEqual([
    "r(1,1) rule #1, T1",
    " r(1,2) rule #2, T1",
    "  e(1,2) fact #1",
    " e(2,1) fact #2",
  ]);
});

test("a derivation that is used again is drawn once", () => {
  expect(proof(FIB, "f(40, F)", 1).length).toBeLessThan(300);
});

const CYCLE = ":- table r/2. r(X, Y) :- e(X, Y). r(X, Y) :- e(X, Z), r(Z, Y). e(1, 2). e(2, 1).";

test.each([
  [CYCLE, "r(1, Y)", "It skips the answers that it had in an earlier round, and takes r(1,1)"],
  [":- table m(min). m(3). m(4). m(1).", "m(X)", "T1 keeps only the least value, so m(1) replaces m(3)."],
  [":- table m(max). m(4). m(3).", "m(X)", "greatest value, and has m(4), so m(3) changes nothing."],
  [":- table m(sum). m(3). m(4).", "m(X)", "T1 adds the values up, so m(3) and m(4) together become m(7)."],
  [":- table m(min, max). m(1, 1). m(2, 2).", "m(X, Y)", "m(1,1) and m(2,2) together become m(1,2)."],
  [":- table p/1. p(1).", "p(2)", "T1 is complete, with no answer."],
  [
    ":- table p/1. p(1). p(2) :- throw(x).",
    "catch(p(_), _, true), catch(p(_), _, true)",
    "An exception has cut the earlier table of this call short. So table T2 is begun.",
  ],
])("%s ?- %s says: %s", (program, query, words) => {
  expect(sentences(program, query)).toContain(words);
});

test("Why not? says why a later round leaves a clause out", () => {
  const { record, viewer } = recorded(RING, "r(1, Y)");
  const again = record.steps.find(({ events }) => events.some(({ round }) => round === 2));
  expect(plainText(whyNotAt(again, viewer.printer).remark)).toContain("in a later round");
});
