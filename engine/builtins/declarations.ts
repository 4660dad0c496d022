// What a program says about its predicates.

import { unchain } from "../terms/list.ts";
import { AND, CONS, NIL } from "../terms/symbols.ts";
import { match, type Functor, type Term } from "../terms/term.ts";
import { aList, anIndicator } from "./checks.ts";
import { builtin } from "./declare.ts";

/** One indicator, a list of them, or several with commas between. */
function someIndicators(term: Term): Functor[] {
  const { items, tail } = unchain(term, AND);
  return [...items, tail]
    .flatMap((part) => (part === NIL || match(part, CONS) ? aList(part) : [part]))
    .map(anIndicator);
}

export const declarations = [
  builtin(
    "dynamic(+Predicates)",
    "The predicates may be changed while the program runs, and fail while they have no clauses.",
    [someIndicators],
    ({ world }, functors) => {
      for (const functor of functors) world.database.define(functor).isDynamic = true;
    },
  ),
];
