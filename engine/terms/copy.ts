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
  const root = [term];
  // Pairs of an argument array and the place in it that still holds the original.
  const arrays = [root];
  const places = [0];
  for (let args = arrays.pop(); args; args = arrays.pop()) {
    const place = places.pop() as number;
    const original = deref(args[place]);
    if (original instanceof Var) {
      if (!renaming.has(original)) renaming.set(original, new Var());
      args[place] = renaming.get(original) as Term;
    } else if (original instanceof Struct) {
      if (seen.add(original)) {
        const copy = new Struct(original.functor, original.args.slice());
        copies.push(copy);
        charge(structBytes(copy.args.length));
        for (let i = copy.args.length - 1; i >= 0; i--) {
          arrays.push(copy.args);
          places.push(i);
        }
      }
      args[place] = copies[original.mark];
    } else {
      args[place] = original;
    }
  }
  charge(renaming.size * BYTES.variable);
  return root[0];
}
