import { chargeWork } from "./heap.ts";
import type { Struct } from "./term.ts";
import { Visited } from "./visited.ts";

/** Walks over fewer pairs of compounds than this end soon anyway, and skip the bookkeeping. */
export const SHORT_WALK = 1000;

/**
 * The pairs of compounds that a walk over two terms has entered, as a union-find structure.
 * Skipping a pair met before makes the walk linear on cyclic and on heavily shared terms.
 */
export class AssumedEqual {
  private readonly seen = new Visited<Struct>();
  private readonly parents: number[] = [];

  /** Returns false if the two were already taken to be equal. */
  assume(a: Struct, b: Struct): boolean {
    chargeWork(4);
    const rootOfA = this.root(a);
    const rootOfB = this.root(b);
    this.parents[rootOfA] = rootOfB;
    return rootOfA !== rootOfB;
  }

  private root(term: Struct): number {
    const { parents } = this;
    if (this.seen.add(term)) parents.push(term.mark);
    let at = term.mark;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }
}
