import { offerMatches } from "../core/machine/alternative.ts";
import type { Machine } from "../core/machine/machine.ts";
import { Clause, headOf } from "../core/program/clause.ts";
import { Predicate } from "../core/program/predicate.ts";
import { permissionError, staticProcedureError, typeError } from "../core/terms/errors.ts";
import { RULE, SLASH, TRUE } from "../core/terms/symbols.ts";
import {
  atom,
  Atom,
  deref,
  freshVariables,
  functorOf,
  indicatorOf,
  isInteger,
  match,
  struct,
  Var,
} from "../core/terms/term.ts";
import type { Functor, Term } from "../core/terms/term.ts";
import { aCallable, aNatural, anIndicator, anyTerm, bound, optional } from "./checks.ts";
import { builtin, iso } from "./declare.ts";
import { ClauseSearch } from "./clause-search.ts";

/** The predicate, unless it does not exist yet. It must not be static or built in. */
function changeable({ world: { database } }: Machine, functor: Functor): Predicate | undefined {
  const predicate = database.predicates.get(functor);
  if (predicate ? !predicate.isDynamic : database.isReserved(functor)) throw staticProcedureError(functor);
  return predicate;
}

function madeDynamic(machine: Machine, functor: Functor): Predicate {
  const predicate = changeable(machine, functor) ?? machine.world.database.define(functor);
  predicate.isDynamic = true;
  return predicate;
}

function asserting(name: string, where: "first" | "last") {
  return builtin(
    `${name}(+Clause)`,
    `Adds Clause as the ${where} of its predicate.`,
    [bound],
    (machine, term) => {
      const clause = new Clause(term, "program");
      madeDynamic(machine, clause.functor);
      machine.world.database.add(clause, where);
    },
  );
}

function anIndicatorPattern(term: Term): Term {
  if (term instanceof Var) return term;
  const [name, arity] = match(term, SLASH)?.map(deref) ?? [0, 0];
  if (!(name instanceof Var || name instanceof Atom) || !(arity instanceof Var || isInteger(arity)))
    throw typeError("predicate_indicator", term);
  if (!(arity instanceof Var)) aNatural(arity);
  return term;
}

function propertiesOf({ world }: Machine, functor: Functor): Term[] {
  const procedure = world.procedure(functor);
  if (procedure instanceof Predicate && !procedure.inLibrary) {
    return [
      atom("defined"),
      atom(procedure.isDynamic ? "dynamic" : "static"),
      struct("number_of_clauses", procedure.size),
    ];
  }
  return procedure || world.database.isReserved(functor) ? ["defined", "built_in", "static"].map(atom) : [];
}

const mostGeneral = (functor: Functor) => functor.of(freshVariables(functor.arity));

export const database = [
  ...iso(
    asserting("asserta", "first"),
    asserting("assertz", "last"),
    builtin(
      "retract(+Clause)",
      "Removes the first clause that unifies with Clause, and the next on backtracking.",
      [anyTerm],
      (machine, term) => {
        const head = headOf(term);
        const body = match(term, RULE)?.[1] ?? TRUE;
        return new ClauseSearch(machine, changeable(machine, functorOf(head)), head, body).offer(true);
      },
    ),
    builtin(
      "retractall(+Head)",
      "Removes every clause whose head unifies with Head.",
      [aCallable],
      (machine, head) => {
        for (const clause of new ClauseSearch(machine, madeDynamic(machine, functorOf(head)), head, null))
          machine.world.database.erase(clause);
      },
    ),
    builtin(
      "abolish(+Predicate)",
      "Removes a dynamic predicate altogether.",
      [anIndicator],
      (machine, functor) => {
        const { database, flags } = machine.world;
        if (!(flags.isLenient && database.predicates.has(functor))) changeable(machine, functor);
        database.remove(functor);
      },
    ),
    builtin(
      "clause(+Head, ?Body)",
      "Head :- Body is a clause of the program. The body of a fact is true.",
      [aCallable, optional(aCallable)],
      (machine, head, body) => {
        const { world } = machine;
        const functor = functorOf(head);
        const predicate = world.database.predicates.get(functor);
        if (
          predicate
            ? !predicate.isDynamic && !world.flags.isLenient
            : propertiesOf(machine, functor).length > 0
        ) {
          const advice = predicate
            ? `clause/2 sees only dynamic predicates. Put :- dynamic ${functor}. at the top of the program.`
            : `${functor} is built in, so it has no clauses to look at.`;
          throw permissionError("access", "private_procedure", indicatorOf(functor), advice);
        }
        return new ClauseSearch(machine, predicate, head, body).offer(false);
      },
    ),
    builtin(
      "current_predicate(?Name/?Arity)",
      "The program defines this predicate.",
      [anIndicatorPattern],
      (machine, pattern) => {
        return offerMatches(machine, pattern, [...machine.world.database.predicates.keys()].map(indicatorOf));
      },
    ),
  ),
  asserting("assert", "last"),
  builtin(
    "current_predicate(?Name, ?Head)",
    "The program defines a predicate with this name and this most general head.",
    [anyTerm, anyTerm],
    (machine, name, head) => {
      const pairs = [...machine.world.database.predicates.keys()].map((functor) =>
        struct("-", functor.atom, mostGeneral(functor)),
      );
      return offerMatches(machine, struct("-", name, head), pairs);
    },
  ),
  builtin(
    "predicate_property(?Head, ?Property)",
    "The predicate is defined, built_in, static or dynamic, or has number_of_clauses(N).",
    [optional(aCallable), anyTerm],
    (machine, head, property) => {
      const functors =
        head instanceof Var ? [...machine.world.database.predicates.keys()] : [functorOf(head)];
      const pairs = functors.flatMap((functor) =>
        propertiesOf(machine, functor).map((each) => struct("-", mostGeneral(functor), each)),
      );
      return offerMatches(machine, struct("-", head, property), pairs);
    },
  ),
];
