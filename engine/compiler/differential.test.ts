import fc from "fast-check";
import { expect, test } from "vitest";
import { Recorder } from "../record/recorder.ts";
import { setupFrom } from "../session/options.ts";
import { resultOf } from "../session/result.ts";
import { Session } from "../session/session.ts";
import { forAll } from "../testing.ts";
import { richPrograms } from "./testing.ts";

/** Set it higher for a longer search. */
const RUNS = Number(process.env.RUNS ?? 400);

function resultWith(options, { compileAfter, recordedSteps = 0, instalment = 1e6 }) {
  const session = new Session({ ...setupFrom(options), compileAfter });
  if (recordedSteps > 0)
    session.onStart = (machine) => new Recorder(machine, session.variables, recordedSteps);
  return resultOf(session, options.program, 60, () => (session.steps < 1e6 ? instalment : 0));
}

const cases = fc.record({
  options: fc.record({
    program: richPrograms,
    query: fc.constantFrom(
      "member(A, [_, a, 1, f(_), [_|_]]), catch(p3(A, B), E, true)",
      "dif(A, B), freeze(B, write(b)), p3(A, B) ; d(A, B)",
      "between(1, 3, _), catch(once(p3(A, B)), E, true)",
    ),
    input: fc.constant("a. 1. f(X)."),
    occursCheck: fc.constantFrom(false, false, true, "error"),
  }),
  recordedSteps: fc.integer({ min: 1, max: 80 }),
  uses: fc.nat(2),
  instalment: fc.integer({ min: 1, max: 9 }),
});

test("both reducers give the same answers, output, errors and inferences, wherever the record ends", () => {
  let answered = 0;
  forAll(
    cases,
    ({ options, recordedSteps, uses, instalment }) => {
      const plain = resultWith(options, { compileAfter: { steps: Infinity, uses } });
      if (plain.end === "limit") return;
      expect(plain.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(resultWith(options, { compileAfter: { steps: 0, uses: 0 } })).toEqual(plain);
      expect(resultWith(options, { compileAfter: { steps: 0, uses }, recordedSteps, instalment })).toEqual(
        plain,
      );
      answered += Number(plain.answers.length > 0);
    },
    RUNS,
  );
  expect(answered).toBeGreaterThan(RUNS / 2);
}, 600_000);
