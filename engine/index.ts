// The whole public interface of the package.

import { Recorder } from "./record/recorder.ts";
import { setupFrom, type Options } from "./session/options.ts";
import { resultOf, type Result } from "./session/result.ts";
import { Session } from "./session/session.ts";
import { stepTable, type StepRow as Step } from "./views/step-table.ts";

export type { Options, Result, Step };

const RUN_STEPS = 100_000_000;
const LISTED_STEPS = 1000;

/** Answers a query, unrecorded and at full speed. */
export function run(options: Options): Result {
  const { program, maxAnswers = Infinity, maxSteps = RUN_STEPS } = options;
  const session = new Session(setupFrom(options));
  return resultOf(session, program, maxAnswers, () => maxSteps - session.steps);
}

/**
 * Answers a query, and lists Goal and ChPSt after each step. `maxSteps` counts the listed steps, in which a library
 * predicate is one. The directives and the library get as many steps as `run` would give them.
 */
export function steps(options: Options): Result & { steps: Step[] } {
  const { program, maxAnswers = Infinity, maxSteps = LISTED_STEPS } = options;
  const session = new Session(setupFrom(options));
  let recorder = null as Recorder | null;
  session.onStart = (machine) => (recorder = new Recorder(machine, session.variables, maxSteps));
  // One step at a time, so as to stop where the record does.
  const stepsLeft = () => Number(maxSteps > 0 && !recorder?.record.isFull && session.steps < RUN_STEPS);
  const result = resultOf(session, program, maxAnswers, stepsLeft);
  return { ...result, steps: recorder ? stepTable(recorder.record).slice(0, maxSteps) : [] };
}
