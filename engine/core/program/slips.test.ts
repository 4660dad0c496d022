import { expect, test } from "vitest";
import { explain, run } from "../../index.ts";
import { setupFrom } from "../../session/options.ts";
import { outlineOf } from "../../session/outline.ts";
import { runToEnd } from "../../session/pausable.ts";
import { edited } from "../syntax/source.ts";

const problems = (program, dialect) =>
  runToEnd(outlineOf(setupFrom({ program, query: "", dialect }))).diagnostics;

test.each([
  ["missing-full-stop", "a(1)\na(2).", "a(1).\na(2)."],
  [
    "full-stop-for-comma",
    "p(1, 2).\ng(X, Z) :-\n  p(X, Y).\n  p(Y, Z).",
    "p(1, 2).\ng(X, Z) :-\n  p(X, Y),\n  p(Y, Z).",
  ],
  [
    "full-stop-for-comma",
    "g(X) :-\n  write(X).\n  nl.\n  X > 1, !.",
    "g(X) :-\n  write(X),\n  nl,\n  X > 1, !.",
  ],
  ["full-stop-for-comma", "p(1, 2). g(X, Z) :- p(X, Y). p(Y, Z).", "p(1, 2). g(X, Z) :- p(X, Y), p(Y, Z)."],
  ["comma-for-full-stop", "a(1),\na(2),\na(3).", "a(1).\na(2).\na(3)."],
  ["comma-for-full-stop", "a(X) :-\n  b(X),\na(X) :- c(X).", "a(X) :-\n  b(X).\na(X) :- c(X)."],
  [
    "typographic-character",
    "n(‘Bo’). % it’s\nm(X, Y) :– Y is X – 1, write(“it’s”).",
    "n('Bo'). % it’s\nm(X, Y) :- Y is X - 1, write(\"it’s\").",
  ],
  [
    "typographic-character",
    "s –> [a].\np(X) :- ( X –> true ; fail ).",
    "s --> [a].\np(X) :- ( X -> true ; fail ).",
  ],
  ["typographic-character", "n('Bo’).", "n('Bo')."],
])("%s is one message, and its fix leaves none: %j", (slip, program, mended) => {
  const found = problems(program);
  expect(found.map((each) => each.slip)).toEqual([slip]);
  expect(edited(program, found[0].fix.edits)).toBe(mended);
  expect(problems(mended)).toEqual([]);
  expect(explain({ program, query: "true" }).hints.map(({ code }) => code)).toEqual([slip]);
});

test.each([
  ["p(X) :- X <= 1.", "p(X) :- X =< 1."],
  ["p (1).", "p(1)."],
])("%s has a fix", (program, mended) => expect(edited(program, problems(program)[0].fix.edits)).toBe(mended));

test.each(["g(X) :- p(X).\n    p(1).", "g(X) :- p(X).\np(X).", "g(X) :- p(X). p([X|X])."])(
  "a fact after a rule is no slip: %j",
  (program) => expect(problems(program).filter(({ slip }) => slip)).toEqual([]),
);

test("a predicate that a mistake has taken away is not called undefined", () => {
  const { message } = run({ program: "b.\na(1)\nc(2).", query: "c(X)" });
  expect(message).toBe("c/1 was left out because of the mistake on line 2.");
});
