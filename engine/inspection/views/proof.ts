// The proof of one answer: the substitutions made along its branch. tree/proof-source.ts has its tree.

import { nodeKey, pathTo, type RunRecord } from "../record/record.ts";
import { countWhile } from "../../core/terms/search.ts";
import { describeAlternative } from "./alternatives.ts";
import type { Calls } from "./boxes/calls.ts";
import type { Place } from "./places.ts";
import type { Printer } from "./printer.ts";
import type { Code } from "../../session/prose.ts";

export interface Substitution extends Place {
  readonly number: number;
  readonly bindings: readonly Code[];
  /** `answer(...)` with this and all earlier substitutions applied. */
  readonly result: Code;
}

export interface ProofView {
  /** Which answer it is, counted from 1. */
  readonly answer: number;
  readonly start: Code;
  readonly substitutions: readonly Substitution[];
  /** How many steps of the branch come after those listed. */
  readonly stepsLeft: number;
  readonly end: Code;
}

const ROOM = 36;

/** The first answer at or after the cursor, or else the last, of those up to step `until`. It is 0 if there is none. */
export function answerNear(cursor: number, until: number, { answerSteps }: RunRecord): number {
  return Math.min(
    countWhile(answerSteps, (step) => step < cursor) + 1,
    countWhile(answerSteps, (step) => step <= until),
  );
}

/** At most `listed` substitutions are listed. */
export function proofAt(
  cursor: number,
  until: number,
  listed: number,
  calls: Calls,
  printer: Printer,
): ProofView | null {
  const { answerSteps, steps } = printer.record;
  const index = answerNear(cursor, until, printer.record) - 1;
  if (index < 0 || !calls.readTo(answerSteps[index])) return null;
  const path = pathTo(steps[answerSteps[index]].node);

  const substitutions: Substitution[] = [];
  let depth = 1;
  for (; depth < path.length && substitutions.length < listed; depth++) {
    const node = path[depth];
    const bindings = printer.bindings(node, " = ", ROOM);
    const { range } = describeAlternative(steps[node.step].alternative, path[depth - 1]);
    const place = { node: nodeKey(node), step: node.step, range };
    if (bindings.length > 0)
      substitutions.push({
        ...place,
        number: substitutions.length + 1,
        bindings,
        result: printer.answerAt(node),
      });
  }
  return {
    answer: index + 1,
    start: printer.answerAt(path[0]),
    substitutions,
    stepsLeft: path.length - depth,
    end: printer.answerAt(path[path.length - 1]),
  };
}
