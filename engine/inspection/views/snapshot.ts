// All that the screen shows for one step.

import { Round } from "../../core/machine/deepening.ts";
import { skipSilent } from "../../core/machine/goal.ts";
import type { StepName } from "../../core/machine/steps.ts";
import { nodeKey, type Node, type RunRecord, type StackEntry, type Step } from "../record/record.ts";
import { subgoalsOf } from "../record/subgoals.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import type { Range } from "../../core/syntax/source.ts";
import {
  alternativesFrom,
  describeAlternative,
  isKnownAhead,
  removedBy,
  subjectOf,
  waitingBehind,
  waitingOf,
  type AlternativeView,
} from "./alternatives.ts";
import { clauseValuesAt, type ClauseValue } from "./clause-values.ts";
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
  /** How it has left the stack, if this step has removed it. An exception has `dropped` it. */
  readonly fate?: "popped" | "cut" | "dropped";
}

export interface Snapshot {
  readonly number: number;
  readonly previous: StepName | null;
  readonly name: StepName | null;
  readonly sentence: Prose;
  /** How many replies the program has taken by now. */
  readonly replies: number;
  readonly goal: readonly Code[];
  /** The newest entries, newest first. */
  readonly stack: readonly ChoicePointView[];
  /** Those that this step has removed, which lay above them. */
  readonly removed: readonly ChoicePointView[];
  /** In the program: the clause being tried, the subgoal being looked at, the clause around that, and the alternatives that wait. */
  readonly marks: {
    readonly clause?: Range;
    readonly subgoal?: Range;
    readonly enclosing?: Range;
    readonly waiting: readonly Range[];
    /** The alternatives that this step has cut away. */
    readonly lost?: readonly Range[];
    readonly values?: readonly ClauseValue[];
  };
  /** The variables on which something waits. Null if the run never has one. */
  readonly waiting: readonly { readonly variable: Code; readonly goals: readonly Code[] }[] | null;
  /** The other file that the marks are in, if they are, and where its text starts among their offsets. */
  readonly file: { readonly name: string; readonly from: number } | null;
  /** The run has constraints, at this step or at another. */
  readonly hasDomains: boolean;
  readonly hasTables: boolean;
  /** Null if the run never has a dynamic clause. */
  readonly database: readonly PredicateView[] | null;
}

const STACK_ENTRIES = 30;
const MOST_WAITING = 12;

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
    const marks = marksOf(step, printer);
    const file = record.world.sources.fileAt((marks.clause ?? marks.subgoal)?.from ?? 0);
    const waiting = record.world.hasDelays ? this.waiting(step.reached) : null;
    return {
      number,
      previous: record.steps[number - 1]?.name ?? null,
      name: step.name,
      replies: step.replies,
      sentence: narrate(step, printer),
      goal: step.reached ? printer.goal(step.reached, 20 * detail, 80 * detail) : [],
      stack: newestEntries(step).map((entry) => this.choicePoint(entry)),
      removed: removedBy(step, record, STACK_ENTRIES).map((entry) => ({
        ...this.choicePoint(step.name === "S4" ? { ...entry, alternatives: step.alternative } : entry),
        fate: step.raised ? "dropped" : step.pruned > 0 ? "cut" : "popped",
      })),
      marks,
      file: file ? { name: file.name, from: file.from } : null,
      // Domains are attributes too, but have a panel of their own.
      waiting: waiting?.length === 0 && record.world.solver ? null : waiting,
      hasDomains: record.hasDomains,
      hasTables: record.hasTables,
      database: record.clauses.length > 0 ? databaseAt(step, record, detail) : null,
    };
  }

  private waiting(node: Node | null): NonNullable<Snapshot["waiting"]> {
    if (!node) return [];
    const { printer, record } = this;
    const terms = [
      ...record.queryVariables.map(({ variable }) => variable),
      ...subgoalsOf(node.goal, 20).terms,
    ];
    return variablesOf(terms, printer.resolver(node), 2000)
      .map((variable) => ({ variable, goals: printer.constraintsOn(variable, node) }))
      .filter(({ goals }) => goals.length > 0)
      .slice(0, MOST_WAITING)
      .map(({ variable, goals }) => ({
        variable: printer.term(variable, node),
        goals: goals.slice(0, MOST_WAITING).map((goal) => printer.term(goal, node)),
      }));
  }

  private choicePoint({ number, node, alternatives }: StackEntry): ChoicePointView {
    const { shown, hasMore } =
      alternatives?.clause || isKnownAhead(alternatives) || waitingOf(alternatives)
        ? alternativesFrom(alternatives, node, 8, this.printer)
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
  }
}

function newestEntries({ stack }: Step): StackEntry[] {
  const entries = [];
  for (let entry = stack; entry && entries.length < STACK_ENTRIES; entry = entry.below) entries.push(entry);
  return entries;
}

function untriedIn(entries: readonly StackEntry[]): Range[] {
  return entries.flatMap(({ alternatives, node }) =>
    waitingBehind(alternatives, node, 30).shown.flatMap(({ range }) => range ?? []),
  );
}

function marksOf(step: Step, printer: Printer): Snapshot["marks"] {
  const { name, node, alternative } = step;
  const { record } = printer;
  const isAtSubgoal = name !== "S3" && step.reached !== null;
  const subgoal = isAtSubgoal || step.raised ? rangeOf(skipSilent(node.goal).site) : undefined;
  const enclosing = clauseAround(subgoal, record);
  const active =
    name === "S3"
      ? (alternative?.clause ?? clauseAround(rangeOf(skipSilent(node.goal).site), record))
      : enclosing;
  return {
    clause: name === "S3" || name === "S4" ? describeAlternative(alternative, node).range : undefined,
    subgoal,
    enclosing: enclosing?.range,
    waiting: untriedIn(newestEntries(step)),
    lost: step.pruned > 0 ? untriedIn(removedBy(step, record, STACK_ENTRIES)) : [],
    values: clauseValuesAt(step, active, printer),
  };
}
