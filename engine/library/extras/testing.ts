// Each row of a library's table is run in three ways, which must agree.

import { expect, test } from "vitest";
import { outcome, recorded } from "../../testing.ts";

const HELPERS = `
n(1). n(2). n(3).
owns(uma, 1). owns(ivo, 2). owns(uma, 3).
big(X) :- X > 1.
twice(X, Y) :- integer(X), Y is 2 * X.
add(X, Y, Z) :- integer(X), Z is X + Y.
add(X, Y, Z, W) :- W is X + Y + Z.
order(O, X, Y) :- compare(O, Y, X).
nat(0). nat(s(X)) :- nat(X).
spin :- spin.
dot --> ".".
item(X) --> [X], { X \\== 0'. }.
`;

const shown = (text) => text.replaceAll("\n", "↵");

/**
 * Like `queries`, in the SWI dialect and with the predicates above. The query is also made the body of a clause in
 * another module, which keeps them private. And it is recorded, and each step is shown going forwards and backwards.
 */
export function libraryQueries(table, { libraries = [], program: own = "", files = {} } = {}) {
  const header = libraries.map((name) => `:- use_module(library(${name})).\n`).join("");
  const program = header + HELPERS + own;
  const rows = table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ {2,}==> +/));
  test.each(rows)("%s", (query, expected) => {
    const options = { dialect: "swi", files };
    expect(shown(outcome(query, { ...options, program }))).toBe(expected);

    const names = new Set(query.replace(/'.*?'|".*?"|`.*?`/g, "").match(/\b[A-Z]\w*/g));
    const head = `ask([${[...names]}])`;
    const inner = `:- module(inner, [ask/1]).\n${program}\n${head} :- ${query}.`;
    const outer = { ...options, program: ":- use_module(inner).", files: { ...files, "inner.pl": inner } };
    expect(shown(outcome(head, outer))).toBe(expected);

    const session = recorded(program, query, options, 20_000);
    const numbers = session.record.steps.slice(0, 60).map(({ number }) => number);
    const show = (number) => JSON.stringify(session.viewer.snapshot(number));
    const forwards = numbers.map(show);
    expect(numbers.toReversed().map(show).reverse()).toEqual(forwards);
    const answers = expected
      .split(" > ")[0]
      .split(" | ")
      .filter((part) => /^(yes$|[A-Z]\w*=)/.test(part));
    expect(session.progress(0).answers).toHaveLength(answers.length);
  });
}
