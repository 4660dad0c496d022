// The one global table. It gives each key a stack of values, and backtracking leaves it alone.

import type { Machine } from "../../core/machine/machine.ts";
import { perWorld, type World } from "../../core/machine/world.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { BYTES, charge } from "../../core/terms/heap.ts";
import { Str, Struct, type Term } from "../../core/terms/term.ts";
import { anyTerm } from "../../library/checks.ts";
import { builtin } from "../../library/declare.ts";
import { textOfTerm } from "../../library/io/term-text.ts";
import { CONS, NIL } from "./fixity.ts";

/** Each stack is a list, newest first. The key is kept as a term too, so that the heap scan counts it. */
const tableOf = perWorld((world) => {
  const table = new Map<string, { key: Str; values: Term }>();
  world.stores.push(function* () {
    for (const { key, values } of table.values()) yield* [key, values];
  });
  return table;
});

const aKey = (term: Term, { world }: Machine) =>
  textOfTerm(term, world, { quoted: true, ignoreOperators: true });
const valuesAt = (key: string, world: World) => tableOf(world).get(key)?.values ?? NIL;
const below = (values: Term) => (values instanceof Struct ? values.second : NIL);

function store(key: string, values: Term, world: World): void {
  charge(BYTES.predicate + key.length);
  // So that the page offers to keep the query, as it does after an assert.
  world.database.generation++;
  if (values === NIL) tableOf(world).delete(key);
  else tableOf(world).set(key, { key: new Str(key), values });
}

export const table = [
  builtin(
    "map_Add(+Key, ?Value)",
    "Puts Value on top of the values of Key.",
    [aKey, anyTerm],
    ({ world }, key, value) => store(key, Struct.of(CONS, [copyTerm(value), valuesAt(key, world)]), world),
  ),
  builtin(
    "map_Enter(+Key, ?Value)",
    "Replaces the top value of Key.",
    [aKey, anyTerm],
    ({ world }, key, value) =>
      store(key, Struct.of(CONS, [copyTerm(value), below(valuesAt(key, world))]), world),
  ),
  builtin("map_Remove(+Key)", "Takes away the top value of Key, if it has one.", [aKey], ({ world }, key) =>
    store(key, below(valuesAt(key, world)), world),
  ),
  builtin(
    "map_Lookup(+Key, ?Value)",
    "Value is the top value of Key.",
    [aKey, anyTerm],
    (machine, key, value) => {
      const values = valuesAt(key, machine.world);
      return values instanceof Struct && machine.unify(value, copyTerm(values.first));
    },
  ),
  builtin(
    "map_All(+Key, ?Values)",
    "Values lists those of Key, the newest first.",
    [aKey, anyTerm],
    (machine, key, values) => machine.unify(values, copyTerm(valuesAt(key, machine.world))),
  ),
];
