import { skipSilent } from "../../core/machine/goal.ts";
import type { RunRecord, Step } from "../record/record.ts";
import type { Range } from "../../core/syntax/source.ts";
import type { Box, Calls } from "./boxes/calls.ts";
import { rangeOf } from "./places.ts";

/** What one press of Step covers: one of S1 to S7, or all the steps up to the next change in the tree. */
export type Stride = "step" | "reduction";

/** Selecting, pushing and backtracking only prepare a reduction. */
function isStop({ name, next, raised }: Step): boolean {
  return raised !== null || (name === "S1" ? next === "S4" : name !== "S2" && name !== "S4");
}

/** The step that is `count` strides from `from`, forwards or backwards, as far as the record goes. */
export function strideFrom(record: RunRecord, from: number, count: number, stride: Stride): number {
  const direction = Math.sign(count);
  let at = Math.min(from, record.length);
  for (let left = Math.abs(count); left > 0 && at + direction >= 0 && at + direction <= record.length;) {
    at += direction;
    if (stride === "step" || isStop(record.steps[at])) left--;
  }
  return at;
}

/** Where to skip to: past the current call, out of its parent, to the next S4, or to one of these lines. */
export type Skip = "over" | "out" | "backtrack" | readonly Range[];

/** The first step after `from` that `skip` asks for. Null if the record has none so far. */
export function skipFrom(record: RunRecord, calls: Calls, from: number, skip: Skip): number | null {
  if (skip === "over" || skip === "out") return leavingStep(record, calls, from, skip);
  for (let number = from + 1; number <= record.length; number++) {
    const step = record.steps[number];
    if (skip === "backtrack" ? step.name === "S4" : isOnLines(step, skip)) return number;
  }
  return null;
}

/** Whether the step tries a clause, or selects a subgoal, that starts on one of the lines. */
function isOnLines({ name, alternative, node }: Step, lines: readonly Range[]): boolean {
  const { site } = skipSilent(node.goal);
  const range =
    name === "S3" && alternative?.clause
      ? alternative.clause.range
      : name === "S1" && site.kind !== "scope-end"
        ? rangeOf(site)
        : undefined;
  return range !== undefined && lines.some(({ from, to }) => from <= range.from && range.from <= to);
}

function leavingStep(record: RunRecord, calls: Calls, from: number, skip: "over" | "out"): number | null {
  // Between two subgoals, the current call is the one that the next step makes.
  const at = record.steps[from].next === "S1" ? from + 1 : from;
  if (at > record.length || !calls.readTo(at)) return null;
  const { node, next } = record.steps[at];
  const own =
    next === "S4" && at === from
      ? undefined
      : calls.calledAt[node.id]?.find(({ site }) => site === skipSilent(node.goal).site);
  if (skip === "over" && !own) return strideFrom(record, from, 1, "reduction");
  const box: Box | null | undefined = skip === "over" ? own : own ? own.parent : calls.activeAfter[at];
  if (!box) return record.answerSteps.find((step) => step > from) ?? null;
  for (
    let i = calls.countTo(from), number = from + 1;
    number <= record.length && calls.readTo(number);
    number++
  ) {
    for (; i < calls.portEvents.length && calls.portEvents[i].step <= number; i++) {
      const { port, box: passed } = calls.portEvents[i];
      if (passed === box && port !== "call" && port !== "redo") return number;
    }
  }
  return null;
}
