import { AssumedEqual, SHORT_WALK } from "./assumed-equal.ts";
import { Atom, deref, Float, isNumeric, Str, Struct, Var, type Numeric, type Term } from "./term.ts";

export type Order = -1 | 0 | 1;

/** The standard order of terms: variables by age, floats, integers, strings, atoms, compounds. */
export function compareTerms(left: Term, right: Term, numbersByValue = false): Order {
  const pending = [right, left];
  let assumed: AssumedEqual | null = null;
  let compounds = 0;
  while (pending.length > 0) {
    const a = deref(pending.pop() as Term);
    const b = deref(pending.pop() as Term);
    if (a === b) continue;
    const byValue = numbersByValue && isNumeric(a) && isNumeric(b) ? compareNumbers(a, b) : 0;
    const order = byValue || comparePrincipal(a, b);
    if (order !== 0) return order;
    if (!(a instanceof Struct && b instanceof Struct)) continue;
    if (++compounds < SHORT_WALK || (assumed ??= new AssumedEqual()).assume(a, b)) {
      for (let i = a.args.length - 1; i >= 0; i--) pending.push(b.args[i], a.args[i]);
    }
  }
  return 0;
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
