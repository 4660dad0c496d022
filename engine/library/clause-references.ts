// A term that stands for a clause, as assertz/2 and clause/3 give it and erase/1 takes it.

import { perWorld, type World } from "../core/machine/world.ts";
import type { Clause } from "../core/program/clause.ts";
import { BYTES, charge } from "../core/terms/heap.ts";
import { deref, functor, match, type Term } from "../core/terms/term.ts";

const REFERENCE = functor("$clause", 1);

const referencesOf = perWorld(() => ({ clauses: new Map<number, Clause>(), sweepAt: 100 }));

/** No two clauses are born in one generation, so that serves as a clause's number. */
export function referenceTo(clause: Clause, world: World): Term {
  const references = referencesOf(world);
  const { clauses } = references;
  if (clauses.size >= references.sweepAt) {
    for (const [born, { died }] of clauses) if (died !== Infinity) clauses.delete(born);
    references.sweepAt = 100 + 2 * clauses.size;
  }
  charge(BYTES.struct);
  clauses.set(clause.born, clause);
  return REFERENCE.of([clause.born]);
}

/** Null if the clause has been erased, and undefined if the term is no reference to one. */
export function clauseAt(reference: Term, world: World): Clause | null | undefined {
  const [born] = match(reference, REFERENCE)?.map(deref) ?? [];
  if (typeof born !== "number") return undefined;
  const clause = referencesOf(world).clauses.get(born);
  return clause?.died === Infinity ? clause : null;
}
