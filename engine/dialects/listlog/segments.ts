// A list keeps its segments as cells. Once a segment's variable is bound, the list is flattened as it is looked at.

import { listOf } from "../../core/terms/list.ts";
import { SEGMENT } from "../../core/terms/patterns.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import { deref, match, Struct, Var, type Resolve, type Term } from "../../core/terms/term.ts";
import { foldTerm, someSubterm } from "../../core/terms/walk.ts";

export const cons = (head: Term, tail: Term) => Struct.of(CONS, [head, tail]);
export const segmentThen = (run: Term, tail: Term) => cons(Struct.of(SEGMENT, [run]), tail);

/** What the segment that `list` starts with stands for. Null if it does not start with one. */
export function leadingSegment(list: Term, resolve: Resolve): Term | null {
  const cell = match(list, CONS);
  const segment = cell && match(resolve(cell[0]), SEGMENT);
  return segment && resolve(segment[0]);
}

/** The same list, starting with an element or with a segment whose variable is unbound. */
export function opened(given: Term, resolve: Resolve): Term {
  for (let list = resolve(given); ;) {
    const run = leadingSegment(list, resolve);
    const cell = run === null ? null : match(run, CONS);
    if (run !== NIL && !cell) return list;
    const rest = resolve((list as Struct).args[1]);
    list = !cell ? rest : rest === NIL ? (run as Term) : cons(cell[0], segmentThen(cell[1], rest));
  }
}

/** A tail that is a variable is shown as the segment that it is. */
export function shown(term: Struct, resolve: Resolve): Term {
  const list = opened(term, resolve);
  const cell = match(list, CONS);
  if (!cell) return list;
  const tail = opened(cell[1], resolve);
  return tail instanceof Var
    ? cons(cell[0], segmentThen(tail, NIL))
    : tail === resolve(cell[1])
      ? list
      : cons(cell[0], tail);
}

export function hasSegments(terms: readonly Term[], resolve: Resolve): boolean {
  return someSubterm(terms, (term) => leadingSegment(term, resolve) !== null, resolve);
}

/** For a built-in: only unbound segments are left, and one at the end of a longer list is its tail. */
export function flattened(term: Term, resolve: Resolve = deref): Term {
  if (!hasSegments([term], resolve)) return term;
  const flatList = (given: Term) => {
    const items: Term[] = [];
    let rest = opened(given, resolve);
    if (!match(rest, CONS)) return rest;
    for (let cell = match(rest, CONS); cell; cell = match((rest = opened(cell[1], resolve)), CONS)) {
      const run = leadingSegment(rest, resolve);
      if (run instanceof Var && items.length > 0 && opened(cell[1], resolve) === NIL)
        return listOf(items, run);
      items.push(cell[0]);
    }
    return listOf(items, rest);
  };
  // Each list is flattened once, from its first cell. The cells made here are flat already.
  const flat = new Map<Term, Term>();
  const look = (given: Term) => {
    const subterm = resolve(given);
    if (!match(subterm, CONS)) return subterm;
    if (!flat.has(subterm)) {
      flat.set(subterm, flatList(subterm));
      for (let cell = flat.get(subterm) as Term; match(cell, CONS); cell = (cell as Struct).args[1])
        flat.set(cell, cell);
    }
    return flat.get(subterm) as Term;
  };
  return (
    foldTerm<Term>(
      term,
      (leaf) => leaf,
      ({ functor }, args) => Struct.of(functor, args),
      look,
    ) ?? term
  );
}
