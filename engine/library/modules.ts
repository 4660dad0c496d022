// Modules, and the files that they and other clauses come from.

import { bodyFor, call, callBody } from "../core/machine/calling.ts";
import type { Machine } from "../core/machine/machine.ts";
import { LoadWanted } from "../core/machine/run-control.ts";
import type { Module } from "../core/program/module.ts";
import { inContextOf, qualified, stripped } from "../core/program/qualifiers.ts";
import { noSuchFile } from "../core/program/sources.ts";
import { existenceError } from "../core/terms/errors.ts";
import { conjunctionOf } from "../core/terms/list.ts";
import { CONS, NIL } from "../core/terms/symbols.ts";
import {
  atom,
  Atom,
  deref,
  functor,
  match,
  Str,
  struct,
  Struct,
  type Functor,
  type Term,
} from "../core/terms/term.ts";
import { whyNoLibrary } from "./absent.ts";
import { aList, anAtom, anyTerm, bound } from "./checks.ts";
import { aPredicateOrNonterminal } from "./declarations.ts";
import { builtin, contextual } from "./declare.ts";
import { textOfTerm } from "./io/term-text.ts";
import { PRESENT_LIBRARIES } from "./library-names.ts";

const LIBRARY = functor("library", 1);
const OP = functor("op", 3);
const EXCEPT = functor("except", 1);
const AS = functor("as", 2);

function declareModule(machine: Machine, name: Atom, exports: Term[]): void {
  const { database, loading, loadedFiles } = machine.world;
  if (loading.file === "") database.nameMain(name);
  const module = (loading.module = database.moduleNamed(name));
  // A course's own lists.pl is not the library of that name.
  module.isLibrary = false;
  loadedFiles.set(loading.file, module);
  for (const each of exports) if (!match(each, OP)) module.exports.add(aPredicateOrNonterminal(each));
  if (loading.file === "")
    for (const each of module.exports) database.import(database.moduleNamed(atom("user")), module, each);
  for (const declaration of exports.filter((each) => match(each, OP)).reverse()) call(machine, declaration);
}

/** What an import list takes from a module, by the names that it gives them. */
function selected({ exports }: Module, list: Term | undefined): [own: Functor, as: Functor][] {
  const [excepted] = (list === undefined ? null : match(list, EXCEPT)) ?? [];
  const items =
    list === undefined || list === atom("all")
      ? null
      : aList(deref(excepted ?? list)).filter((item) => !match(item, OP));
  const named = (items ?? []).map((item): [Functor, Functor] => {
    const [indicator, name] = match(item, AS)?.map(deref) ?? [item];
    const own = aPredicateOrNonterminal(indicator);
    return [own, name === undefined ? own : anAtom(name).functor(own.arity)];
  });
  if (items && excepted === undefined) return named;
  const others = [...exports].filter((each) => !named.some(([own]) => own === each));
  return [
    ...named.filter(([own, as]) => own !== as),
    ...others.map((each): [Functor, Functor] => [each, each]),
  ];
}

/** `again` loads it even if it has been loaded, and `include` as a part of the text that names it. */
type Mode = "again" | "once" | "include" | "reexport";

function pathOf(term: Term, { world }: Machine): string {
  if (term instanceof Atom) return term.name;
  return term instanceof Str ? term.text : textOfTerm(bound(term), world, { room: 200 });
}

export function load(machine: Machine, given: Term, mode: Mode, imports?: Term): void {
  const { world } = machine;
  const { term, module: into } = stripped(given, world.database);
  const isCodes = match(term, CONS) && aList(term).every((code) => typeof code === "number");
  if (!isCodes && (term === NIL || match(term, CONS))) {
    const name = { again: "consult", once: "ensure_loaded", include: "include", reexport: "reexport" }[mode];
    const each = (file: Term) => struct(name, into === world.database.main ? file : qualified(file, into));
    return call(machine, conjunctionOf(aList(term).map(each)));
  }
  const [library] = match(bound(term), LIBRARY)?.map(deref) ?? [];
  const path = isCodes
    ? String.fromCodePoint(...(aList(term) as number[]))
    : pathOf(library ?? term, machine);
  if (library !== undefined && PRESENT_LIBRARIES.has(path)) return world.system.use(path, world);
  const file = world.sources.find(path, true, world.loading.file);
  if (!file)
    throw existenceError("source_sink", term, library === undefined ? whyNoFile(path) : whyNoLibrary(path));
  // To consult the program itself is a habit from a top level, and it is loaded already.
  const isProgram = file.text === world.sources.program;
  const isWanted = mode === "again" || mode === "include" || !world.loadedFiles.has(file.name);
  if (world.justLoaded !== file.name && isWanted && !isProgram && !world.beingLoaded.has(file.name))
    throw new LoadWanted(file, into, mode === "include");
  world.justLoaded = null;
  const module = world.loadedFiles.get(isProgram ? "" : file.name);
  for (const [own, as] of module ? selected(module, imports) : []) {
    world.database.import(into, module as Module, own, as);
    if (mode === "reexport") into.exports.add(as);
  }
}

function whyNoFile(path: string): string {
  return path === "user"
    ? "Clauses cannot be typed at a prompt here. Put them in the program."
    : noSuchFile(path);
}

function loading(name: string, help: string, mode: Mode) {
  return builtin(`${name}(+Files)`, help, [bound], (machine, files) => load(machine, files, mode));
}

function importing(name: string, help: string, mode: Mode) {
  return builtin(`${name}(+File, +Imports)`, help, [bound, bound], (machine, file, imports) =>
    load(machine, file, mode, imports),
  );
}

const ONCE_HELP =
  "Loads each file unless it has been loaded, and imports what it exports. A file may be library(Name).";

export const modules = [
  builtin(
    "module(+Name, +Exports)",
    "Puts the clauses that follow in a module, of which others see only Exports.",
    [anAtom, aList],
    declareModule,
  ),
  builtin(":(+Module, :Goal)", "Proves Goal in Module.", [anAtom, anyTerm], (machine, name, goal) =>
    callBody(machine, bodyFor(goal, 1, machine.goal, machine.world.database.moduleNamed(name))),
  ),
  ...contextual(
    loading("use_module", ONCE_HELP, "once"),
    importing(
      "use_module",
      "Like use_module/1, for a list of Name/Arity and Name/Arity as Other, or for except(List).",
      "once",
    ),
  ),
  builtin(
    ".(+File, +Files)",
    "A list as a goal consults its files.",
    [bound, anyTerm],
    (machine, file, files) =>
      load(
        machine,
        inContextOf(machine.goal.site.origin, Struct.of(CONS, [file, files]), machine.world.database),
        "again",
      ),
  ),
];

/** Another file may use any library, so the words of these make a run load them all. */
export const fileLoading = contextual(
  loading("consult", "Loads each file. If it has been loaded before, its old clauses go.", "again"),
  ...["reconsult", "compile"].map((name) => loading(name, "The same as consult/1.", "again")),
  loading("ensure_loaded", ONCE_HELP, "once"),
  loading("load_files", "The same as consult/1.", "again"),
  builtin(
    "load_files(+Files, +Options)",
    "Like ensure_loaded/1. The options are passed over.",
    [bound, aList],
    (machine, files, _options) => load(machine, files, "once"),
  ),
  loading("include", "Reads the text of a file as if it stood here.", "include"),
  loading("reexport", "Like use_module/1, and exports what it imports.", "reexport"),
  importing("reexport", "Like use_module/2, and exports what it imports.", "reexport"),
  builtin("export(+Predicate)", "Adds to what the module exports.", [bound], ({ world }, given) => {
    const { term, module } = stripped(given, world.database);
    module.exports.add(aPredicateOrNonterminal(term));
  }),
);
