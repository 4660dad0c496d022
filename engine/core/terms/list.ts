import { BYTES, charge, chargeWork } from "./heap.ts";
import { AND, CONS, NIL, TRUE } from "./symbols.ts";
import { deref, isStruct, Struct, type Functor, type Term } from "./term.ts";

export function listOf(items: readonly Term[], tail: Term = NIL): Term {
  charge(items.length * BYTES.listCell);
  chargeWork(items.length);
  return chain(CONS, items, tail);
}

export function conjunctionOf(goals: readonly Term[]): Term {
  return goals.length === 0 ? TRUE : chain(AND, goals.slice(0, -1), goals[goals.length - 1]);
}

function chain(link: Functor, items: readonly Term[], tail: Term): Term {
  for (let i = items.length - 1; i >= 0; i--) tail = new Struct(link, items[i], tail, 0);
  return tail;
}

/**
 * Takes apart `link(A, link(B, ... Tail))`, by default a list. Items and tail come dereferenced.
 * The tail of a cyclic chain is one of its own cells, so it is no list and no partial list.
 */
export function unchain(term: Term, link: Functor = CONS): { items: Term[]; tail: Term } {
  const items: Term[] = [];
  let tail = deref(term);
  let landmark: Term | null = null;
  while (isStruct(tail) && tail.functor === link && tail !== landmark) {
    // Brent's cycle test: the landmark moves up at each power of two.
    if ((items.length & (items.length - 1)) === 0) landmark = tail;
    items.push(deref(tail.first));
    tail = deref(tail.second);
  }
  chargeWork(items.length);
  return { items, tail };
}
