import { expect, test } from "vitest";
import { forAll, programs, recorded } from "../../testing.ts";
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
});

test("a tree is drawn unfolded, unless it is vast", () => {
  expect(exported("", "between(1, 200, X)", { format: "dot" }).text.match(/->/g)).toHaveLength(200);
  expect(
    exported("up(0). up(N) :- N > 0, M is N-1, up(M).", "up(30)", { subject: "proof" }).remark,
  ).toBeUndefined();
  expect(exported("spin :- spin.", "spin").remark).toMatch(/folded/);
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
