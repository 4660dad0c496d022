import { expect, test } from "vitest";
import { setupFrom } from "../../session/options.ts";
import { outlineOf } from "../../session/outline.ts";
import { plainText } from "../../session/prose.ts";
import { adviceFor, glossaryOf } from "./advice.ts";
import { askWhy, diagnose } from "./index.ts";
import { edited } from "../../core/syntax/source.ts";
import { runToEnd } from "../../session/pausable.ts";

/** The texts with ~ around what is struck through, and what is said. */
function why(symptom, program, query) {
  const { struck, findings } = runToEnd(askWhy(setupFrom({ program, query }), symptom));
  const shown = (text, ranges) =>
    edited(
      text,
      ranges.map((range) => ({ ...range, insert: `~${text.slice(range.from, range.to)}~` })),
    );
  return {
    program: shown(program, struck.program),
    query: shown(query, struck.query),
    said: findings.map(({ words }) => plainText(words)).join(" "),
  };
}

const TOWNS = "bus(ely,bath). town(ely). trip(A,B) :- town(A), bus(A,B).";

test("a failure is narrowed to the goals and the arguments that cause it", () => {
  const { program, query, said } = why("failure", TOWNS, "town(X), trip(X,york)");
  expect(query).toBe("~town(X)~, trip(X,york)");
  expect(program).toBe("bus(~ely~,bath). ~town(ely).~ trip(A,B) :- ~town(A)~, bus(A,B).");
  expect(said).toContain("proved 1 goal of the query, and got as far as bus(ely,york): york ≠ bath");
});

test("with a cut, only the end of the query is struck", () => {
  const { program, query, said } = why("failure", "p(1) :- !. p(2).", "p(X), X = 2, p(X)");
  expect([program, query]).toEqual(["p(1) :- !. p(2).", "p(X), X = 2, ~p(X)~"]);
  expect(said).toContain("Because of a cut");
});

test("a loop is narrowed to the clauses and the goals that keep it going", () => {
  const { program } = why("loop", "e(1,2). r(X,Y) :- e(X,Y). r(X,Y) :- r(X,Z), e(Z,Y).", "r(1,Y)");
  expect(program).toBe("~e(1,2).~ ~r(X,Y) :- e(X,Y).~ r(X,Y) :- r(X,Z), ~e(Z,Y)~.");
});

test("a search with no repeated goal is only said to be long", () => {
  expect(why("loop", "g(X) :- g(f(X)).", "g(a)").said).toContain("No loop is proven");
});

test.each([
  ["p :- q, p. q :- !.", "p", true],
  ["p(0). p(s(X)) :- p(X).", "p(X), fail", true],
  ["p(0). p(N) :- p(M), N is M+1.", "p(X), X > 100000, !", false],
  ["p :- nb_getval(k,N), M is N+1, nb_setval(k,M), M < 99999, p.", "nb_setval(k,0), p", undefined],
  ["p :- retract(k(N)), M is N+1, assertz(k(M)), M < 99999, p.", "assertz(k(0)), p", undefined],
])("whether %s is a proven loop", (program, query, isProven) => {
  expect(runToEnd(diagnose(setupFrom({ program, query }))).loop?.isProven).toBe(isProven);
});

test.each([
  ["colour(red). a :- color(_).", ["color/1 is not defined. Did you mean colour/1?"]],
  ["a :- assertz(seen(1)), seen(_).", []],
  ["b(1)\nb(2).\na :- b(_).", []],
  ["length(_, 0).", ["length/2 is built in. This program uses its own definition instead."]],
])("the editor's warnings on %s", (program, messages) => {
  const { advice } = runToEnd(outlineOf(setupFrom({ program, query: "" }), adviceFor));
  expect(advice.map(({ message }) => message)).toEqual(messages);
});

test("a predicate's help is the comment above its first clause", () => {
  const program = "% Old.\n\n% two(N)\n% N is 2.\ntwo(2).\n/* One. */\none(1).\nnone.";
  const helps = runToEnd(glossaryOf(setupFrom({ program, query: "" }))).map(({ help }) => help);
  expect(helps.slice(0, 3)).toEqual(["two(N)\nN is 2.", "One.", ""]);
});
