// What a program says about its predicates.

import { call } from "../core/machine/calling.ts";
import type { Machine } from "../core/machine/machine.ts";
import type { Module } from "../core/program/module.ts";
import type { Predicate } from "../core/program/predicate.ts";
import { isQualified, stripped } from "../core/program/qualifiers.ts";
import { domainError } from "../core/terms/errors.ts";
import { unchain } from "../core/terms/list.ts";
import { AND, CONS, IF, NIL, NOT, OR, SLASH } from "../core/terms/symbols.ts";
import {
  argumentsOf,
  atom,
  Atom,
  deref,
  functor,
  functorOf,
  match,
  struct,
  Struct,
  type Callable,
  type Functor,
  type Term,
} from "../core/terms/term.ts";
import { aCallable, aList, anAtom, anIndicator, anyTerm, bound } from "./checks.ts";
import { builtin, contextual } from "./declare.ts";

const NONTERMINAL = functor("//", 2);
const AS = functor("as", 2);
const MAIN = atom("main");
const isDefined = (arity: number) => struct("current_predicate", SLASH.of([MAIN, arity]));
/** SWI-Prolog's own main/0 calls main/1 with the command's arguments. */
const SCRIPT = OR.of([
  IF.of([AND.of([NOT.of([isDefined(0)]), isDefined(1)]), struct("main", NIL)]),
  MAIN,
]) as Callable;

export function aPredicateOrNonterminal(term: Term): Functor {
  const parts = match(term, NONTERMINAL);
  if (!parts) return anIndicator(term);
  const { atom, arity } = anIndicator(SLASH.of(parts));
  return atom.functor(arity + 2);
}

interface Item {
  readonly term: Term;
  /** The one that it is meant for. */
  readonly module: Module;
  /** SWI's, after `as`. */
  readonly options: readonly Term[];
}

/** One item, a list of them, or several with commas between. */
export function someItems(given: Term, { world: { database } }: Machine): Item[] {
  const found: Item[] = [];
  const pending: Item[] = [{ term: given, module: database.main, options: [] }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { term, module } = stripped(next.term, database, next.module);
    const [name, arity] = match(term, SLASH) ?? match(term, NONTERMINAL) ?? [0];
    const { items, tail } = unchain(term, AND);
    const [subject, own] = match(term, AS) ?? [];
    const options = own === undefined ? next.options : conjuncts(own);
    const parts =
      items.length > 0
        ? [...items, tail]
        : term === NIL || match(term, CONS)
          ? aList(term)
          : subject !== undefined && [subject];
    const qualifier = deref(name);
    if (parts) pending.push(...parts.toReversed().map((part) => ({ term: part, module, options })));
    else if (!isQualified(qualifier)) found.push({ term, module, options });
    else
      found.push({
        term: (term as Struct).functor.of([qualifier.second, arity]),
        module: stripped(qualifier, database).module,
        options,
      });
  }
  return found;
}

function conjuncts(term: Term): Term[] {
  const { items, tail } = unchain(term, AND);
  return [...items, tail].map(deref);
}

function property(name: string, help: string, set: (predicate: Predicate) => void) {
  return builtin(`${name}(+Predicates)`, help, [someItems], ({ world }, items) => {
    const functors = items.map(({ term }) => aPredicateOrNonterminal(term));
    items.forEach(({ module }, i) => set(world.database.define(functors[i], module)));
  });
}

/** For a declaration that is written as a head. */
function headed(usage: string, help: string, set: (predicate: Predicate, head: Callable) => void) {
  return builtin(usage, help, [someItems], ({ world: { database } }, items) => {
    for (const { term, module } of items) {
      const predicate = database.define(functorOf(aCallable(term)), module);
      set(predicate, aCallable(term));
      database.onRedefine?.(predicate.functor);
    }
  });
}

function placesIn(head: Callable, accepts: (argument: Term) => boolean): number[] {
  return argumentsOf(head).flatMap((argument, i) => (accepts(bound(deref(argument))) ? [i] : []));
}

const isGoalMode = (mode: Term) =>
  typeof mode === "number" || (mode instanceof Atom && [":", "^", "//"].includes(mode.name));

function ignored(usage: string) {
  return builtin(usage, "Accepted, and changes nothing.", [anyTerm], (_machine, _term) => true);
}

function initialize({ world, goal: { site } }: Machine, goal: Callable): void {
  const { from, to, args } = site.parsed?.args?.[0] ?? site.parsed ?? { from: 0, to: 0 };
  world.loading.initializations.push({
    goal: { term: goal, from, to, args },
    module: site.origin.module ?? world.database.main,
  });
}

export const declarations = [
  ...contextual(
    property(
      "dynamic",
      "The predicates may change while the program runs, and fail while they have no clauses.",
      (predicate) => (predicate.isDynamic = true),
    ),
    property(
      "thread_local",
      "The same as dynamic/1, since there is one thread.",
      (predicate) => (predicate.isDynamic = true),
    ),
    property(
      "discontiguous",
      "The clauses of the predicates need not stand together.",
      (predicate) => (predicate.isDiscontiguous = true),
    ),
    property(
      "multifile",
      "The clauses of the predicates may come from several files.",
      (predicate) => (predicate.isMultifile = true),
    ),
    headed(
      "meta_predicate(+Heads)",
      "The arguments that are marked with a digit, :, ^ or // are goals, and get the module of their caller.",
      (predicate, head) => (predicate.meta = { head, places: placesIn(head, isGoalMode) }),
    ),
    headed(
      "block(+Heads)",
      "A call waits while all the arguments that one of Heads marks with - are unbound.",
      (predicate, head) => {
        const places = placesIn(head, (mode) => anAtom(mode).name === "-");
        if (places.length === 0) throw domainError("block_specification", head);
        predicate.blocks = [...(predicate.blocks ?? []), places];
      },
    ),
  ),
  ...[
    "mode(+Modes)",
    "public(+Predicates)",
    "volatile(+Predicates)",
    "module_transparent(+Predicates)",
    "det(+Predicates)",
    "style_check(+Style)",
    "no_style_check(+Style)",
    "encoding(+Name)",
  ].map(ignored),
  builtin("initialization(:Goal)", "Runs Goal once its file is loaded.", [aCallable], initialize),
  builtin(
    "initialization(:Goal, +When)",
    "Like initialization/1, but runs Goal at once if When is now. For main, a program that has only main/1 gets main([]).",
    [aCallable, anAtom],
    (machine, goal, when) =>
      when.name === "now"
        ? call(machine, goal)
        : initialize(machine, goal === MAIN && when === MAIN ? SCRIPT : goal),
  ),
];
