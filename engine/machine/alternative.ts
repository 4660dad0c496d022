import type { Term } from "../terms/term.ts";
import type { Machine } from "./machine.ts";
import type { Clause } from "../program/clause.ts";

/**
 * One way to go on from a subgoal, and through `rest` all the later ones: a clause, a branch, a built-in or one of
 * its solutions. An alternative never changes, so the record can share it.
 */
export interface Alternative {
  /** The step that tries it. */
  readonly step: "S3" | "S5";
  /** The clause that it reduces with, if any. */
  readonly clause?: Clause;
  /** Tries it on the first subgoal. Whatever takes the subgoal's place goes in front of `machine.rest`. */
  apply(machine: Machine): boolean;
  rest(): Alternative | null;
}

/** The solutions of a built-in. They are made one ahead, so that the last leaves no choice point behind. */
export class Solutions<T> implements Alternative {
  readonly step = "S5";
  private later: Solutions<T> | null | undefined = undefined;

  private constructor(
    readonly solution: T,
    private readonly source: Iterator<T>,
    private readonly accept: (solution: T) => boolean,
  ) {}

  static from<T>(source: Iterator<T>, accept: (solution: T) => boolean): Solutions<T> | null {
    const next = source.next();
    return next.done ? null : new Solutions(next.value, source, accept);
  }

  apply(): boolean {
    return this.accept(this.solution);
  }

  rest(): Solutions<T> | null {
    if (this.later === undefined) this.later = Solutions.from(this.source, this.accept);
    return this.later;
  }
}

/** Tries the first solution now, and leaves an entry on ChPSt if there are more. */
export function offer<T>(
  machine: Machine,
  solutions: Iterable<T>,
  accept: (solution: T) => boolean,
): boolean {
  const first = Solutions.from(solutions[Symbol.iterator](), accept);
  if (first === null) return false;
  if (first.rest() !== null) machine.choicePoints.push(machine.goal, first);
  return first.apply();
}

/** Offers each of `terms` that unifies with `pattern`. */
export function offerMatches(machine: Machine, pattern: Term, terms: Term[]): boolean {
  return offer(
    machine,
    terms.filter((term) => machine.canUnify(pattern, term)),
    (term) => machine.unify(pattern, term),
  );
}
