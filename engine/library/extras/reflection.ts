// What a program can find out about its predicates and its modules.

import { offerMatches } from "../../core/machine/alternative.ts";
import type { Machine } from "../../core/machine/machine.ts";
import type { Module } from "../../core/program/module.ts";
import { Predicate } from "../../core/program/predicate.ts";
import { inContextOf, isQualified } from "../../core/program/qualifiers.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { listOf } from "../../core/terms/list.ts";
import { COLON, TRUE } from "../../core/terms/symbols.ts";
import {
  atom,
  Atom,
  deref,
  freshVariables,
  functorOf,
  indicatorOf,
  match,
  struct,
  Struct,
  Var,
  type Functor,
  type Term,
} from "../../core/terms/term.ts";
import { EVALUABLES } from "../arithmetic/functions.ts";
import { MODULAR_POWER } from "../arithmetic/modular-power.ts";
import { aCallable, aList, anAtom, anyTerm, bound } from "../checks.ts";
import { modulesIn } from "../database.ts";
import { builtin, contextual } from "../declare.ts";
import { ownFlagsOf } from "../flags.ts";

const KEEP = atom("keep").functor(1);

const mostGeneral = (functor: Functor) => functor.of(freshVariables(functor.arity));

/** How many arguments a predicate of the system adds to the goal that it is given. */
function extraArguments({ name, arity }: Functor): Term {
  if (["call", "maplist", "foldl", "scanlist", "scanl", "cumlist"].includes(name)) return arity - 1;
  if (["bagof", "setof", "aggregate"].includes(name)) return atom("^");
  if (name === "phrase") return atom("//");
  if (["convlist", "map_list_to_pairs", "max_member", "min_member"].includes(name)) return 2;
  return name === "predsort"
    ? 3
    : Number(["include", "exclude", "partition", "some", "somechk"].includes(name));
}

function metaHeadOf(functor: Functor, usage = ""): Term[] {
  const modes = usage
    .split(/[(,]\s*/)
    .slice(1)
    .map(([mode]) => mode);
  const args = modes.map((mode) => (mode === ":" ? extraArguments(functor) : atom(mode)));
  return modes.includes(":") && args.length === functor.arity
    ? [struct("meta_predicate", functor.of(args))]
    : [];
}

function propertiesOf({ world }: Machine, functor: Functor, module: Module): Term[] {
  const procedure = world.procedure(functor, module);
  if (!(procedure instanceof Predicate) || procedure.inLibrary) {
    if (!procedure && !world.database.isReserved(functor)) return [];
    const usage = world.system.declarations.get(functor)?.usage;
    return [...["defined", "built_in", "static", "visible"].map(atom), ...metaHeadOf(functor, usage)];
  }
  const { isDynamic, isMultifile, isDiscontiguous, meta, module: home } = procedure;
  const flags = {
    defined: true,
    dynamic: isDynamic,
    static: !isDynamic,
    interpreted: true,
    visible: true,
    multifile: isMultifile,
    discontiguous: isDiscontiguous,
    exported: home.exports.has(procedure.functor),
    tabled: procedure.tabling !== null,
    ssu: procedure.lastResort !== null,
  };
  return [
    ...Object.entries(flags).flatMap(([name, holds]) => (holds ? [atom(name)] : [])),
    struct("number_of_clauses", procedure.size),
    struct("implementation_module", home.name),
    ...(home === module ? [] : [struct("imported_from", home.name)]),
    ...(meta?.head === undefined ? [] : [struct("meta_predicate", meta.head)]),
  ];
}

function predicateProperty(machine: Machine, given: Term, property: Term): boolean {
  const { name, modules, pattern } = modulesIn(given, machine);
  const { database } = machine.world;
  const found = (name instanceof Atom ? [database.moduleNamed(name)] : modules).flatMap((module) =>
    (pattern instanceof Var ? [...module.predicates.keys()] : [functorOf(aCallable(pattern))]).flatMap(
      (functor) =>
        propertiesOf(machine, functor, module).map((each) =>
          struct("found", module.name, mostGeneral(functor), each),
        ),
    ),
  );
  return offerMatches(machine, struct("found", name, pattern, property), found);
}

function currentPredicate(machine: Machine, name: Term, head: Term): boolean {
  const given = inContextOf(machine.goal.site.origin, head, machine.world.database);
  const { name: moduleName, modules, pattern } = modulesIn(given, machine);
  const found = modules.flatMap((module) =>
    [...module.predicates.keys(), ...module.imports.keys()].map((each) =>
      struct("found", module.name, each.atom, mostGeneral(each)),
    ),
  );
  return offerMatches(machine, struct("found", moduleName, name, pattern), found);
}

function stripModule(machine: Machine, given: Term, module: Term, plain: Term): boolean {
  let [name, term]: Term[] = [machine.world.database.main.name, given];
  for (let count = 0; isQualified(term) && deref(term.first) instanceof Atom && count < 1000; count++)
    [name, term] = [term.first, deref(term.second)];
  return machine.unify(Struct.of(COLON, [module, plain]), Struct.of(COLON, [name, term]));
}

export const reflection = [
  builtin(
    "create_prolog_flag(+Flag, +Value, +Options)",
    "Makes a flag of the program's own. With keep(true), one that exists keeps its value.",
    [anAtom, bound, aList],
    ({ world }, name, value, options) => {
      const keeps = options.some((option) => deref(match(option, KEEP)?.[0] ?? 0) === TRUE);
      if (!keeps || !ownFlagsOf(world).has(name)) ownFlagsOf(world).set(name, copyTerm(value));
    },
  ),
  builtin(
    "current_arithmetic_function(?Head)",
    "is/2 can evaluate terms of this form.",
    [anyTerm],
    (machine, head) => offerMatches(machine, head, [...EVALUABLES.keys(), MODULAR_POWER].map(mostGeneral)),
  ),
  builtin(
    "current_predicate(?Name, ?Head)",
    "The program defines a predicate with this name and this most general head.",
    [anyTerm, anyTerm],
    currentPredicate,
  ),
  ...contextual(
    builtin(
      "predicate_property(?Head, ?Property)",
      "The predicate is defined, built_in, static, dynamic, multifile or exported, or has number_of_clauses(N), imported_from(Module) or meta_predicate(Head).",
      [anyTerm, anyTerm],
      predicateProperty,
    ),
    builtin(
      "strip_module(?Term, ?Module, ?Plain)",
      "Plain is Term without its qualifiers. Module is the innermost of them, or else the caller's.",
      [anyTerm, anyTerm, anyTerm],
      stripModule,
    ),
  ),
  builtin("context_module(-Module)", "Module is that of the caller.", [anyTerm], (machine, module) =>
    machine.unify(module, (machine.goal.site.origin.module ?? machine.world.database.main).name),
  ),
  builtin("current_module(?Module)", "The program has this module.", [anyTerm], (machine, module) =>
    offerMatches(machine, module, [...machine.world.database.modules.keys()]),
  ),
  builtin(
    "module_property(?Module, ?Property)",
    "Gives exports(List) of a module of the program.",
    [anyTerm, anyTerm],
    (machine, name, property) =>
      offerMatches(
        machine,
        struct("has", name, property),
        Array.from(machine.world.database.modules, ([each, { exports }]) =>
          struct("has", each, struct("exports", listOf([...exports].map(indicatorOf)))),
        ),
      ),
  ),
  builtin(
    "prolog_load_context(+Key, ?Value)",
    "Gives the module, file, source or directory that is being loaded.",
    [anyTerm, anyTerm],
    (machine, key, value) => {
      const { module, file } = machine.world.loading;
      const known = {
        module: module.name,
        file: atom(file),
        source: atom(file),
        directory: atom(file.replace(/\/?[^/]*$/, "") || "."),
      };
      return offerMatches(
        machine,
        struct("is", key, value),
        Object.entries(known).map(([name, term]) => struct("is", atom(name), term)),
      );
    },
  ),
];
