// Where two segments meet, the cases can give a unifier that is an instance of another. As far as a bounded look
// ahead can see, those are dropped.

import { someUnifiers, resolvingUnder, type Unifier } from "../../core/machine/unifiers.ts";
import { named, SEGMENT } from "../../core/terms/patterns.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import { Atom, deref, match, Struct, Var, type Resolve, type Term } from "../../core/terms/term.ts";
import { foldTerm, someSubterm, variablesOf } from "../../core/terms/walk.ts";
import { cons, flattened } from "./segments.ts";
import { FIXED_RUN, Unification, type ListUnifier } from "./unify.ts";

const AHEAD = { unifiers: 24, steps: 1000 };
const FIXED = new Atom("fixed");

export function* mostGeneral(
  source: Generator<ListUnifier | number>,
  terms: Term[],
  past: Resolve,
): Generator<Unifier | number> {
  for (let next = source.next(); !next.done; next = source.next()) {
    if (typeof next.value === "number" || !next.value.mayBeRedundant) {
      yield next.value;
      continue;
    }
    const { found, work } = someUnifiers(source, AHEAD.unifiers, AHEAD.steps);
    const batch = [next.value, ...found];
    const variables = named(FIXED, variablesOf(terms, past));
    const instances = batch.map((unifier) => flattened(variables, resolvingUnder(unifier, past)));
    const covers = (i: number, j: number) =>
      subsumes(
        copied(instances[i], resolvingUnder(batch[i], past)),
        copied(instances[j], resolvingUnder(batch[j], past)),
      );
    yield work + batch.length ** 2;
    yield* batch.filter((_, j) => !batch.some((_, i) => i !== j && covers(i, j) && (i < j || !covers(j, i))));
  }
}

/** With new variables. Null if it is cyclic. */
function copied(term: Term, resolve: Resolve): Term | null {
  const fresh = new Map<Term, Term>();
  const leaf = (part: Term) =>
    part instanceof Var ? (fresh.get(part) ?? (fresh.set(part, new Var()).get(part) as Term)) : part;
  return foldTerm<Term>(term, leaf, ({ functor }, args) => Struct.of(functor, args), resolve) ?? null;
}

/** Binds the variables of `specific`, which must be a copy, to constants. */
function subsumes(general: Term | null, specific: Term | null): boolean {
  if (general === null || specific === null) return false;
  const [runs, others] = [new Set<Term>(), new Set<Term>()];
  someSubterm([specific], (part) => {
    const run = match(part, SEGMENT)?.[0] ?? match(part, CONS)?.[1];
    if (run instanceof Var) runs.add(run);
    if (part instanceof Var) others.add(part);
    return false;
  });
  for (const variable of others as Set<Var>)
    variable.value = runs.has(variable)
      ? cons(FIXED_RUN.of([variable.id]), NIL)
      : named(FIXED, [variable.id]);
  return (
    someUnifiers(new Unification([specific], [general], deref, false).all(), 1, AHEAD.steps).found.length > 0
  );
}
