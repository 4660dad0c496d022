import { offer, type RetainedSize } from "../core/machine/alternative.ts";
import type { Machine } from "../core/machine/machine.ts";
import { firstMatching, type Candidates } from "../core/program/chain.ts";
import type { Clause } from "../core/program/clause.ts";
import type { Predicate } from "../core/program/predicate.ts";
import { unifyInstance } from "../core/program/template.ts";
import { BYTES } from "../core/terms/heap.ts";
import { argumentsOf, deref, type Callable, type Term } from "../core/terms/term.ts";

/** A search for the clauses that unify with `head :- body`, among those that there are when it begins. Null is any body. */
export class ClauseSearch implements IterableIterator<Clause>, RetainedSize {
  private readonly args: Term[];
  candidates: Candidates | null;
  /** The solution being tried, and the one that has been made ahead. */
  private given: Clause | null = null;
  private ahead: Clause | null = null;

  constructor(
    private readonly machine: Machine,
    predicate: Predicate | undefined,
    head: Callable,
    private readonly body: Term | null,
  ) {
    this.args = argumentsOf(head).map(deref);
    this.candidates = firstMatching(
      predicate?.lookUp(this.args, machine.world.database.generation) ?? null,
      this.args,
    );
  }

  get bytes(): number {
    return BYTES.solutions + (this.given?.erasedBytes ?? 0) + (this.ahead?.erasedBytes ?? 0);
  }

  private unifies(clause: Clause): boolean {
    const { trail } = this.machine;
    const frame = new Array<Term>(clause.variableNames.length);
    return (
      clause.matches(this.args, frame, trail) &&
      (this.body === null || unifyInstance(this.body, clause.bodyTerm, frame, trail))
    );
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Clause> {
    while (this.candidates !== null) {
      const { clause } = this.candidates;
      this.candidates = firstMatching(this.candidates.rest(), this.args);
      if (!this.machine.trail.tentatively(() => this.unifies(clause))) continue;
      this.given = this.ahead;
      return { done: false, value: (this.ahead = clause) };
    }
    return { done: true, value: undefined };
  }

  /** Makes each clause a solution, and erases it if asked to. */
  offer(erases: boolean, holds?: (clause: Clause) => boolean): boolean {
    const { candidates, machine } = this;
    const accept = (clause: Clause) => {
      if (!this.unifies(clause) || holds?.(clause) === false) return false;
      if (erases) machine.world.database.erase(clause);
      return true;
    };
    if (candidates === null) return false;
    return firstMatching(candidates.rest(), this.args)
      ? offer(machine, this, accept, this)
      : accept(candidates.clause);
  }
}
