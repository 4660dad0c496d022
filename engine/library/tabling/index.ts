// What a program says about its tables.

import { call } from "../../core/machine/calling.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { Predicate } from "../../core/program/predicate.ts";
import { stripped } from "../../core/program/qualifiers.ts";
import { permissionError } from "../../core/terms/errors.ts";
import { NOT } from "../../core/terms/symbols.ts";
import {
  argumentsOf,
  atom,
  freshVariables,
  functorOf,
  indicatorOf,
  Struct,
  type Term,
} from "../../core/terms/term.ts";
import { aCallable } from "../checks.ts";
import { aPredicateOrNonterminal, someItems } from "../declarations.ts";
import { builtin, contextual } from "../declare.ts";
import type { Family } from "../system.ts";
import { modesOf } from "./modes.ts";
import { storeOf } from "./store.ts";
import { Tabled } from "./tabled.ts";

/** Takes `path/2`, `sum//1` or `cost(_, _, min)`. */
function headOf(item: Term) {
  if (!(item instanceof Struct) || !["//2", "///2"].includes(`${item.functor}`)) return aCallable(item);
  const functor = aPredicateOrNonterminal(item);
  return functor.of(freshVariables(functor.arity));
}

function tablingOf(goal: Term, { world }: Machine): Tabled | null {
  const { term, module } = stripped(goal, world.database);
  const procedure = world.procedure(functorOf(aCallable(term)), module);
  return procedure instanceof Predicate ? (procedure.tabling as Tabled | null) : null;
}

function abolish(tabled: Tabled | null, machine: Machine, pattern?: Term): void {
  const store = storeOf(machine.world);
  const tables = [];
  for (const variant of tabled ? store.completeOf(tabled.modes) : []) {
    const { table } = variant;
    if (!table || (pattern !== undefined && !machine.canUnify(pattern, table.instance()))) continue;
    variant.table = null;
    tables.push(table);
  }
  store.evaluationOn(machine).drop(tables);
}

const builtins = [
  ...contextual(
    builtin(
      "table(+Predicates)",
      "The predicates keep the answers of each call in a table, and a repeated call takes them from there. A head such as cost(_, _, min) keeps only the best.",
      [someItems],
      ({ world }, items) => {
        const { database } = world;
        for (const { term, module, options } of items) {
          const head = headOf(term);
          const modes = modesOf(argumentsOf(head), database, module);
          const predicate = database.define(functorOf(head), module);
          predicate.tabling = new Tabled(
            predicate,
            modes,
            storeOf(world),
            options.includes(atom("incremental")),
          );
          predicate.isDynamic ||= options.includes(atom("dynamic"));
          database.onRedefine?.(predicate.functor);
        }
      },
    ),
    builtin(
      "untable(+Predicates)",
      "The predicates lose their tables, and run as any other.",
      [someItems],
      (machine, items) => {
        const { database } = machine.world;
        for (const { term, module } of items) {
          const predicate = module.predicates.get(functorOf(headOf(term)));
          if (!predicate?.tabling) continue;
          if (storeOf(machine.world).evaluationOn(machine).search)
            throw permissionError(
              "untable",
              "procedure",
              indicatorOf(predicate.functor),
              "A table is being filled.",
            );
          abolish(predicate.tabling as Tabled, machine);
          predicate.tabling = null;
          database.onRedefine?.(predicate.functor);
        }
      },
    ),
    builtin(
      "tnot(:Goal)",
      "Goal, which is tabled, has no answer. Goal must not depend on this negation.",
      [aCallable],
      (machine, goal) => {
        if (!tablingOf(goal, machine)) {
          const functor = functorOf(aCallable(stripped(goal, machine.world.database).term));
          const advice = `tnot/1 is for tabled predicates. Declare :- table ${functor}. or write \\+ instead.`;
          throw permissionError("tnot", "non_tabled_procedure", indicatorOf(functor), advice);
        }
        call(machine, NOT.of([goal]), -1);
      },
    ),
    builtin("not_exists(:Goal)", "Like tnot/1, for any goal.", [aCallable], (machine, goal) =>
      call(machine, NOT.of([goal]), -1),
    ),
    builtin(
      "abolish_table_subgoals(:Goal)",
      "Removes the complete tables whose calls unify with Goal.",
      [aCallable],
      (machine, goal) =>
        abolish(tablingOf(goal, machine), machine, stripped(goal, machine.world.database).term),
    ),
  ),
  builtin(
    "abolish_all_tables",
    "Removes all tables, so that calls search again. Inside a table's search, it waits until that is over.",
    [],
    (machine) => storeOf(machine.world).evaluationOn(machine).clear(),
  ),
];

export const TABLING: Family = { title: "Tabling", builtins };
