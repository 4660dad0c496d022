import { expect, test } from "vitest";
import { run } from "../../../index.ts";
import { codeText } from "../../../session/prose.ts";
import { recorded } from "../../../testing.ts";

const answersTo = (renderer: string, query: string, budget?: number) =>
  recorded(renderer && `:- use_rendering(${renderer}).`, query, {}, budget).progress(0).answers;
const drawn = (renderer: string, value: string) => answersTo(renderer, `X = ${value}`)[0].drawables[0];

test.each([
  ["chess", "[2,4,1,3]", "board"],
  ["chess", "[2,5,1,3]", undefined],
  ["chess", "[1,_]", undefined],
  ["chess", "[1|X]", undefined],
  ["sudoku", "[[1,_],[_,1]]", "grid"],
  ["sudoku", "[[1,2],[1]]", undefined],
  ["sudoku", "[[a,b],[b,a]]", undefined],
  ["table", "[[a,b],[c,d]]", "table"],
  ["table", "[a-1,b-2]", "table"],
  ["table", "[a-1,b+2]", undefined],
  ["table", "[[a],[b,c]]", undefined],
  ["table", "[a,b]", undefined],
  ["svgtree", "[a]", "tree"],
  ["svgtree", "f(X)", "tree"],
  ["svgtree, [list(false)]", "[a]", undefined],
  ["svgtree, [list(false)]", "f([a])", "tree"],
  ["", "[1]", undefined],
])("use_rendering(%s) draws %s as: %s", (renderer, value, kind) =>
  expect(drawn(renderer, value).rendered?.kind).toBe(kind),
);

test("an unbound cell of a grid is empty", () => {
  expect(drawn("sudoku", "[[1,_],[_,2]]").rendered).toMatchObject({
    rows: [
      [1, null],
      [null, 2],
    ],
  });
});

test("a table takes the header that is as wide as it is", () => {
  const table = drawn("table, [header(h(one)), header(['A b', c])]", "[p(a, f(Y))]").rendered;
  if (table?.kind !== "table") throw new Error("It is no table.");
  expect([table.header, table.rows[0].map(codeText)]).toEqual([
    ["A b", "c"],
    ["a", "f(Y)"],
  ]);
});

test("any compound has a tree, and nothing else has", () => {
  const [{ drawables }] = answersTo("", "A = a, T = s(np(it), V)");
  expect(drawables.map(({ tree }) => tree.nodes.map(({ label }) => label))).toEqual([["s", "np", "V", "it"]]);
});

test.each([
  ["f(X, a)", ["f", "X", "a"]],
  ["[a, b|X]", ["[…]", "a", "b", "X"]],
  ["f(Y, Y), Y = g(a)", ["f", "g", "g", "a", "a"]],
])("the tree of X = %s stops only where a term holds itself", (value, labels) =>
  expect(drawn("", value).tree.nodes.map(({ label }) => label)).toEqual(labels),
);

test("a heading in double quotes is text in any dialect", () => {
  expect(drawn('table, [header(h("Name"))]', "[p(a)]").rendered).toMatchObject({ header: ["Name"] });
});

test("late answers have pictures, and small ones", () => {
  const query = "findall([N,f(N,N)], between(1, 500, N), X), between(1, 300, _)";
  const { rendered, tree } = answersTo("table", query, 100_000)[299].drawables[0];
  expect(rendered).toMatchObject({ kind: "table", more: 450 });
  expect(tree.nodes.length).toBeLessThan(130);
});

test("an answer beyond the record has its picture", () => {
  const [answer] = answersTo("chess", "(between(1, 200000, _), fail ; X = [1])", 5e6);
  expect([answer.place, answer.drawables[0].rendered?.kind]).toEqual([undefined, "board"]);
}, 60_000);

test.each(["prolog", "swi"] as const)(
  "in %s the directives succeed, and another renderer is a warning",
  (dialect) => {
    const program = `:- use_module(library(render)).
:- use_module(library(render/chess)).
:- use_rendering(table, [header(h(a))]).
:- use_rendering(graphviz).
:- use_rendering(table).`;
    expect(run({ program, query: "true", dialect })).toMatchObject({
      answers: [{}],
      diagnostics: [{ severity: "warning", code: "unknown-renderer", line: 4 }],
    });
  },
);
