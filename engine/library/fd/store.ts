// The variables and the propagators that the solver works on.

import type { Constraint, Pruning } from "../../core/machine/events.ts";
import { deref, variableClock, type Constrained, type Integer, type Term } from "../../core/terms/term.ts";
import type { Different } from "./different.ts";
import { Domain } from "./domain.ts";
import type { Solver } from "./solver.ts";

/** A propagator runs again when a variable gets its value, when a bound moves, or when any value goes. */
export type Trigger = "onValue" | "onBounds" | "onChange" | "differences";

/** Constraints that have been copied, and are posted when one of their variables is next used. */
export interface Copied {
  readonly goals: readonly Term[];
  isPosted: boolean;
}

export class Variable implements Constrained {
  readonly onValue: Propagator[] = [];
  readonly onBounds: Propagator[] = [];
  readonly onChange: Propagator[] = [];
  /** They are too cheap to be worth a place in a queue. */
  readonly differences: Different[] = [];
  /** Those that unification has made the same as this one. */
  readonly aliases: Variable[] = [];
  readonly born = variableClock();
  /** The round in which it last changed, and how often it has in that one. */
  round = 0;
  changes = 0;
  /** Scratch space for `simplified`. */
  place = 0;
  lastPruning: Pruning | null = null;
  copied: Copied | null = null;

  /** @param term the program's variable. Null for a constant, and for the value of a subexpression. */
  constructor(
    readonly solver: Solver,
    public domain: Domain,
    readonly term: Term | null = null,
  ) {}

  get isFixed(): boolean {
    return this.domain.size === 1;
  }

  get propagators(): Propagator[] {
    return [...this.onValue, ...this.differences, ...this.onBounds, ...this.onChange];
  }

  get value(): Integer {
    return this.domain.min;
  }

  isSameAs(other: Variable): boolean {
    if (this.aliases.length === 0 && other.aliases.length === 0) return this === other;
    return this.term !== null && other.term !== null && deref(this.term) === deref(other.term);
  }
}

/**
 * A propagator that is `waiting` runs again after any change that it cares about, and one that is `settled` only after
 * that of another. One that is `done` holds for every value that is left, and never runs again on this branch.
 */
export type Verdict = "failed" | "waiting" | "settled" | "done";

export const verdictOf = (isConsistent: boolean, isDone: boolean): Verdict =>
  !isConsistent ? "failed" : isDone ? "done" : "waiting";

export abstract class Propagator {
  constraint: Constraint | null = null;
  isQueued = false;
  isDone = false;
  readonly born = variableClock();

  /** @param priority cheap ones have 0 and run first, and the dearest have 2 */
  constructor(
    readonly variables: readonly Variable[],
    readonly trigger: Trigger,
    readonly priority: number,
  ) {}

  get isWaiting(): boolean {
    return !this.isDone;
  }

  abstract propagate(solver: Solver): Verdict;
}

export const areFixed = (variables: readonly Variable[]) => variables.every((each) => each.isFixed);
export const BOOLEAN = Domain.range(0, 1);
