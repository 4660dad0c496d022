// The package's functions that record a run and report on it.

import { checkChoice, checkCount, setupFrom, type Options } from "../session/options.ts";
import { counted } from "../session/prose.ts";
import { resultOf, type Result } from "../session/result.ts";
import { RUN_STEPS } from "../session/run.ts";
import { Session } from "../session/session.ts";
import {
  exportRun,
  FORMATS,
  PAPER_SIZES,
  type Exported,
  type Format,
  type PaperSize,
} from "./export/index.ts";
import type { RunRecord } from "./record/record.ts";
import { Recorder } from "./record/recorder.ts";
import { Calls } from "./views/boxes/calls.ts";
import { portTable, type Port } from "./views/boxes/trace.ts";
import { Printer } from "./views/printer.ts";
import { Viewer } from "./views/snapshot.ts";
import { stepTable, type StepRow as Step } from "./views/step-table.ts";

const LISTED_STEPS = 1000;
const TRACED_STEPS = 10_000;
const DRAWN_STEPS = 1000;

/** `maxSteps` counts recorded steps. The directives and the library get as many as `run` would give them. */
function recordedRun(options: Options, maxSteps: number): [Result, RunRecord | undefined] {
  const { program, maxAnswers = Infinity } = options;
  const session = new Session({ ...setupFrom(options), countsWork: false });
  let recorder = null as Recorder | null;
  session.onStart = (machine) => {
    recorder = new Recorder(machine, session.variables, maxSteps);
    session.endSlice();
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

export interface TreeOptions extends Options {
  format?: Format;
  blank?: boolean;
  /** The room to fit. */
  size?: PaperSize;
  /** Nodes further from the root are left out. */
  depth?: number;
  /** Each Goal ends in `answer(...)`. */
  answerGoal?: boolean;
  /** Success is the empty goal □. */
  emptyGoal?: boolean;
  /** Draws the proof of this answer, counted from 1, in place of the search. True is the first. */
  proof?: number | boolean;
}

function proofCursor(answer: number, { answerSteps }: RunRecord): number | Exported {
  return (
    answerSteps.at(answer - 1) ?? {
      text: null,
      remark: `There is no answer ${answer} to prove: the run has ${counted(answerSteps.length, "answer")}.`,
    }
  );
}

/** Answers a query, and draws its search tree or a proof. The drawing is empty if there is nothing to draw. */
export function tree(options: TreeOptions): Result & { drawing: string; remark?: string } {
  const { format = "svg", size = "natural", depth, blank = false, maxSteps = DRAWN_STEPS } = options;
  const answer = Number(options.proof ?? 0);
  checkChoice("format", format, FORMATS);
  checkChoice("size", size, PAPER_SIZES);
  checkCount("depth", depth);
  checkCount("proof", answer);
  const [result, record] = recordedRun(options, maxSteps);
  const cursor = !record ? { text: null } : answer > 0 ? proofCursor(answer, record) : 0;
  const style = {
    hasAnswerGoal: options.answerGoal,
    hasEmptyGoal: options.emptyGoal,
    isBlank: blank,
    isFirstOnly: false,
  };
  const { text, remark }: Exported =
    typeof cursor === "number"
      ? exportRun(new Viewer(record as RunRecord), {
          subject: answer > 0 ? "proof" : "tree",
          format,
          size,
          depth,
          cursor,
          isWhole: true,
          ...style,
        })
      : cursor;
  return { ...result, drawing: text ?? "", ...(remark && { remark }) };
}
