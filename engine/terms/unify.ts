import { AssumedEqual, SHORT_WALK } from "./assumed-equal.ts";
import { PrologError } from "./errors.ts";
import { deref, sameConstant, struct, Struct, Var, type Term } from "./term.ts";
import type { Trail } from "./trail.ts";
import { someSubterm } from "./walk.ts";

/** Down to this depth, and for this many compounds, unification is plain recursion, which is quickest. */
const SHALLOW = 12;
let compoundsLeft = 0;

/** Unifies from left to right. On failure some bindings may remain, for backtracking to undo. */
export function unify(left: Term, right: Term, trail: Trail): boolean {
  compoundsLeft = SHORT_WALK;
  return unifyShallow(left, right, trail, SHALLOW);
}

function unifyShallow(left: Term, right: Term, trail: Trail, depth: number): boolean {
  for (;;) {
    const a = deref(left);
    const b = deref(right);
    if (!(a instanceof Struct && b instanceof Struct)) return unifyLeaf(a, b, trail);
    if (a === b) return true;
    if (a.functor !== b.functor) return false;
    if (depth === 0 || --compoundsLeft < 0) return unifyDeep(a, b, trail);
    const last = a.functor.arity - 1;
    for (let i = 0; i < last; i++) if (!unifyShallow(a.arg(i), b.arg(i), trail, depth - 1)) return false;
    left = a.arg(last);
    right = b.arg(last);
  }
}

/** For two terms that are not both compound. */
function unifyLeaf(a: Term, b: Term, trail: Trail): boolean {
  if (a instanceof Var && !(b instanceof Var && b.id >= a.id)) {
    // Of two variables the younger is bound, so that the older name stays.
    if (trail.occursCheck !== false && !admits(a, b, trail)) return false;
    trail.bind(a, b);
    return true;
  }
  if (!(b instanceof Var) || a === b) return sameConstant(a, b);
  if (trail.occursCheck !== false && !admits(b, a, trail)) return false;
  trail.bind(b, a);
  return true;
}

function unifyDeep(left: Struct, right: Struct, trail: Trail): boolean {
  const pending: Term[] = [right, left];
  let assumed: AssumedEqual | null = null;
  for (let compounds = 0; pending.length > 0;) {
    const a = deref(pending.pop() as Term);
    const b = deref(pending.pop() as Term);
    if (!(a instanceof Struct && b instanceof Struct)) {
      if (!unifyLeaf(a, b, trail)) return false;
    } else if (a.functor !== b.functor) {
      return false;
    } else if (a !== b && (++compounds < SHORT_WALK || (assumed ??= new AssumedEqual()).assume(a, b))) {
      for (let i = a.functor.arity - 1; i >= 0; i--) pending.push(b.arg(i), a.arg(i));
    }
  }
  return true;
}

/** The occurs check. */
function admits(variable: Var, value: Term, trail: Trail): boolean {
  if (!(value instanceof Struct) || variable.id >= trail.isolatedFrom) return true;
  trail.isolatedFrom = Infinity;
  if (!someSubterm([value], (subterm) => subterm === variable)) return true;
  if (trail.occursCheck === "error") throw new PrologError(struct("occurs_check", variable, value));
  return false;
}
