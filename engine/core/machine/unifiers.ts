// Unification with several results. They are found one by one, as there may be no end to them.

import type { Clause } from "../program/clause.ts";
import type { Frame } from "../program/template.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { Var, type Callable, type Functor, type Resolve, type Term } from "../terms/term.ts";
import type { Trail } from "../terms/trail.ts";
import type { Action, RetainedSize } from "./alternative.ts";
import type { Machine } from "./machine.ts";

export interface Unifier {
  readonly bindings: ReadonlyMap<Var, Term>;
  /** Whatever else taking it changes. */
  commit?(trail: Trail): void;
}

/** A number is work done without a result, in steps. The search binds nothing: the machine applies what it finds. */
export type Unifiers = IterableIterator<Unifier | number>;

/** How a dialect unifies, if that is not first-order. */
export interface Matching {
  /** "unifier" or "matcher" */
  readonly noun: string;
  covers(predicate: Functor): boolean;
  unifiers(subgoal: Term[], head: Term[], resolve: Resolve, occursCheck: boolean): Unifiers;
  /** The same for the arguments of a subgoal that unifies by itself. */
  ownUnifiers(args: Term[], resolve: Resolve, occursCheck: boolean): Unifiers;
  /** The two terms to draw for a subgoal and a head, or for a subgoal that unifies by itself. Null if they are first-order. */
  sides(subgoal: Callable, head: Callable | null, resolve: Resolve): [Term, Term] | null;
  /** The text of a query that unifies two texts. */
  equation(left: string, right: string): string;
}

/** Thrown by a step that has done its share of work, and is to be taken up again. */
export const UNFINISHED = Symbol("unfinished");

/** The work, in steps, of one slice; and of the look ahead that spares the last unifier its choice point. */
const SLICE = 500;
const LOOKAHEAD = 500;

/** At most `count` unifiers, found within `work` steps, and whether those are all. */
export function someUnifiers(
  source: Unifiers,
  count: number,
  work: number,
): { found: Unifier[]; areAll: boolean; work: number } {
  const found: Unifier[] = [];
  let done = 0;
  while (found.length < count && done < work) {
    const next = source.next();
    if (next.done) return { found, areAll: true, work: done };
    if (typeof next.value === "number") done += next.value;
    else found.push(next.value);
  }
  return { found, areAll: false, work: done };
}

/** One unification that is under way, of a clause's head or in a built-in. */
export class UnifierSearch {
  private ahead: Unifier | undefined;
  private bytes = 0;

  constructor(
    private readonly source: Unifiers,
    private readonly barrier: number,
    readonly renamed: { readonly clause: Clause; readonly frame: Frame } | null,
  ) {}

  apply(machine: Machine): boolean {
    const find = (limit: number) => {
      const { found, areAll, work } = someUnifiers(this.source, 1, limit);
      machine.control.count(work);
      return { unifier: found.at(0), areAll };
    };
    const { unifier, areAll } = this.ahead ? { unifier: this.ahead, areAll: false } : find(SLICE);
    if (areAll) return false;
    if (!unifier) {
      machine.step.suspend(this);
      throw UNFINISHED;
    }
    const next = find(LOOKAHEAD);
    this.ahead = next.unifier;
    // The entry is pushed anew each time, so that the variables that the search has made since are trailed.
    if (!next.areAll) {
      machine.choicePoints.push(machine.goal, new FurtherUnifiers(this, true));
      this.bytes = BYTES.unification + (this.ahead ?? unifier).bindings.size * BYTES.sideBinding;
      charge(this.bytes);
    }
    for (const [variable, value] of unifier.bindings) machine.trail.bind(variable, value);
    unifier.commit?.(machine.trail);
    if (this.renamed) {
      const { clause, frame } = this.renamed;
      machine.step.noteRenaming(frame, clause.variableNames);
      machine.step.insert(clause.body, frame, this.barrier);
    }
    return true;
  }

  retained(): RetainedSize {
    return { bytes: this.bytes, terms: this.ahead?.bindings.values() };
  }
}

export class FurtherUnifiers implements Action {
  readonly step: "S3" | "S5";
  readonly clause: Clause | undefined;

  /** @param isTaken it stands for the unifier that is being tried, at the front of its entry */
  constructor(
    private readonly enumeration: UnifierSearch,
    private readonly isTaken: boolean,
  ) {
    this.clause = enumeration.renamed?.clause;
    this.step = this.clause ? "S3" : "S5";
  }

  apply(machine: Machine): boolean {
    return this.enumeration.apply(machine);
  }

  rest(): FurtherUnifiers | null {
    return this.isTaken ? new FurtherUnifiers(this.enumeration, false) : null;
  }

  retained(): RetainedSize {
    return this.enumeration.retained();
  }
}

/** For a built-in: takes the first of these unifiers, and leaves an entry on ChPSt if there may be more. */
export function enumerate(machine: Machine, source: Unifiers): boolean {
  return new UnifierSearch(source, machine.step.barrier, null).apply(machine);
}

/** Follows the bindings of a unifier that has not been applied, as well as those of `past`. */
export function resolvingUnder({ bindings }: Unifier, past: Resolve): Resolve {
  return (given) => {
    let term = past(given);
    while (term instanceof Var && bindings.has(term)) term = past(bindings.get(term) as Term);
    return term;
  };
}
