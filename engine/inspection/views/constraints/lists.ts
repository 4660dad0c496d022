import { CONS } from "../../../core/terms/symbols.ts";
import { Struct, type Resolve, type Term } from "../../../core/terms/term.ts";

/** The first `most` elements of a list or a partial list, not resolved, so that a variable with a value is still known. */
export function itemsAt(list: Term, resolve: Resolve, most: number): Term[] {
  const items: Term[] = [];
  let rest = resolve(list);
  for (; rest instanceof Struct && rest.functor === CONS && items.length < most; rest = resolve(rest.second))
    items.push(rest.first);
  return items;
}
