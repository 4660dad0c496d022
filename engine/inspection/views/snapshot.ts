// All that the screen shows for one step.

import { Round } from "../../core/machine/deepening.ts";
import { skipSilent } from "../../core/machine/goal.ts";
import type { StepName } from "../../core/machine/steps.ts";
import { nodeKey, type RunRecord, type Step } from "../record/record.ts";
import type { Range } from "../../core/syntax/source.ts";
import {
  alternativesFrom,
  describeAlternative,
  isCountable,
  subjectOf,
  waitingBehind,
  type AlternativeView,
} from "./alternatives.ts";
import { databaseAt, type PredicateView } from "./database.ts";
import { narrate } from "./narration/index.ts";
import { Printer } from "./printer.ts";
import type { Code, Prose } from "../../session/prose.ts";
import { Calls } from "./boxes/calls.ts";
import { Trace } from "./boxes/trace.ts";
import { Cost } from "./cost.ts";
import { clauseAround, rangeOf } from "./places.ts";

export interface ChoicePointView {
  readonly number: number;
  /** The key of its node in the tree, and the step that made that node. */
  readonly node: string;
  readonly step: number;
  readonly subject: string;
  /** The one being tried comes first. Empty for a built-in, which does not know its solutions ahead. */
  readonly alternatives: readonly AlternativeView[];
  readonly hasMore: boolean;
  readonly goal: readonly Code[];
}

export interface Snapshot {
  readonly number: number;
  readonly previous: StepName | null;
  readonly name: StepName | null;
  readonly sentence: Prose;
  readonly goal: readonly Code[];
  /** The newest entries, newest first. */
  readonly stack: readonly ChoicePointView[];
  /** In the program: the clause being tried, the subgoal being looked at, the clause around that, and the alternatives that wait. */
  readonly marks: {
    readonly clause?: Range;
    readonly subgoal?: Range;
    readonly enclosing?: Range;
    readonly waiting: readonly Range[];
  };
  /** Null if the run never has a dynamic clause. */
  readonly database: readonly PredicateView[] | null;
}

const STACK_ENTRIES = 30;

/** Looks at a record. `detail` multiplies the room that terms get before an ellipsis cuts them short. */
export class Viewer {
  readonly printer: Printer;
  readonly calls: Calls;
  readonly trace: Trace;
  readonly cost: Cost;

  constructor(readonly record: RunRecord) {
    this.printer = new Printer(record);
    this.calls = new Calls(record);
    this.trace = new Trace(this.calls, this.printer);
    this.cost = new Cost(this.calls, this.printer);
  }

  snapshot(number: number, detail = 1): Snapshot {
    const { printer, record } = this;
    const step = record.steps[number];
    return {
      number,
      previous: record.steps[number - 1]?.name ?? null,
      name: step.name,
      sentence: narrate(step, printer),
      goal: step.reached ? printer.goal(step.reached, 20 * detail, 80 * detail) : [],
      stack: this.stack(step),
      marks: marksOf(step, record),
      database: record.clauses.length > 0 ? databaseAt(step, record, detail) : null,
    };
  }

  private stack(step: Step): ChoicePointView[] {
    return newestEntries(step).map(({ number, node, alternatives }) => {
      const { shown, hasMore } =
        isCountable(alternatives) || alternatives?.clause
          ? alternativesFrom(alternatives, node, 8)
          : { shown: [], hasMore: true };
      return {
        number,
        node: nodeKey(node),
        step: node.step,
        subject: alternatives instanceof Round ? `bound ${alternatives.bound}` : subjectOf(node),
        alternatives: shown,
        hasMore,
        goal: this.printer.goal(node, 4, 40),
      };
    });
  }
}

function newestEntries({ stack }: Step) {
  const entries = [];
  for (let entry = stack; entry && entries.length < STACK_ENTRIES; entry = entry.below) entries.push(entry);
  return entries;
}

function marksOf(step: Step, record: RunRecord): Snapshot["marks"] {
  const { name, node, alternative } = step;
  const isAtSubgoal = name !== "S3" && step.reached !== null;
  const subgoal = isAtSubgoal || step.raised ? rangeOf(skipSilent(node.goal).site) : undefined;
  return {
    clause: name === "S3" || name === "S4" ? describeAlternative(alternative, node).range : undefined,
    subgoal,
    enclosing: clauseAround(subgoal, record)?.range ?? undefined,
    waiting: newestEntries(step).flatMap((entry) =>
      waitingBehind(entry.alternatives, entry.node, 30).shown.flatMap(({ range }) => range ?? []),
    ),
  };
}
