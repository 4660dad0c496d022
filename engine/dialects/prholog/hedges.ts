// Hedges, and what becomes of a pattern once its variables have values.

import { memoryError, PrologError, typeError } from "../../core/terms/errors.ts";
import { charge, structBytes } from "../../core/terms/heap.ts";
import { unchain } from "../../core/terms/list.ts";
import {
  APPLICATION,
  argumentsIf,
  CONTEXT,
  filled,
  HEDGE,
  named,
  SEQUENCE,
} from "../../core/terms/patterns.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import {
  argumentsOf,
  atom,
  Atom,
  Float,
  functor,
  functorOf,
  isCallable,
  match,
  Struct,
  Var,
  type Resolve,
  type Term,
} from "../../core/terms/term.ts";
import { foldTerm } from "../../core/terms/walk.ts";

export const ATOM = functor("::", 2);
export const YIELDS = functor("==>", 2);
export const NEVER_YIELDS = functor("=\\=>", 2);
export const WHERE = functor("where", 2);
/** The test of a list of constraints. */
export const CHECK = new Atom("where").functor(1);
/** A Prolog goal that has sequences to splice or symbols to apply. */
export const SPLICED = new Atom("call").functor(1);
/** The elements of a Prolog list, as a hedge. */
export const ELEMENTS = new Atom("elements").functor(1);
/** The right side of a rule with a body, and the variable that keeps the caller's pattern until the body is done. */
export const DEFERRED = new Atom("deferred").functor(2);
/** A built-in strategy part-way through its work: its name and arguments, and what it remembers. */
export const UNDER_WAY = new Atom("under way").functor(2);

/** Each step copies the hedge that it works on, and so does each view of that step. */
const MAX_HEDGE = 2_000_000;

export const hedgeOf = (items: Term[]) => named(HEDGE, items);

export function spliced(terms: readonly Term[]): Term[] {
  // Ten times as quick as flatMap on a long hedge.
  const items: Term[] = [];
  for (const term of terms) for (const item of argumentsIf(term, HEDGE) ?? [term]) items.push(item);
  return items;
}

/** Symbols have no fixed arity, so a constant is its own symbol with no arguments. */
export function partsOf(term: Term): [symbol: Term, args: Term[]] {
  return isCallable(term) ? [functorOf(term).atom, argumentsOf(term)] : [term, []];
}

/** One level of a pattern whose arguments have been dealt with. */
function applied({ functor }: Struct, args: Term[]): Term {
  const [first, ...others] = args;
  if (functor === SEQUENCE) return first instanceof Var ? Struct.of(functor, args) : first;
  if (functor === CONTEXT) return first instanceof Var ? Struct.of(functor, args) : filled(first, args[1]);
  if (functor === ELEMENTS) return first instanceof Var ? first : hedgeOf(unchain(first).items);
  if (functor.atom !== APPLICATION) return named(functor.atom, spliced(args));
  const rest = spliced(others);
  if (first instanceof Atom) return named(first, rest);
  return first instanceof Var || rest.length > 0 ? named(APPLICATION, [first, ...rest]) : first;
}

/** A sample of the compounds that are built and ground. Without it, each step would walk all of a term that grows. */
const finished = new WeakSet<Struct>();
const SAMPLED = 8;

/** @param isOpen it is a Prolog goal, so it may keep unbound variables */
export function built(pattern: Term, resolve: Resolve, isOpen = false): Term {
  // A constant stands in for each such compound, to keep the walk out of it.
  const standIns = new Map<Term, Term>();
  const look = (given: Term) => {
    const term = resolve(given);
    if (!(term instanceof Struct && finished.has(term))) return term;
    const standIn = new Float(0);
    standIns.set(standIn, term);
    return standIn;
  };
  const leaf = (term: Term) => {
    if (term instanceof Float) return standIns.get(term) ?? term;
    if (isOpen || !(term instanceof Var)) return term;
    throw new PrologError(
      atom("instantiation_error"),
      "A hedge is built from a variable that a Prolog goal has left unbound.",
    );
  };
  const combine = (term: Struct, args: Term[]) => {
    const value = applied(term, args);
    const [symbol, parts] = partsOf(value);
    if (symbol === APPLICATION) throw typeError("atom", parts[0]);
    if (
      value instanceof Struct &&
      value.functor === term.functor &&
      parts.every((part, i) => part === term.args[i])
    )
      return term;
    if (parts.length > MAX_HEDGE) throw memoryError("The hedge would have more than two million terms.");
    charge(structBytes(parts.length));
    return value;
  };
  let compounds = 0;
  const sampling = (term: Struct, args: Term[]) => {
    const value = combine(term, args);
    if (++compounds % SAMPLED === 0 && !isOpen && value instanceof Struct) finished.add(value);
    return value;
  };
  const value = foldTerm<Term>(pattern, leaf, sampling, look);
  if (value === undefined) throw typeError("acyclic_term", pattern);
  return value;
}

export function shown(term: Struct, resolve: Resolve): Term {
  const { functor, args } = term;
  const inner = (given: Term) => {
    const part = resolve(given);
    return part instanceof Struct ? shown(part, resolve) : part;
  };
  if (functor === SPLICED || functor === DEFERRED || functor === UNDER_WAY) return inner(args[0]);
  // Their arguments are hedges, which keep their brackets.
  if (functor === YIELDS || functor === NEVER_YIELDS || functor.name === "in") return term;
  if (functor === ELEMENTS) return hedgeOf(elementsOf(args[0], resolve));
  const isPattern = functor === SEQUENCE || functor === CONTEXT || functor.atom === APPLICATION;
  const isRun = (arg: Term) => [SEQUENCE, ELEMENTS].some((kind) => match(resolve(arg), kind));
  if (!isPattern && !args.some(isRun)) return term;
  const value = applied(
    term,
    args.map((arg) => (isRun(arg) ? inner(arg) : resolve(arg))),
  );
  return functor === CONTEXT && value === resolve(args[1]) ? inner(value) : value;
}

function elementsOf(list: Term, resolve: Resolve): Term[] {
  const items: Term[] = [];
  let rest = resolve(list);
  for (let cell = match(rest, CONS); cell; cell = match((rest = resolve(cell[1])), CONS)) items.push(cell[0]);
  return rest === NIL ? items : [rest];
}
