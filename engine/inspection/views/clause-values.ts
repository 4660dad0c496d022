// The values that the variables of the active clause have, as a debugger shows them.

import { skipSilent, type Goal } from "../../core/machine/goal.ts";
import type { Clause } from "../../core/program/clause.ts";
import type { Term } from "../../core/terms/term.ts";
import { codeText, type Code } from "../../session/prose.ts";
import type { Node, RunRecord, Step } from "../record/record.ts";
import { endOfSubgoal } from "../record/subgoals.ts";
import type { Printer } from "./printer.ts";

export interface ClauseValue {
  /** Where the variable first occurs in the program. */
  readonly at: number;
  readonly name: string;
  readonly value: Code;
}

const MOST_VALUES = 24;
const ROOM = 22;

/** Whether the step that made `node` put this cell into Goal. */
function hasAdded({ goal, parent }: Node, cell: Goal): boolean {
  const older = parent && endOfSubgoal(skipSilent(parent.goal)).next;
  for (let each: Goal | null = goal; each && each !== older; each = each.next) if (each === cell) return true;
  return false;
}

/** The nodes that brought in the first subgoal of `start`: any branches and rounds of loops, and last that of a clause. */
function* originsOf(start: Node, { steps }: RunRecord): Generator<Node> {
  let cell = skipSilent(start.goal);
  for (let node = start; node.parent; node = node.parent) {
    if (!hasAdded(node, cell)) continue;
    yield node;
    if (steps[node.step].alternative?.clause) return;
    cell = skipSilent(node.parent.goal);
  }
}

/** @param clause the one that the step has applied, or that holds its subgoal */
export function clauseValuesAt(step: Step, clause: Clause | undefined, printer: Printer): ClauseValue[] {
  const { record } = printer;
  const now = step.reached ?? step.node;
  const isApplied = step.name === "S3" && step.alternative?.clause === clause;
  if (!clause?.sentence || (isApplied && step.next !== "S1")) return [];
  const origins = isApplied ? [now] : [...originsOf(step.node, record)];
  if (record.steps[origins.at(-1)?.step ?? 0].alternative?.clause !== clause) return [];
  // A round of a loop has variables of its own, which hide those of the clause.
  const variables = new Map<string | undefined, Term>();
  for (const { frame, frameNames } of origins.toReversed())
    frame?.forEach((variable, i) => variables.set(frameNames[i], variable));
  return clause.sentence.variables
    .flatMap(({ name, occurrences }) => {
      const variable = variables.get(name);
      if (variable === undefined || occurrences.length === 0) return [];
      const value = printer.term(variable, now, ROOM);
      return codeText(value) === name ? [] : [{ at: occurrences[0].from, name, value }];
    })
    .slice(0, MOST_VALUES);
}
