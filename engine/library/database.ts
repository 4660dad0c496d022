import { offerMatches } from "../core/machine/alternative.ts";
import type { Machine } from "../core/machine/machine.ts";
import { Clause, clauseTerm, headOf } from "../core/program/clause.ts";
import type { Module } from "../core/program/module.ts";
import type { Predicate } from "../core/program/predicate.ts";
import { isQualified, placed, stripped } from "../core/program/qualifiers.ts";
import {
  permissionError,
  staticProcedureError,
  typeError,
  uninstantiationError,
} from "../core/terms/errors.ts";
import { COLON, RULE, SLASH, TRUE } from "../core/terms/symbols.ts";
import { Atom, deref, functorOf, indicatorOf, isInteger, match, Struct, Var } from "../core/terms/term.ts";
import type { Callable, Functor, Term } from "../core/terms/term.ts";
import { aCallable, aNatural, anIndicator, anyTerm, bound, optional } from "./checks.ts";
import { builtin, contextual, iso } from "./declare.ts";
import { clauseAt, referenceTo } from "./clause-references.ts";
import { ClauseSearch } from "./clause-search.ts";

/** The predicate, unless it does not exist yet. It must not be static or built in. */
function changeable(
  { world: { database } }: Machine,
  functor: Functor,
  module: Module,
): Predicate | undefined {
  const predicate = module.isTransparent ? module.visible(functor) : module.known(functor);
  if (predicate ? !predicate.isDynamic : database.isReserved(functor)) throw staticProcedureError(functor);
  return predicate;
}

function madeDynamic(machine: Machine, functor: Functor, module: Module): Predicate {
  const predicate = changeable(machine, functor, module) ?? machine.world.database.define(functor, module);
  predicate.isDynamic = true;
  return predicate;
}

function aClause(term: Term, { world: { database } }: Machine) {
  const [head = term] = match(term, RULE)?.map(deref) ?? [];
  const isPlain = !isQualified(head);
  if (isPlain) return { term, home: database.main, context: database.main };
  const { parsed, home, context } = placed({ term, from: 0, to: 0 }, database, database.main);
  return { term: parsed.term, home, context };
}

function aHead(given: Term, { world }: Machine): { head: Callable; module: Module } {
  const { term, module } = stripped(given, world.database);
  return { head: aCallable(term), module };
}

type Given = ReturnType<typeof aClause>;

function add(machine: Machine, { term, home, context }: Given, where: "first" | "last"): Clause {
  const { database } = machine.world;
  const isUsual = context === database.main && !database.hasMutableTerms;
  const setting = isUsual ? undefined : { module: context, hasOwnTerms: database.hasMutableTerms };
  const clause = new Clause(bound(term), "program", undefined, setting);
  database.add(clause, where, madeDynamic(machine, clause.functor, home));
  return clause;
}

function asserting(name: string, where: "first" | "last") {
  return builtin(
    `${name}(+Clause)`,
    `Adds Clause as the ${where} of its predicate.`,
    [aClause],
    (machine, given) => {
      add(machine, given, where);
    },
  );
}

function assertingWithReference(name: string, where: "first" | "last") {
  return builtin(
    `${name}(+Clause, -Reference)`,
    "Adds Clause, and gives a reference to it for erase/1 and clause/3.",
    [aClause, anyTerm],
    (machine, given, reference) => {
      if (!(reference instanceof Var)) throw uninstantiationError(reference);
      return machine.unify(reference, referenceTo(add(machine, given, where), machine.world));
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

/** The modules that a qualified pattern may mean, each with the pattern for one of its predicates. */
export function modulesIn(
  given: Term,
  { world: { database } }: Machine,
): { name: Term; modules: Module[]; pattern: Term } {
  let [name, pattern]: Term[] = [database.main.name, deref(given)];
  for (let count = 0; count < 100; count++) {
    // `Module:Name/Arity` can be read in either way.
    const [left, arity] = match(pattern, SLASH)?.map(deref) ?? [0];
    if (isQualified(left)) pattern = Struct.of(COLON, [left.first, Struct.of(SLASH, [left.second, arity])]);
    if (!isQualified(pattern)) break;
    [name, pattern] = [deref(pattern.first), deref(pattern.second)];
  }
  const modules = [...database.modules.values()].filter(
    (module) => name instanceof Var || module.name === name,
  );
  return { name, modules, pattern };
}

function currentPredicate(machine: Machine, given: Term): boolean {
  const { name, modules, pattern } = modulesIn(given, machine);
  const [wanted] = match(anIndicatorPattern(pattern), SLASH)?.map(deref) ?? [];
  // Asked for by name, a predicate counts wherever it can be called from.
  const functorsIn = (module: Module) =>
    wanted instanceof Atom && !(name instanceof Var)
      ? [...machine.world.database.functors].filter(
          (functor) => functor.atom === wanted && module.visible(functor),
        )
      : [...module.predicates.keys()];
  const found = modules.flatMap((module) =>
    functorsIn(module).map((each) => Struct.of(COLON, [module.name, indicatorOf(each)])),
  );
  return offerMatches(machine, Struct.of(COLON, [name, pattern]), found);
}

function searchFor(machine: Machine, { head, module }: ReturnType<typeof aHead>, body: Term): ClauseSearch {
  const { world } = machine;
  const functor = functorOf(head);
  const predicate = module.visible(functor);
  const isPrivate = predicate
    ? !predicate.isDynamic && !world.flags.isLenient
    : world.provided(functor) || world.database.isReserved(functor);
  if (isPrivate) {
    const advice = predicate
      ? `clause/2 sees only dynamic predicates. Put :- dynamic ${functor}. at the top of the program.`
      : `${functor} is built in, so it has no clauses to look at.`;
    throw permissionError("access", "private_procedure", indicatorOf(functor), advice);
  }
  return new ClauseSearch(machine, predicate, head, body);
}

function clauseWithReference(machine: Machine, given: Term, body: Term, reference: Term): boolean {
  const { world } = machine;
  if (reference instanceof Var)
    return searchFor(machine, aHead(given, machine), body).offer(false, (clause) =>
      machine.unify(reference, referenceTo(clause, world)),
    );
  const clause = clauseAt(reference, world);
  if (clause === undefined) throw typeError("db_reference", reference);
  if (clause === null) return false;
  const { term } = clauseTerm(clause);
  return machine.unifyAll([stripped(given, world.database).term, body], match(term, RULE) ?? [term, TRUE]);
}

function retract(machine: Machine, { term, home }: Given): boolean {
  const { world } = machine;
  const head = headOf(term);
  const functor = functorOf(head);
  const predicate = changeable(machine, functor, home.visible(functor)?.module ?? home);
  // SWI-Prolog takes it for dynamic from then on, so that a call fails and raises no error.
  if (!predicate && world.flags.isLenient && !world.provided(functor)) madeDynamic(machine, functor, home);
  return new ClauseSearch(machine, predicate, head, match(term, RULE)?.[1] ?? TRUE).offer(true);
}

function abolish(machine: Machine, given: Term): void {
  const { database, flags } = machine.world;
  const {
    modules: [module],
    pattern,
  } = modulesIn(given, machine);
  const functor = anIndicator(pattern);
  const own = module?.predicates.get(functor);
  if (!(flags.isLenient && own)) changeable(machine, functor, module ?? database.main);
  if (own) database.remove(own);
}

export const database = contextual(
  ...iso(
    asserting("asserta", "first"),
    asserting("assertz", "last"),
    builtin(
      "retract(+Clause)",
      "Removes the first clause that unifies with Clause, and the next on backtracking.",
      [aClause],
      retract,
    ),
    builtin(
      "retractall(+Head)",
      "Removes every clause whose head unifies with Head.",
      [aHead],
      (machine, { head, module }) => {
        const home = module.visible(functorOf(head))?.module ?? module;
        for (const clause of new ClauseSearch(
          machine,
          madeDynamic(machine, functorOf(head), home),
          head,
          null,
        ))
          machine.world.database.erase(clause);
      },
    ),
    builtin("abolish(+Predicate)", "Removes a dynamic predicate altogether.", [anyTerm], abolish),
    builtin(
      "clause(+Head, ?Body)",
      "Head :- Body is a clause of the program. The body of a fact is true.",
      [aHead, optional(aCallable)],
      (machine, head, body) => searchFor(machine, head, body).offer(false),
    ),
    builtin(
      "current_predicate(?Name/?Arity)",
      "The program defines this predicate.",
      [anyTerm],
      currentPredicate,
    ),
  ),
  asserting("assert", "last"),
  assertingWithReference("asserta", "first"),
  assertingWithReference("assertz", "last"),
  assertingWithReference("assert", "last"),
  builtin(
    "clause(?Head, ?Body, ?Reference)",
    "Like clause/2, and Reference stands for the clause.",
    [anyTerm, optional(aCallable), anyTerm],
    clauseWithReference,
  ),
  builtin("abolish(+Name, +Arity)", "An older form of abolish/1.", [bound, bound], (machine, name, arity) =>
    abolish(machine, Struct.of(SLASH, [name, arity])),
  ),
);
