// The steps of a record as plain data, for the package's `steps`.

import type { StepName } from "../../core/machine/steps.ts";
import type { Node, RunRecord, StackEntry } from "../record/record.ts";
import { alternativesFrom, describeAlternative } from "./alternatives.ts";
import { Printer } from "./printer.ts";
import { TextBudget } from "./text-budget.ts";
import { codeText } from "../../session/prose.ts";

export interface ChoicePointRow {
  /** The one being tried comes first. */
  alternatives: string[];
  goal: string[];
}

/** The state after a step. */
export interface StepRow {
  step: StepName;
  /** In S3: `has_p/2#3` is the third clause of has_p/2, and `;#2` a second branch. */
  clause?: string;
  goal: string[];
  /** Oldest first. */
  stack: ChoicePointRow[];
}

function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as Value);
}

export function stepTable(record: RunRecord, until = Infinity): StepRow[] {
  const printer = new Printer(record);
  const budget = new TextBudget();
  const goalOf = memoised((node: Node) =>
    printer.goal(node, Infinity, budget.room).map((code) => budget.spend(codeText(code))),
  );
  const rowOf = memoised(({ alternatives, node }: StackEntry) => ({
    alternatives: alternativesFrom(alternatives, node, Infinity).shown.map(({ name }) => name),
    goal: goalOf(node),
  }));
  const stackOf = memoised((top: StackEntry | null) => {
    const rows: ChoicePointRow[] = [];
    for (let entry = top; entry; entry = entry.below) rows.push(rowOf(entry));
    return rows.reverse();
  });
  return record.steps.slice(1, until + 1).map(({ name, alternative, node, reached, stack }) => ({
    step: name as StepName,
    ...(name === "S3" && alternative && { clause: describeAlternative(alternative, node).name }),
    goal: reached ? goalOf(reached) : [],
    stack: stackOf(stack),
  }));
}
