// What a program says about itself.

import { call } from "../core/machine/calling.ts";
import type { Machine } from "../core/machine/machine.ts";
import type { Predicate } from "../core/program/predicate.ts";
import { existenceError } from "../core/terms/errors.ts";
import { unchain } from "../core/terms/list.ts";
import { AND, CONS, NIL } from "../core/terms/symbols.ts";
import { deref, functor, match, type Callable, type Functor, type Term } from "../core/terms/term.ts";
import { NO_FILES, whyNoLibrary } from "./absent.ts";
import { aCallable, aList, anAtom, anIndicator, anyTerm, bound } from "./checks.ts";
import { PRESENT_LIBRARIES } from "./library-names.ts";
import { builtin } from "./declare.ts";
import { textOfTerm } from "./io/term-text.ts";

const LIBRARY = functor("library", 1);
const OP = functor("op", 3);
const NONTERMINAL = functor("//", 2);

export function aPredicateOrNonterminal(term: Term): Functor {
  const parts = match(term, NONTERMINAL);
  if (!parts) return anIndicator(term);
  const { atom, arity } = anIndicator(functor("/", 2).of(parts));
  return atom.functor(arity + 2);
}

/** One indicator, a list of them, or several with commas between. */
function somePredicates(term: Term): Functor[] {
  const { items, tail } = unchain(term, AND);
  return [...items, tail]
    .flatMap((part) => (part === NIL || match(part, CONS) ? aList(part) : [part]))
    .map(aPredicateOrNonterminal);
}

function property(name: string, help: string, set: (predicate: Predicate) => void) {
  return builtin(`${name}(+Predicates)`, help, [somePredicates], ({ world }, functors) => {
    for (const each of functors) set(world.database.define(each));
  });
}

function ignored(usage: string) {
  return builtin(usage, "Accepted, and changes nothing.", [anyTerm], (_machine, _term) => true);
}

function useLibrary({ world }: Machine, source: Term): void {
  for (const each of match(source, CONS) ? aList(source) : [source]) {
    const [library] = match(bound(each), LIBRARY) ?? [];
    if (library === undefined) throw existenceError("source_sink", each, NO_FILES);
    const name = textOfTerm(library, world, { room: 60 });
    if (!PRESENT_LIBRARIES.has(name)) throw existenceError("source_sink", each, whyNoLibrary(name));
    world.libraries.add(name);
  }
}

function initialize({ world, goal: { site } }: Machine, goal: Callable): void {
  const { from, to, args } = site.parsed?.args?.[0] ?? site.parsed ?? { from: 0, to: 0 };
  world.initializations.push({ term: goal, from, to, args });
}

const LIBRARY_HELP = "Checks that Choicepoint has the library. Those that it has are always loaded.";

export const declarations = [
  property(
    "dynamic",
    "The predicates may change while the program runs, and fail while they have no clauses.",
    (predicate) => (predicate.isDynamic = true),
  ),
  property(
    "discontiguous",
    "The clauses of the predicates need not stand together.",
    (predicate) => (predicate.isDiscontiguous = true),
  ),
  property(
    "multifile",
    "The same as discontiguous/1, since there is only one file.",
    (predicate) => (predicate.isDiscontiguous = true),
  ),
  ...[
    "mode(+Modes)",
    "public(+Predicates)",
    "volatile(+Predicates)",
    "meta_predicate(+Heads)",
    "style_check(+Style)",
    "encoding(+Name)",
  ].map(ignored),
  builtin(
    "module(+Name, +Exports)",
    "Declares the operators among Exports. There are no modules, so it hides nothing.",
    [anAtom, aList],
    (machine, _name, exports) => {
      for (const declaration of exports.filter((each) => match(each, OP)).reverse())
        call(machine, declaration);
    },
  ),
  builtin(
    ":(+Module, :Goal)",
    "Proves Goal. There are no modules, so Module is ignored.",
    [anAtom, anyTerm],
    (machine, _module, goal) => call(machine, deref(goal), 1),
  ),
  builtin("use_module(+Library)", LIBRARY_HELP, [bound], useLibrary),
  builtin("use_module(+Library, +Imports)", LIBRARY_HELP, [bound, anyTerm], (machine, library, _imports) =>
    useLibrary(machine, library),
  ),
  builtin("ensure_loaded(+Library)", LIBRARY_HELP, [bound], useLibrary),
  builtin("include(+File)", "Says that files cannot be loaded.", [bound], useLibrary),
  builtin("initialization(:Goal)", "Runs Goal once the whole program is loaded.", [aCallable], initialize),
  builtin(
    "initialization(:Goal, +When)",
    "Like initialization/1.",
    [aCallable, anAtom],
    (machine, goal, _when) => initialize(machine, goal),
  ),
];
