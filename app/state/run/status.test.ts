import { expect, test } from "vitest";
import { revealedAnswers, statusOf } from "./status.ts";
import { AT_REST } from "./store.ts";

/** Twenty recorded steps with answers at 5 and 15, and a third answer beyond the record. */
const runWith = (fields, progress = {}) => ({
  ...AT_REST,
  answers: [{ place: { step: 5 } }, { place: { step: 15 } }, {}],
  progress: { length: 20, end: null, wanted: null, ...progress },
  ...fields,
});

test.each([
  [4, 0],
  [5, 1],
  [19, 2],
  [20, 3],
])("with %i steps revealed, %i answers show", (revealed, count) =>
  expect(revealedAnswers(runWith({ revealed }))).toHaveLength(count),
);

test.each([
  ["rest", "before any run", AT_REST],
  ["rest", "before the first answer is revealed", runWith({ revealed: 4 }, { end: "done" })],
  ["open", "while the end is not revealed", runWith({ revealed: 19 }, { end: "error" })],
  ["open", "while a request for input is not revealed", runWith({ revealed: 19 }, { wanted: "term" })],
  ["error", "once the error is revealed", runWith({ revealed: 20 }, { end: "error" })],
  ["input", "once the request is revealed", runWith({ revealed: 20 }, { wanted: "term" })],
  ["budget", "at a pause, however little is revealed", runWith({ halt: "budget" })],
  ["running", "before the first slice is back", { ...AT_REST, isRunning: true }],
  ["lost", "even after the run has ended", runWith({ loss: "Gone.", revealed: 20 }, { end: "done" })],
])("the status is %s %s", (status, _, run) => expect(statusOf(run)).toBe(status));
