import type { Candidates } from "../program/chain.ts";
import type { Clause } from "../program/clause.ts";
import { BYTES, charge } from "../terms/heap.ts";
import type { Term } from "../terms/term.ts";
import type { Decision } from "./events.ts";
import type { Machine } from "./machine.ts";
import type { ClauseAlternative } from "./reduction.ts";

/**
 * One way to go on from a subgoal, and through `rest` all the later ones: a clause, a branch, a built-in or one of
 * its solutions. An alternative never changes, so the record can share it.
 */
export type Alternative = ClauseAlternative | Action;

/** An alternative that knows how to carry itself out, which is any but a clause. */
export interface Action {
  /** The step that tries it. */
  readonly step: "S3" | "S5";
  /** The clause that it reduces with, if any. */
  readonly clause?: Clause;
  /** If it is a branch of labeling. */
  readonly decision?: Decision;
  /** It starts, fills or reads a table. */
  readonly isTabling?: boolean;
  /** A word or two for what it leaves to try, and a sentence for backtracking to it. */
  readonly waiting?: { readonly label: string; readonly sentence: string };
  /** Tries it on the first subgoal. Whatever takes the subgoal's place goes in front of `step.rest`. */
  apply(machine: Machine): boolean;
  rest(): Alternative | null;
  /** For the heap scan, if it keeps much alive that Goal does not. */
  retained?(): RetainedSize;
}

export interface RetainedSize {
  readonly bytes: number;
  readonly terms?: Iterable<Term>;
  /** They keep their clauses, even those that have been erased since. */
  readonly candidates?: Candidates | null;
}

const LIGHT: RetainedSize = { bytes: BYTES.solutions };

/** The solutions of a built-in. They are made one ahead, so that the last leaves no choice point behind. */
export class Solutions<T> implements Action {
  readonly step = "S5";
  private later: Solutions<T> | null | undefined = undefined;

  private constructor(
    readonly solution: T,
    private readonly source: Iterator<T>,
    private readonly accept: (solution: T) => boolean,
    private readonly held: RetainedSize,
  ) {}

  static from<T>(
    source: Iterator<T>,
    accept: (solution: T) => boolean,
    held: RetainedSize,
  ): Solutions<T> | null {
    const next = source.next();
    return next.done ? null : new Solutions(next.value, source, accept, held);
  }

  apply(): boolean {
    return this.accept(this.solution);
  }

  rest(): Solutions<T> | null {
    if (this.later === undefined) this.later = Solutions.from(this.source, this.accept, this.held);
    return this.later;
  }

  retained(): RetainedSize {
    return this.held;
  }
}

/**
 * Tries the first solution now, and leaves an entry on ChPSt if there are more.
 * @param held what that entry keeps alive, if it is more than one generator or an array of small values
 */
export function offer<T>(
  machine: Machine,
  solutions: Iterable<T>,
  accept: (solution: T) => boolean,
  held: RetainedSize = Array.isArray(solutions) ? retainedBy(solutions.length) : LIGHT,
): boolean {
  const first = Solutions.from(solutions[Symbol.iterator](), accept, held);
  if (first === null) return false;
  if (first.rest() !== null) {
    machine.choicePoints.push(machine.goal, first);
    charge(held.bytes);
  }
  return first.apply();
}

/** Of solutions that were all made beforehand. */
export function retainedBy(count: number, terms?: readonly Term[]): RetainedSize {
  return { bytes: BYTES.solutions + count * BYTES.struct, terms };
}

/** Offers each of `terms` that unifies with `pattern`. */
export function offerMatches(machine: Machine, pattern: Term, terms: Term[]): boolean {
  const matches = terms.filter((term) => machine.canUnify(pattern, term));
  return offer(machine, matches, (term) => machine.unify(pattern, term), retainedBy(matches.length, matches));
}
