import { AssumedEqual, SHORT_WALK } from "./assumed-equal.ts";
import { PrologError } from "./errors.ts";
import { deref, sameConstant, struct, Struct, Var, type Term } from "./term.ts";
import type { Trail } from "./trail.ts";
import { someSubterm } from "./walk.ts";

/** Unifies from left to right. On failure some bindings may remain, for backtracking to undo. */
export function unify(left: Term, right: Term, trail: Trail): boolean {
  let pending: Term[] | null = null;
  let assumed: AssumedEqual | null = null;
  let compounds = 0;
  for (;;) {
    const a = deref(left);
    const b = deref(right);
    if (a === b) {
      // Nothing to do.
    } else if (a instanceof Var && !(b instanceof Var && b.id > a.id)) {
      // Of two variables the younger is bound, so that the older name stays.
      if (trail.occursCheck && !admits(a, b, trail)) return false;
      trail.bind(a, b);
    } else if (b instanceof Var) {
      if (trail.occursCheck && !admits(b, a, trail)) return false;
      trail.bind(b, a);
    } else if (a instanceof Struct && b instanceof Struct) {
      if (a.functor !== b.functor) return false;
      if (++compounds < SHORT_WALK || (assumed ??= new AssumedEqual()).assume(a, b)) {
        for (let i = a.args.length - 1; i > 0; i--) (pending ??= []).push(b.args[i], a.args[i]);
        left = a.args[0];
        right = b.args[0];
        continue;
      }
    } else if (!sameConstant(a, b)) {
      return false;
    }
    if (pending === null || pending.length === 0) return true;
    left = pending.pop() as Term;
    right = pending.pop() as Term;
  }
}

/** The occurs check. */
function admits(variable: Var, value: Term, trail: Trail): boolean {
  if (!(value instanceof Struct) || variable.id >= trail.isolatedFrom) return true;
  trail.isolatedFrom = Infinity;
  if (!someSubterm([value], (subterm) => subterm === variable)) return true;
  if (trail.occursCheck === "error") throw new PrologError(struct("occurs_check", variable, value));
  return false;
}
