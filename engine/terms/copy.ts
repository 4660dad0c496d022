import { BYTES, charge, structBytes } from "./heap.ts";
import { deref, Struct, Var, type Term } from "./term.ts";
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
  charge(renaming.size * BYTES.variable);
  return root;
}
