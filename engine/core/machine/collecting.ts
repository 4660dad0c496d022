// All-solutions predicates run on the machine itself, so that their inner search can be stepped and stopped.

import { BYTES, charge } from "../terms/heap.ts";
import { Struct, type Term } from "../terms/term.ts";
import type { Action } from "./alternative.ts";
import { callWithin } from "./calling.ts";
import { ScopeEnd, subgoalTerm, type Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { copyWithAttributes } from "./attributes.ts";

export interface Collection {
  readonly template: Term;
  /** What the student wrote as the template, if more than that is collected. */
  readonly shown?: Term;
  readonly goal: Term;
  /** Which argument of the built-in holds the goal. */
  readonly argument: number;
  /** Runs when the inner search is over. */
  readonly finish: (solutions: Term[]) => boolean;
}

/** Keeps a copy of the template and fails, to get the next solution. */
export class Collector extends ScopeEnd {
  readonly solutions: Term[] = [];

  constructor(
    opener: Goal,
    height: number,
    readonly collection: Collection,
  ) {
    super(opener, height);
  }

  apply(): boolean {
    this.solutions.push(copyWithAttributes(this.collection.template));
    charge(BYTES.listCell);
    return false;
  }

  around(goal: Term): Term {
    const { functor, args } = subgoalTerm(this.opener) as Struct;
    return Struct.of(functor, args.with(this.collection.argument, goal));
  }

  override held(): readonly Term[] {
    return this.solutions;
  }
}

/** The two alternatives of an all-solutions goal: to search, and to deliver what was found. */
export class CollectionPhase implements Action {
  readonly step = "S5";

  constructor(
    readonly collector: Collector,
    readonly isOver: boolean,
  ) {}

  apply(machine: Machine): boolean {
    const { collector } = this;
    if (this.isOver) return collector.collection.finish(collector.solutions);
    callWithin(machine, collector, collector.collection.goal, collector.collection.argument);
    return true;
  }

  rest(): CollectionPhase | null {
    return this.isOver ? null : new CollectionPhase(this.collector, true);
  }
}

export function collect(machine: Machine, collection: Collection): boolean {
  const search = new CollectionPhase(
    new Collector(machine.goal, machine.choicePoints.height, collection),
    false,
  );
  machine.choicePoints.push(machine.goal, search);
  machine.step.choose(search);
  return search.apply(machine);
}
