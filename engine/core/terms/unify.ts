import { AssumedEqual, SHORT_WALK } from "./assumed-equal.ts";
import { PrologError } from "./errors.ts";
import {
  Atom,
  deref,
  INLINE_ARGUMENTS,
  isStruct,
  isVar,
  sameConstant,
  struct,
  Struct,
  type Term,
  type Var,
} from "./term.ts";
import type { Trail } from "./trail.ts";
import { someSubterm } from "./walk.ts";

/** Down to this depth, and for this many compounds, unification is plain recursion, which is quickest. */
const SHALLOW = 12;
let compoundsLeft = 0;

/** Unifies from left to right. On failure some bindings may remain, for backtracking to undo. */
export function unify(left: Term, right: Term, trail: Trail): boolean {
  const a = deref(left);
  const b = deref(right);
  if (!(isStruct(a) && isStruct(b))) return unifyLeaf(a, b, trail);
  compoundsLeft = SHORT_WALK;
  if (a.functor !== b.functor) return false;
  if (a.functor.arity > INLINE_ARGUMENTS && trail.occursCheck === false) {
    const verdict = unifyFlat(a.more as Term[], b.more as Term[], trail);
    if (verdict !== null) return verdict;
  }
  return unifyArguments(a, b, trail, SHALLOW);
}

/** A record of constants and variables needs no walk. Null on meeting a compound; what is bound by then stays right. */
function unifyFlat(lefts: Term[], rights: Term[], trail: Trail): boolean | null {
  // A search mostly fails here, and a look for a clash is cheaper than bindings that must be undone.
  for (let i = 0; i < lefts.length; i++) {
    const a = deref(lefts[i]);
    if (typeof a !== "number" && a.constructor !== Atom) continue;
    const b = deref(rights[i]);
    if (a !== b && !isVar(b)) return false;
  }
  for (let i = 0; i < lefts.length; i++) {
    const a = deref(lefts[i]);
    const b = deref(rights[i]);
    if (isVar(b)) {
      if (!isVar(a) || a.id < b.id) trail.bind(b, a);
      else if (a !== b) trail.bind(a, b);
    } else if (isVar(a)) {
      trail.bind(a, b);
    } else if (a !== b) {
      if (isStruct(a)) return null;
      if (!sameConstant(a, b)) return false;
    }
  }
  return true;
}

function unifyArguments(left: Struct, right: Struct, trail: Trail, depth: number): boolean {
  for (let i = 0; i < left.functor.arity; i++) {
    if (i === 0 && left === right) return true;
    if (i === 0 && (depth === 0 || --compoundsLeft < 0)) return unifyDeep(left, right, trail);
    const a = deref(left.arg(i));
    const b = deref(right.arg(i));
    if (!(isStruct(a) && isStruct(b))) {
      if (!unifyLeaf(a, b, trail)) return false;
    } else if (a.functor !== b.functor) {
      return false;
    } else if (i === left.functor.arity - 1) {
      // The last argument takes no depth, so a list is a loop.
      left = a;
      right = b;
      i = -1;
    } else if (!unifyArguments(a, b, trail, depth - 1)) {
      return false;
    }
  }
  return true;
}

/** For two terms that are not both compound. */
function unifyLeaf(a: Term, b: Term, trail: Trail): boolean {
  // Of two variables the younger is bound, so that the older name stays.
  if (isVar(b) && !(isVar(a) && a.id >= b.id)) return bind(b, a, trail);
  if (isVar(a)) return (isVar(b) && a === b) || bind(a, b, trail);
  return sameConstant(a, b);
}

function bind(variable: Var, value: Term, trail: Trail): boolean {
  if (trail.occursCheck !== false && !admits(variable, value, trail)) return false;
  trail.bind(variable, value);
  return true;
}

function unifyDeep(left: Struct, right: Struct, trail: Trail): boolean {
  const pending: Term[] = [right, left];
  let assumed: AssumedEqual | null = null;
  for (let compounds = 0; pending.length > 0;) {
    const a = deref(pending.pop() as Term);
    const b = deref(pending.pop() as Term);
    if (!(isStruct(a) && isStruct(b))) {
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
