// The recorded database: terms that are kept under keys, apart from the program's clauses.

import { offer, retainedBy } from "../../core/machine/alternative.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { perWorld } from "../../core/machine/world.ts";
import { Clause, clauseTerm } from "../../core/program/clause.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import {
  existenceError,
  staticProcedureError,
  typeError,
  uninstantiationError,
} from "../../core/terms/errors.ts";
import { BYTES, charge, chargeWork } from "../../core/terms/heap.ts";
import {
  deref,
  freshVariables,
  functor,
  functorOf,
  Functor,
  isCallable,
  isInteger,
  match,
  Var,
  type Integer,
  type Term,
} from "../../core/terms/term.ts";
import { anyTerm, bound, optional } from "../checks.ts";
import { clauseAt } from "../clause-references.ts";
import { builtin } from "../declare.ts";

/** Of a compound, only the name and the arity count. */
type Key = Functor | Integer;

interface Entry {
  readonly id: number;
  readonly key: Key;
  readonly term: Term;
  /** Entries are found in ascending order of this. */
  readonly order: number;
}

const REFERENCE = functor("$record", 1);

const recordsOf = perWorld((world) => {
  const byId = new Map<number, Entry>();
  world.stores.push(() => Array.from(byId.values(), ({ term }) => REFERENCE.of([term])));
  return { byId, byKey: new Map<Key, Set<Entry>>(), made: 0 };
});

function aKey(term: Term): Key {
  if (isInteger(bound(term))) return term as Integer;
  if (!isCallable(term)) throw typeError("key", term);
  return functorOf(term);
}

const termOfKey = (key: Key): Term => (key instanceof Functor ? key.of(freshVariables(key.arity)) : key);

function aReference(term: Term): number {
  const [id] = match(bound(term), REFERENCE)?.map(deref) ?? [];
  if (typeof id !== "number") throw typeError("db_reference", term);
  return id;
}

function aRecordOrClause(term: Term, { world }: Machine): Entry | Clause {
  const clause = clauseAt(term, world);
  const entry = clause === undefined ? recordsOf(world).byId.get(aReference(term)) : clause;
  if (!entry) throw existenceError("db_reference", term, "What that stands for has been erased.");
  return entry;
}

function recorder(name: string, end: "first" | "last") {
  const record = (machine: Machine, key: Key, term: Term, reference: Term = new Var()) => {
    if (!(reference instanceof Var)) throw uninstantiationError(reference);
    const records = recordsOf(machine.world);
    const id = ++records.made;
    const entry = { id, key, term: copyTerm(term), order: end === "first" ? -id : id };
    charge(2 * BYTES.struct);
    records.byId.set(id, entry);
    records.byKey.set(key, (records.byKey.get(key) ?? new Set()).add(entry));
    return machine.unify(reference, REFERENCE.of([id]));
  };
  const help = `Keeps a copy of Term as the ${end} record under Key.`;
  return [
    builtin<[Key, Term]>(`${name}(+Key, ?Term)`, help, [aKey, anyTerm], record),
    builtin<[Key, Term, Term]>(`${name}(+Key, ?Term, -Reference)`, help, [aKey, anyTerm, anyTerm], record),
  ];
}

function find(machine: Machine, key: Key | Var, term: Term, reference: Term = new Var()): boolean {
  const { byId, byKey } = recordsOf(machine.world);
  const candidates = !(reference instanceof Var)
    ? [byId.get(aReference(reference)) ?? []].flat()
    : [...(key instanceof Var ? byId.values() : (byKey.get(key) ?? []))];
  chargeWork(candidates.length);
  const found = candidates
    .filter((entry) => machine.canUnify(term, entry.term))
    .sort((a, b) => a.order - b.order);
  const accept = (entry: Entry) =>
    byId.has(entry.id) &&
    (key instanceof Var ? machine.unify(key, termOfKey(entry.key)) : key === entry.key) &&
    machine.unifyAll([term, reference], [copyTerm(entry.term), REFERENCE.of([entry.id])]);
  return offer(
    machine,
    found,
    accept,
    retainedBy(
      found.length,
      found.map((entry) => entry.term),
    ),
  );
}

const FIND_HELP = "Term is recorded under Key.";

export const recorded = [
  ...recorder("recorda", "first"),
  ...recorder("recordz", "last"),
  builtin<[Key | Var, Term]>("recorded(?Key, ?Term)", FIND_HELP, [optional(aKey), anyTerm], find),
  builtin<[Key | Var, Term, Term]>(
    "recorded(?Key, ?Term, ?Reference)",
    FIND_HELP,
    [optional(aKey), anyTerm, anyTerm],
    find,
  ),
  builtin("erase(+Reference)", "Removes a record or a clause.", [aRecordOrClause], ({ world }, entry) => {
    if (entry instanceof Clause) {
      if (!entry.predicate?.isDynamic) throw staticProcedureError(entry.functor);
      return world.database.erase(entry);
    }
    const { byId, byKey } = recordsOf(world);
    byId.delete(entry.id);
    byKey.get(entry.key)?.delete(entry);
    if (byKey.get(entry.key)?.size === 0) byKey.delete(entry.key);
  }),
  builtin(
    "instance(+Reference, ?Term)",
    "Term is a copy of the record or the clause.",
    [aRecordOrClause, anyTerm],
    (machine, entry, term) =>
      machine.unify(term, entry instanceof Clause ? clauseTerm(entry).term : copyTerm(entry.term)),
  ),
  builtin("current_key(?Key)", "Something is recorded under Key.", [anyTerm], (machine, key) =>
    offer(machine, [...recordsOf(machine.world).byKey.keys()], (each) => machine.unify(key, termOfKey(each))),
  ),
];
