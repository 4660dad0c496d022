import { expect, test } from "vitest";
import { codeText, plainText } from "../../session/prose.ts";
import { recorded } from "../../testing.ts";
import { whyNotAt } from "./why-not.ts";

const JOIN = "join([], L, L).\njoin([H|T], L, [H|R]) :- join(T, L, R).";
const FIRST = "size(s). size(m). size(l).\nfirst(X) :- size(X), !.\nfirst(none).";

function snapshots(program, query) {
  const { viewer, record } = recorded(program, query);
  return record.steps.map(({ number }) => viewer.snapshot(number));
}

const saying = (all, words) => all.find(({ sentence }) => plainText(sentence).includes(words));
const valuesIn = ({ marks }) => marks.values.map(({ name, value }) => `${name}=${codeText(value)}`).join(" ");

test("a reduction shows the renamed head, and both sides of the unifier", () => {
  const { sentence } = snapshots(JOIN, "join([a,b], [c], L)")[2];
  expect(plainText(sentence)).toContain(
    "renamed join([H1|T1],L1,[H1|R1]). In the goal: L = [a|R1]. In the clause: H1 = a, T1 = [b], L1 = [c].",
  );
});

test("only what renaming has added to a name is its suffix", () => {
  const [subgoal] = snapshots("p(_) :- q(A, B1, _). q(_, _, _).", "p(X1), true")[2].goal;
  expect(subgoal.filter(({ isVariable }) => isVariable).map(({ text, suffix }) => [text, suffix])).toEqual([
    ["A1", "1"],
    ["B1_1", "_1"],
    ["_A2", undefined],
  ]);
});

test("a clause has the values of its own use, also after a deeper one and inside a branch", () => {
  const program = "len([], 0).\nlen([_|T], N) :- len(T, M), ( M >= 0 -> N is M + 1 ; true ).";
  const all = snapshots(program, "len([a,b], N)");
  expect(valuesIn(saying(all, "0+1 is"))).toBe("T=[] N=1 M=0");
  expect(valuesIn(saying(all, "1+1 is"))).toBe("T=[b] N=2 M=1");
});

test("a cut names and shows what it has removed", () => {
  const { sentence, removed, stack, marks } = saying(snapshots(FIRST, "first(X)"), "The cut removes");
  expect(plainText(sentence)).toContain("clauses 2 and 3 of size/1 (CHP2) or clause 2 of first/1 (CHP1)");
  expect([stack, removed.map(({ number, fate }) => `${number} ${fate}`)]).toEqual([[], ["2 cut", "1 cut"]]);
  expect(marks.lost.map(({ from, to }) => FIRST.slice(from, to))).toEqual([
    "size(m).",
    "size(l).",
    "first(none).",
  ]);
});

test("backtracking names what it undoes, and keeps a popped entry for that step", () => {
  const all = snapshots(FIRST, "size(A), B = A, fail");
  const last = all.findLast(({ name, removed }) => name === "S4" && removed.length > 0);
  expect(plainText(last.sentence)).toContain("CHP1, which undoes A = m, B = m.");
  expect(last.removed).toMatchObject([{ number: 1, fate: "popped", alternatives: [{ label: "3" }] }]);
  expect(all[last.number + 1].removed).toEqual([]);
});

test("Why not, at an answer, tells its clauses and where the search goes next", () => {
  const { record, viewer } = recorded(FIRST, "size(X)");
  const { remark } = whyNotAt(record.steps[record.answerSteps[0]], viewer.printer);
  expect(plainText(remark)).toMatch(
    /proved with clause 1 of size\/1\..*goes back to size\(X\) at CHP1, and tries clause 2/,
  );
});
