import { sameConstant, Struct, Var, type Resolve, type Term } from "../../core/terms/term.ts";

export interface Clash {
  /** Which pair of arguments holds it, counted from 1. */
  readonly argument: number;
  readonly left: Term;
  readonly right: Term;
  /** Follows also the bindings that unification had made by then. */
  readonly resolve: Resolve;
}

const MAX_PAIRS = 20_000;

/** Unifies again, on the side, to see where it goes wrong. Null if it does not, or not soon. */
export function findClash(lefts: readonly Term[], rights: readonly Term[], past: Resolve): Clash | null {
  const bindings = new Map<Term, Term>();
  const resolve = (given: Term): Term => {
    let term = past(given);
    while (bindings.has(term)) term = past(bindings.get(term) as Term);
    return term;
  };
  let pairs = 0;
  for (let i = 0; i < lefts.length; i++) {
    const pending = [rights[i], lefts[i]];
    while (pending.length > 0) {
      if (++pairs > MAX_PAIRS) return null;
      const left = resolve(pending.pop() as Term);
      const right = resolve(pending.pop() as Term);
      if (sameConstant(left, right)) continue;
      if (right instanceof Var) {
        bindings.set(right, left);
      } else if (left instanceof Var) {
        bindings.set(left, right);
      } else if (left instanceof Struct && right instanceof Struct && left.functor === right.functor) {
        for (let j = left.args.length - 1; j >= 0; j--) pending.push(right.args[j], left.args[j]);
      } else {
        return { argument: i + 1, left, right, resolve };
      }
    }
  }
  return null;
}
