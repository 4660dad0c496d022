import { expect, test } from "vitest";
import { forAll, programs, recorded } from "../../testing.ts";
import { tree } from "../reports.ts";
import { exportRun } from "./index.ts";
import { latexText } from "./latex-text.ts";

const ORDER = {
  subject: "tree",
  format: "svg",
  cursor: 0,
  isWhole: true,
  isBlank: false,
  isFirstOnly: false,
};
const exported = (program, query, order) =>
  exportRun(recorded(program, query).viewer, { ...ORDER, ...order });
const TEAS = "tea(green). tea(black). tea(white).";
const AWKWARD = String.raw`say('</text>&amp;"\\N%{$é猫').`;

test("an atom stays text in each format", () => {
  const text = (format) => exported(AWKWARD, "say(X)", { format }).text;
  expect(text("svg")).toContain(String.raw`'&lt;/text&gt;&amp;amp;"\\N%{$é猫'`);
  expect(text("dot")).toContain(String.raw`'</text>&amp;amp;\"\\\\N%{$é猫'`);
  expect(text("tikz")).toContain(String.raw`N{\char37}{\char123}{\char36}\'{e}{\char92}x732b{\char92}`);
  expect(text("beamer")).toMatch(/^[\n -~]+$/);
});

test("a control character, which XML cannot hold, is spelled out", () => {
  expect(exported(String.raw`'a\x1\' :- b. b.`, String.raw`'a\x1\'`).text).toMatch(/^[\n\P{Cc}]+$/u);
});

test("LaTeX gets none of its special characters", () => {
  expect(latexText("\\{}$&#^_~%").replace(/\{\\char\d+\}/g, "")).toBe("");
});

test("the tree so far stops at the cursor, and a blank one keeps only the query", () => {
  expect(exported(TEAS, "tea(T)").text).toContain("white");
  expect(exported(TEAS, "tea(T)", { isWhole: false, cursor: 3 }).text).toMatch(
    /^(?![^]*black)[^]*CHP1[^]*green/,
  );
  expect(exported(TEAS, "tea(T)", { isBlank: true }).text).toMatch(/^(?![^]*(green|answer 1))[^]*tea\(/);
});

test("a Beamer frame has an overlay for each node", () => {
  const { text } = exported(TEAS, "tea(T)", { format: "beamer" });
  expect([...new Set(text.match(/(?<=only<)\d+/g))].sort()).toEqual(["1", "2", "3", "4"]);
  expect(text).toContain(`\\normalsize ${latexText("?- tea(T).")}`);
});

test("a tree is drawn unfolded, unless it is vast", () => {
  expect(exported("", "between(1, 200, X)", { format: "dot" }).text.match(/->/g)).toHaveLength(200);
  expect(
    exported("up(0). up(N) :- N > 0, M is N-1, up(M).", "up(30)", { subject: "proof" }).remark,
  ).toBeUndefined();
  expect(exported("spin :- spin.", "spin").remark).toMatch(/folded/);
});

const PICKS = "pick([]). pick([X|T]) :- member(X, [1,2,3]), pick(T).";
const DOWN = "down(0). down(N) :- N > 0, M is N-1, down(M).";
const SIZED = [
  [TEAS, "tea(T)"],
  [PICKS, "pick([A,B]), A < B"],
  [PICKS, "pick([A,B,C,D,E]), fail"],
  [DOWN, "down(150)"],
  ["", "between(1, 300, X)"],
];

test.each(SIZED)("a slide fits its frame in 6 pt or more: %s ?- %s", (program, query) => {
  for (const [size, most] of Object.entries({ "4:3": [347, 223], "16:9": [437, 207] })) {
    const { text } = exported(program, query, { format: "beamer", size });
    expect(Math.min(...text.match(/(?<=scale=)[\d.]+/g)) * 10).toBeGreaterThanOrEqual(6);
    const [, width, height] = /rectangle \(([\d.]+)pt,-([\d.]+)pt\)/.exec(text);
    expect([width <= most[0], height <= most[1]]).toEqual([true, true]);
  }
});

test.each(SIZED)("a picture of its natural size is no strip: %s ?- %s", (program, query) => {
  const sides = /width="(\d+)" height="(\d+)"/.exec(exported(program, query).text).slice(1);
  expect(Math.max(...sides)).toBeLessThan(Math.max(1450, 5.2 * Math.min(...sides)));
});

test("a slide that says less warns of it", () => {
  expect(exported(TEAS, "tea(T)", { size: "16:9" }).remark).toBeUndefined();
  expect(exported(PICKS, "pick([A,B,C,D]), fail", { size: "16:9" }).remark).toMatch(/shape/);
});

test("answer(...), the empty goal and a depth limit are there on request", () => {
  const text = (options) =>
    tree({ program: DOWN, query: "down(2), X = 1", format: "dot", ...options }).drawing;
  expect(text({})).not.toMatch(/answer\(|□|⋮/);
  expect(text({ answerGoal: true })).toContain("answer(X)");
  expect(text({ emptyGoal: true })).toContain("□\\n✓ X = 1");
  expect(text({ depth: 2 }).match(/->|⋮/g)).toHaveLength(3);
});

test("the package draws the proof of any answer that there is", () => {
  const proof = (proof) => tree({ program: TEAS, query: "tea(T)", proof });
  expect(proof(true).drawing).toMatch(/tea\(green\)[^]*fact #1/);
  expect(proof(3).drawing).toMatch(/tea\(white\)[^]*fact #3/);
  expect(proof(4)).toMatchObject({
    drawing: "",
    remark: "There is no answer 4 to prove: the run has 3 answers.",
  });
});

test("every node of any run is in its DOT", () => {
  forAll(
    programs,
    (program) => {
      const { viewer } = recorded(program, "p2(A, B)", {}, 500);
      expect(
        exportRun(viewer, { ...ORDER, format: "dot" }).text.match(/(?<!-> )"node-\d+" \[/g),
      ).toHaveLength(viewer.record.nodes.length);
    },
    40,
  );
});

test("the tables line up", () => {
  const lines = (subject) => exported(TEAS, "tea(T)", { subject }).text.split("\n");
  expect(lines("steps")[3]).toBe("3   S3    tea/1#1  answer(green)      [tea/1#1 #2 #3]");
  expect(lines("trace").slice(1, 3)).toEqual([
    "   1    1      Call: tea(T)",
    "?  1    1      Exit: tea(green)",
  ]);
});
