import { AssumedEqual, SHORT_WALK } from "./assumed-equal.ts";
import {
  Atom,
  deref,
  Float,
  isNumeric,
  isStruct,
  Str,
  Struct,
  Var,
  type Numeric,
  type Term,
} from "./term.ts";

export type Order = -1 | 0 | 1;

/** The standard order of terms: variables by age, floats, integers, strings, atoms, compounds. */
export function compareTerms(left: Term, right: Term, numbersByValue = false): Order {
  let pending: Term[] | null = null;
  let assumed: AssumedEqual | null = null;
  for (let compounds = 0; ;) {
    const a = deref(left);
    const b = deref(right);
    if (a === b) {
      // Nothing to do.
    } else if (typeof a === "number" && typeof b === "number") {
      return a < b ? -1 : 1;
    } else if (isStruct(a) && isStruct(b) && a.functor === b.functor) {
      if (++compounds < SHORT_WALK || (assumed ??= new AssumedEqual()).assume(a, b)) {
        const last = a.functor.arity - 1;
        let place = 0;
        for (; place < last; place++) {
          // Integers and identical arguments settle most comparisons with nothing left pending.
          const x = deref(a.arg(place));
          const y = deref(b.arg(place));
          if (x === y) continue;
          if (typeof x === "number" && typeof y === "number") return x < y ? -1 : 1;
          break;
        }
        for (let i = last; i > place; i--) (pending ??= []).push(b.arg(i), a.arg(i));
        left = a.arg(place);
        right = b.arg(place);
        continue;
      }
    } else {
      const order =
        (numbersByValue && isNumeric(a) && isNumeric(b) ? compareNumbers(a, b) : 0) || comparePrincipal(a, b);
      if (order !== 0) return order;
    }
    if (pending === null || pending.length === 0) return 0;
    left = pending.pop() as Term;
    right = pending.pop() as Term;
  }
}

function comparePrincipal(a: Term, b: Term): Order {
  const byKind = sign(rank(a), rank(b));
  if (byKind !== 0) return byKind;
  if (a instanceof Var) return sign(a.id, (b as Var).id);
  if (a instanceof Atom) return compareText(a.name, (b as Atom).name);
  if (a instanceof Str) return compareText(a.text, (b as Str).text);
  if (a instanceof Struct) {
    const { functor } = b as Struct;
    return sign(a.functor.arity, functor.arity) || compareText(a.functor.name, functor.name);
  }
  // -0.0 and 0.0 are equal as numbers, but they are two terms.
  return (
    compareNumbers(a, b as Numeric) || (a instanceof Float ? sign(1 / a.value, 1 / (b as Float).value) : 0)
  );
}

function rank(term: Term): number {
  if (term instanceof Var) return 0;
  if (term instanceof Float) return 1;
  if (term instanceof Str) return 3;
  if (term instanceof Atom) return 4;
  return term instanceof Struct ? 5 : 2;
}

export function compareNumbers(a: Numeric, b: Numeric): Order {
  return sign(a instanceof Float ? a.value : a, b instanceof Float ? b.value : b);
}

/** By code point. JavaScript's `<` compares UTF-16 units, which misplaces the astral planes. */
function compareText(a: string, b: string): Order {
  if (a === b) return 0;
  let i = 0;
  while (a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return sign(a.codePointAt(i) ?? -1, b.codePointAt(i) ?? -1);
}

function sign(a: number | bigint, b: number | bigint): Order {
  return a < b ? -1 : a > b ? 1 : 0;
}
