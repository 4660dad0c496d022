import { chargeWork } from "./heap.ts";
import { deref, Struct, Var, type Resolve, type Term } from "./term.ts";
import { Visited } from "./visited.ts";

/**
 * Whether `test` holds for a subterm of any of `terms`, tried depth first from the left.
 * A shared or cyclic compound is entered once, and only its first `width` arguments are.
 */
export function someSubterm(
  terms: readonly Term[],
  test: (subterm: Term) => boolean,
  resolve: Resolve = deref,
  width = Infinity,
): boolean {
  const seen = new Visited<Struct>();
  const pending = terms.toReversed();
  while (pending.length > 0) {
    const term = resolve(pending.pop() as Term);
    if (test(term)) return true;
    if (term instanceof Struct && seen.add(term)) {
      const { arity } = term.functor;
      chargeWork(arity);
      for (let i = (arity > width ? width : arity) - 1; i >= 0; i--) pending.push(term.arg(i));
    }
  }
  return false;
}

/** The unbound variables in order of first occurrence, among the first `limit` subterms. */
export function variablesOf(terms: readonly Term[], resolve: Resolve = deref, limit = Infinity): Var[] {
  const variables = new Set<Var>();
  const collect = (term: Term) => {
    if (term instanceof Var) variables.add(term);
    return --limit <= 0;
  };
  someSubterm(terms, collect, resolve, limit);
  return [...variables];
}

export function isGround(term: Term): boolean {
  return !someSubterm([term], (subterm) => subterm instanceof Var);
}

/**
 * Computes a value for a term from the values of its arguments, once for each shared compound.
 * Returns undefined if the term is cyclic.
 */
export function foldTerm<T>(
  term: Term,
  leaf: (term: Term) => T,
  combine: (term: Struct, args: T[]) => T,
  resolve: Resolve = deref,
): T | undefined {
  const seen = new Visited<Struct>();
  const finished: (T | undefined)[] = [];
  const values: T[] = [];
  // A null stands above each compound whose arguments are being computed.
  const pending: (Term | null)[] = [term];
  while (pending.length > 0) {
    const next = pending.pop() as Term | null;
    if (next === null) {
      const compound = pending.pop() as Struct;
      values.push((finished[compound.mark] = combine(compound, values.splice(-compound.functor.arity))));
      continue;
    }
    const subterm = resolve(next);
    if (!(subterm instanceof Struct)) {
      values.push(leaf(subterm));
    } else if (seen.add(subterm)) {
      chargeWork(8 + subterm.functor.arity);
      finished.push(undefined);
      pending.push(subterm, null);
      for (let i = subterm.functor.arity - 1; i >= 0; i--) pending.push(subterm.arg(i));
    } else {
      const value = finished[subterm.mark];
      if (value === undefined) return undefined;
      values.push(value);
    }
  }
  return values[0];
}

export function isCyclic(term: Term): boolean {
  const visit = () => true;
  return foldTerm(term, visit, visit) === undefined;
}
