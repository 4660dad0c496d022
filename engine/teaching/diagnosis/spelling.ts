import type { World } from "../../core/machine/world.ts";
import type { Functor } from "../../core/terms/term.ts";

const LONGEST = 40;

/** The insertions, deletions, replacements and swaps of neighbours between two words. Case does not count. */
export function distance(one: string, other: string): number {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  if (Math.abs(a.length - b.length) > 2 || a.length > LONGEST) return Infinity;
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] && i > 1 && j > 1;
      const replaced = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        replaced,
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** The predicates that may have been meant, the likeliest first: the program's own, and those with the same name. */
export function nearestPredicates(missing: Functor, world: World): Functor[] {
  const allowed = missing.name.length < 3 ? 0 : missing.name.length < 6 ? 1 : 2;
  const rank = (functors: Iterable<Functor>) =>
    [...functors]
      .filter(({ atom, arity }) => atom === missing.atom || arity === missing.arity)
      .map((functor) => ({ functor, apart: distance(functor.name, missing.name) }))
      .filter(({ apart }) => apart <= allowed)
      .sort((a, b) => a.apart - b.apart)
      .map(({ functor }) => functor);
  const own = rank(world.database.predicates.keys());
  return own.length > 0 ? own : rank(world.system.declarations.keys());
}
