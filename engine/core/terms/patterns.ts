// The parts of patterns that first-order terms lack. Their names are not interned, so no program can spell them.

import {
  argumentsOf,
  Atom,
  functor,
  functorOf,
  isCallable,
  Struct,
  type Callable,
  type Term,
} from "./term.ts";

/** `^X` in a list: a run of its elements. */
export const SEGMENT = functor("^", 1);
/** A variable that stands for a run of arguments. */
export const SEQUENCE = new Atom("sequence").functor(1);
/** A variable for a term with a hole, and what fills the hole. */
export const CONTEXT = new Atom("context").functor(2);
/** A variable for a function symbol, and its arguments. */
export const APPLICATION = new Atom("application");
/** A sequence of terms. */
export const HEDGE = new Atom("eps");
export const HOLE = new Atom("hole");

export function named(name: Atom, args: Term[]): Callable {
  return name.functor(args.length).of(args);
}

/** The arguments of `term` if it has this name, whatever their number. */
export function argumentsIf(term: Term, name: Atom): Term[] | null {
  return isCallable(term) && functorOf(term).atom === name ? argumentsOf(term) : null;
}

/** The way down to a subterm: which argument of which compound, and how that compound was reached. */
export interface Descent {
  readonly compound: Struct;
  readonly index: number;
  readonly above: Descent | null;
}

/** Each subterm of a term that has no variables, in preorder. */
export function* positionsIn(term: Term): Generator<[subterm: Term, way: Descent | null]> {
  const pending: [Term, Descent | null][] = [[term, null]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    const [compound, above] = next;
    if (!(compound instanceof Struct)) continue;
    for (let index = compound.args.length - 1; index >= 0; index--)
      pending.push([compound.args[index], { compound, index, above }]);
  }
}

export function replacedAt(way: Descent | null, filling: Term): Term {
  for (; way; way = way.above)
    filling = Struct.of(way.compound.functor, way.compound.args.with(way.index, filling));
  return filling;
}

/** From the top down. Null if there is no hole. */
export function wayToHole(context: Term): Descent[] | null {
  for (const [subterm, way] of positionsIn(context)) {
    if (subterm !== HOLE) continue;
    const steps: Descent[] = [];
    for (let step = way; step; step = step.above) steps.push(step);
    return steps.reverse();
  }
  return null;
}

export function filled(context: Term, filling: Term): Term {
  return replacedAt(wayToHole(context)?.at(-1) ?? null, filling);
}
