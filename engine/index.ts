// The whole public interface of the package.

import { LOOP_CODES } from "./diagnosis/hints/loops.ts";
import { diagnose } from "./diagnosis/index.ts";
import { runToEnd } from "./session/pausable.ts";
import { exportRun, FORMATS, type Format } from "./export/index.ts";
import type { RunRecord } from "./record/record.ts";
import { Recorder } from "./record/recorder.ts";
import { checkChoice, setupFrom, type Options } from "./session/options.ts";
import { resultOf, type Result } from "./session/result.ts";
import { Session } from "./session/session.ts";
import { locator } from "./syntax/source.ts";
import { Calls } from "./views/boxes/calls.ts";
import { portTable, type Port } from "./views/boxes/trace.ts";
import { Printer } from "./views/printer.ts";
import { Viewer } from "./views/snapshot.ts";
import { stepTable, type StepRow as Step } from "./views/step-table.ts";
import { plainText } from "./views/text.ts";

export type { Format, Options, Port, Result, Step };

const RUN_STEPS = 250_000_000;
const LISTED_STEPS = 1000;
const TRACED_STEPS = 10_000;
const DRAWN_STEPS = 1000;
const EXPLAINED_STEPS = 1_000_000;

/** Answers a query, unrecorded and at full speed. */
export function run(options: Options): Result {
  return unrecordedRun(options, options.maxSteps ?? RUN_STEPS, false);
}

function unrecordedRun(options: Options, maxSteps: number, countsWork: boolean): Result {
  const { program, maxAnswers = Infinity } = options;
  const session = new Session({ ...setupFrom(options), countsWork });
  return resultOf(session, program, maxAnswers, () => maxSteps - session.steps);
}

/** `maxSteps` counts recorded steps. The directives and the library get as many as `run` would give them. */
function recordedRun(options: Options, maxSteps: number): [Result, RunRecord | undefined] {
  const { program, maxAnswers = Infinity } = options;
  const session = new Session({ ...setupFrom(options), countsWork: false });
  let recorder = null as Recorder | null;
  session.onStart = (machine) => {
    recorder = new Recorder(machine, session.variables, maxSteps);
    session.endInstalment();
  };
  // The query goes one step at a time, so as to stop where the record does.
  const stepsLeft = () =>
    maxSteps === 0 || recorder?.record.isFull
      ? 0
      : Math.min(RUN_STEPS - session.steps, recorder ? 1 : Infinity);
  return [resultOf(session, program, maxAnswers, stepsLeft), recorder?.record];
}

/** Answers a query, and lists Goal and ChPSt after each step. A library predicate is one step. */
export function steps(options: Options): Result & { steps: Step[] } {
  const { maxSteps = LISTED_STEPS } = options;
  const [result, record] = recordedRun(options, maxSteps);
  return { ...result, steps: record ? stepTable(record, maxSteps) : [] };
}

/** Answers a query, and lists the ports of the procedure box model that it passes. */
export function trace(options: Options): Result & { ports: Port[] } {
  const [result, record] = recordedRun(options, options.maxSteps ?? TRACED_STEPS);
  return { ...result, ports: record ? portTable(new Calls(record), new Printer(record)) : [] };
}

/** Answers a query, and draws its search tree. The drawing is empty if the query could not be started. */
export function tree(
  options: Options & { format?: Format; blank?: boolean },
): Result & { drawing: string; remark?: string } {
  const { format = "svg", blank = false, maxSteps = DRAWN_STEPS } = options;
  checkChoice("format", format, Object.keys(FORMATS));
  const [result, record] = recordedRun(options, maxSteps);
  const order = {
    subject: "tree" as const,
    format,
    cursor: 0,
    isWhole: true,
    isBlank: blank,
    isFirstOnly: false,
  };
  const { text, remark } = record ? exportRun(new Viewer(record), order) : { text: null };
  return { ...result, drawing: text ?? "", ...(remark && { remark }) };
}

export interface Hint {
  code: string;
  message: string;
  /** Of the clause to change. If the query is to change, the line is the query's, and `inQuery` is set. */
  line: number;
  inQuery?: true;
  /** Where the mistake shows, as `steps` counts from 1. */
  step?: number;
}

/** Answers a query, and lists the likely mistakes in it and in the program. */
export function explain(options: Options): Result & { hints: Hint[] } {
  const result = unrecordedRun(options, options.maxSteps ?? EXPLAINED_STEPS, true);
  const { hints } = runToEnd(diagnose(setupFrom(options), options.maxAnswers));
  const hasEnded = result.end === "done" || result.end === "more";
  return {
    ...result,
    hints: hints
      .filter(({ code }) => !(hasEnded && LOOP_CODES.has(code)))
      .map(({ code, words, text, range, step }) => ({
        code,
        message: plainText(words),
        line: locator(options[text])(range.from).line,
        ...(text === "query" && { inQuery: true }),
        ...(step !== undefined && { step }),
      })),
  };
}
