// What a step has done to the domains, a constraint at a time, and what stood before it.

import { Builtin } from "../../../core/machine/builtin.ts";
import type { Constraint, Decision, Pruning, StepEvent } from "../../../core/machine/events.ts";
import { skipSilent } from "../../../core/machine/goal.ts";
import type { Range } from "../../../core/syntax/source.ts";
import { Struct, type Term, type Var } from "../../../core/terms/term.ts";
import { variablesOf } from "../../../core/terms/walk.ts";
import { codeOf, type Code } from "../../../session/prose.ts";
import type { Node, Step } from "../../record/record.ts";
import type { Printer } from "../printer.ts";

/** One of a variable that the program can see. */
export type Removal = Pruning & { readonly variable: Var };

/** All that one constraint, a decision or a unification removes before another has its turn. */
export interface Stage {
  readonly step: Step;
  readonly cause: Constraint | null;
  readonly decision: Decision | null;
  readonly removals: Removal[];
  /** The step fails here. The last removal, if it leaves nothing, says whose domain is empty. */
  fails: boolean;
}

/** Where a constraint is written. */
export interface Origin {
  readonly range?: Range;
  readonly inQuery?: Range;
}

const MOST_SUBTERMS = 2000;
const isRemoval = (event: StepEvent): event is Removal => event.kind === "pruning" && event.variable !== null;

export const emptiedIn = ({ removals }: Stage) => removals.find(({ after }) => after.size === 0);

export class Propagation {
  private readonly stages = new WeakMap<Step, Stage[]>();
  private readonly postings = new Map<Constraint, Step>();
  private stepsRead = 0;

  constructor(readonly printer: Printer) {}

  /** Without what a library predicate has itself taken back, and with what it still has from an earlier solution. */
  eventsOf(step: Step): readonly StepEvent[] {
    if (step.raised || (step.name !== "S3" && step.name !== "S5")) return [];
    if (!step.isLibrary) return step.events;
    const lists = [];
    for (let link = step.standing; link && link.step > step.node.step; link = link.older)
      lists.push(link.events);
    return lists.reverse().flat();
  }

  /** The removals that hold at a node, newest first, each with its step. */
  *removalsAt(node: Node): Generator<readonly [Removal, number]> {
    for (let link = this.printer.record.steps[node.step].standing; link; link = link.older)
      for (let i = link.events.length - 1; i >= 0; i--) {
        const event = link.events[i];
        if (isRemoval(event)) yield [event, link.step];
      }
  }

  /** Those of a step, up to and with the first `count` of its stages, and then the older ones. */
  *removalsAfter(step: Step, count = Infinity): Generator<readonly [Removal, number]> {
    for (const { removals } of this.stagesOf(step).slice(0, count).reverse())
      for (const removal of removals.toReversed()) yield [removal, step.number];
    yield* this.removalsAt(step.node);
  }

  stagesOf(step: Step): readonly Stage[] {
    const known = this.stages.get(step);
    if (known) return known;
    const stages: Stage[] = [];
    this.stages.set(step, stages);
    let last: Stage | undefined;
    const stageFor = (cause: Constraint | null, decision: Decision | null = null): Stage => {
      if (last?.cause === cause && !decision) return last;
      stages.push((last = { step, cause, decision, removals: [], fails: false }));
      return last;
    };
    for (const event of this.eventsOf(step)) {
      if (event.kind === "decision") stageFor(null, event);
      else if (isRemoval(event)) stageFor(event.cause).removals.push(event);
      if (event.kind === "conflict" || (event.kind === "pruning" && event.after.size === 0))
        stageFor(event.cause).fails = true;
    }
    if (last?.fails && !emptiedIn(last)) this.emptyOne(last);
    return stages;
  }

  /**
   * A propagator may see that it cannot hold without troubling to empty a domain. No value of any of its variables
   * fits then, so the one that has changed last stands for them.
   */
  private emptyOne({ step, cause, removals }: Stage): void {
    if (!cause) return;
    const own = new Set(this.variablesIn(cause, step));
    for (const [previous] of this.removalsAfter(step)) {
      if (!own.has(this.rootOf(previous.variable, step.node))) continue;
      const before = previous.after;
      return void removals.push({ ...previous, before, after: before.minus(before), cause, previous });
    }
  }

  /** The step that has posted it. An optimisation's bound has none. */
  postingOf(constraint: Constraint): Step | undefined {
    const { steps } = this.printer.record;
    for (; this.stepsRead < steps.length; this.stepsRead++)
      for (const event of steps[this.stepsRead].events)
        if (event.kind === "posting") this.postings.set(event.constraint, steps[this.stepsRead]);
    return this.postings.get(constraint);
  }

  /** The node at which a constraint that acts in `step` reads as it was posted. */
  nodeOf(constraint: Constraint, step: Step): Node {
    return (this.postingOf(constraint) ?? step).node;
  }

  variablesIn(constraint: Constraint, step: Step): Var[] {
    const resolve = this.printer.resolver(this.nodeOf(constraint, step));
    return variablesOf([constraint.goal], resolve, MOST_SUBTERMS).map((each) => this.rootOf(each, step.node));
  }

  text(constraint: Constraint, step: Step, room = 44): Code {
    const posting = this.postingOf(constraint);
    const { goal } = constraint;
    // One that the library has posted, or that a copy has brought along, has its variables only after that step.
    return posting?.alternative instanceof Builtin
      ? this.printer.term(goal, posting.node, room)
      : this.withNames(goal, posting?.reached ?? step.node, room);
  }

  /** A constrained variable reads as its name even once it has a value, so that `Cost #< 9` never becomes `9 #< 9`. */
  withNames(term: Term, node: Node, room = 30): Code {
    const writing = this.printer.writing(node, room);
    const past = this.printer.resolver(node);
    const resolve = (given: Term) => {
      const value = past(given);
      return value instanceof Struct || value === given ? value : this.rootOf(given as Var, node);
    };
    return codeOf(term, { ...writing, resolve });
  }

  originOf({ cause, step }: Stage): Origin {
    if (!cause && step.alternative?.clause) return { range: step.alternative.clause.range };
    // One that `maplist/2` or `call/1` has put together has no text of its own, so that of the call stands for it.
    for (let node: Node | null = cause ? this.nodeOf(cause, step) : step.node; node; node = node.parent) {
      const { origin, parsed } = skipSilent(node.goal).site;
      if (!parsed || origin.text === "library") continue;
      const range = { from: parsed.from, to: parsed.to };
      return origin.text === "query" ? { inQuery: range } : { range };
    }
    return {};
  }

  /** The oldest of the variables that unification has made one with this. */
  rootOf(variable: Var, node: Node): Var {
    return this.printer.record.bindings.lastVariable(variable, node.step);
  }

  /** An older variable without a domain takes over that of one that it is unified with, and Goal shows its name. */
  name(variable: Var, node: Node): Code {
    const { record, names } = this.printer;
    const root = this.rootOf(variable, node);
    const isTakenOver = record.changes.attributesAt(root, node.step)?.constrained?.term === variable;
    const text = names.of(isTakenOver ? root : variable);
    const suffix = names.suffixOf(text);
    return [{ text, isVariable: true, ...(suffix && { suffix }) }];
  }
}
