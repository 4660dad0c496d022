import { BYTES, charge, chargeWork, structBytes } from "./heap.ts";
import { deref, isStruct, isVar, Struct, Var, type Term } from "./term.ts";
import { Visited } from "./visited.ts";

/**
 * A copy with new variables, which later bindings and backtracking leave alone. Sharing and cycles are kept.
 * Variables that `renaming` holds already are replaced as it says; the others are added to it.
 */
export function copyTerm(term: Term, renaming = new Map<Var, Term>()): Term {
  const seen = new Visited<Struct>();
  const copies: Struct[] = [];
  // Pairs of a copy and the first place in it that still holds an argument of the original.
  const unfinished: Struct[] = [];
  const places: number[] = [];
  const shallow = (given: Term): Term => {
    const original = deref(given);
    if (original instanceof Var) {
      let copy = renaming.get(original);
      if (copy === undefined) renaming.set(original, (copy = new Var()));
      return copy;
    }
    if (!(original instanceof Struct)) return original;
    if (!seen.add(original)) return copies[original.mark];
    const copy = original.clone();
    charge(structBytes(copy.functor.arity));
    copies.push(copy);
    unfinished.push(copy);
    places.push(0);
    return copy;
  };
  const root = shallow(term);
  for (let copy = unfinished.pop(); copy; copy = unfinished.pop()) {
    const place = places.pop() as number;
    if (place + 1 < copy.functor.arity) {
      unfinished.push(copy);
      places.push(place + 1);
    }
    copy.setArg(place, shallow(copy.arg(place)));
  }
  chargeWork(4 * copies.length);
  charge(renaming.size * BYTES.variable);
  return root;
}

const SMALL = 60;
let compoundsLeft = 0;

/** The same by plain recursion, which is quickest. Null if the term is large or has attributes. */
export function copySmallTerm(term: Term): Term | null {
  compoundsLeft = SMALL;
  return copyPart(term, []);
}

/** @param renaming each variable, and after it its copy */
function copyPart(given: Term, renaming: Var[]): Term | null {
  const term = deref(given);
  if (isVar(term)) {
    const known = renaming.indexOf(term);
    if (known >= 0) return renaming[known + 1];
    if (term.attributes !== null || renaming.length > SMALL) return null;
    charge(BYTES.variable);
    return renaming[renaming.push(term, new Var()) - 1];
  }
  if (!isStruct(term)) return term;
  if (--compoundsLeft < 0) return null;
  const copy = term.clone();
  charge(structBytes(term.functor.arity));
  for (let i = 0; i < term.functor.arity; i++) {
    const arg = copyPart(term.arg(i), renaming);
    if (arg === null) return null;
    copy.setArg(i, arg);
  }
  return copy;
}
