// The small notation that the engine's tests are written in.

import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "./index.ts";
import { RecordedSession } from "./inspection/recorded-session.ts";
import { setupFrom } from "./session/options.ts";

/** "X=1 Y=2 | X=3 Y=4", "yes" or "no"; then what was written, and how the run ended unless it ran dry. */
export function outcome(query, options = {}) {
  const { answers, output, end, error } = run({
    program: "",
    query,
    maxAnswers: 12,
    maxSteps: 1e6,
    ...options,
  });
  const parts = answers.map(
    (answer) =>
      Object.entries(answer)
        .map((binding) => binding.join("="))
        .join(" ") || "yes",
  );
  if (end !== "done") parts.push(error ?? end);
  return (parts.join(" | ") || "no") + (output && ` > ${output}`);
}

/** One test for each line of the form `query  ==>  outcome`. */
export function queries(table, options = {}) {
  const rows = table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ {2,}==> +/));
  test.each(rows)("%s", (query, expected) =>
    expect(outcome(query, options).replaceAll("\n", "↵")).toBe(expected),
  );
}

/** A run that has been recorded to its end, or for `budget` steps of the machine. */
export function recorded(program, query, options = {}, budget = 5000) {
  const session = new RecordedSession(setupFrom({ program, query, ...options }));
  while (!session.hasReached({ answers: Infinity, length: Infinity }) && session.steps < budget)
    session.advance(100);
  return session;
}

export function forAll(arbitrary, check, numRuns = 200) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 20261221, numRuns },
  );
}

export const termTexts = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2, depthSize: "small" },
    fc.constantFrom("X", "Y", "Z", "_", "a", "b", "1", "[]"),
    tie("term").map((a) => `f(${a})`),
    fc.tuple(tie("term"), tie("term")).map(([a, b]) => `[${a}|${b}]`),
  ),
})).term;

/** A body for predicate number `level`. It calls only lower ones, so every program ends. */
function bodies(level) {
  const call = fc.tuple(fc.nat(level - 1), termTexts, termTexts).map(([n, a, b]) => `p${n}(${a},${b})`);
  return fc.letrec((tie) => {
    const two = (write) => fc.tuple(tie("goal"), tie("goal")).map(write);
    return {
      goal: fc.oneof(
        { maxDepth: 2 },
        fc.oneof(
          call,
          call,
          fc.constantFrom(
            "!",
            "fail",
            "X = Y",
            "X == a",
            "throw(b)",
            "member(X, [a,1,f(Y)])",
            "write(w)",
            "maplist(p0(Y), [X,Z])",
          ),
        ),
        two(([a, b]) => `(${a}, ${b})`),
        two(([a, b]) => `(${a} ; ${b})`),
        two(([a, b]) => `(${a} -> ${b} ; Z = a)`),
        two(([a, b]) => `(${a} *-> ${b} ; Y = b)`),
        two(([a, b]) => `catch(${a}, Z, ${b})`),
        two(([a, b]) => `(\\+ ${a}, ${b})`),
        two(([a, b]) => `(findall(X, ${a}, Z), ${b})`),
      ),
    };
  }).goal;
}

function predicates(level) {
  const body =
    level === 0 ? fc.constant("true") : fc.oneof(bodies(level), bodies(level), fc.constant("true"));
  const argument = fc.oneof(fc.constantFrom("X", "Y"), termTexts);
  const clause = fc
    .tuple(argument, argument, body)
    .map(([a, b, goals]) => `p${level}(${a},${b}) :- ${goals}.`);
  return fc.array(clause, { minLength: 1, maxLength: 3 }).map((clauses) => clauses.join("\n"));
}

/** Programs with cuts, control constructs and exceptions, to be asked `p2(A, B)`. */
export const programs = fc
  .tuple(predicates(0), predicates(1), predicates(2))
  .map((parts) => parts.join("\n"));
