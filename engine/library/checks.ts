import {
  domainError,
  instantiationError,
  memoryError,
  representationError,
  typeError,
} from "../core/terms/errors.ts";
import { fits } from "../core/terms/heap.ts";
import { unchain } from "../core/terms/list.ts";
import { NIL, PAIR, SLASH } from "../core/terms/symbols.ts";
import { Atom, deref, isCallable, isInteger, isNumeric, match, Struct, Var } from "../core/terms/term.ts";
import type { Callable, Functor, Integer, Numeric, Term } from "../core/terms/term.ts";
import type { Check } from "./declare.ts";

export const MAX_ARITY = 10_000_000;

export function anyTerm(term: Term): Term {
  return term;
}

export function bound(term: Term): Exclude<Term, Var> {
  if (term instanceof Var) throw instantiationError();
  return term;
}

function ofType<T extends Term>(type: string, test: (term: Term) => term is T): (term: Term) => T {
  return (term) => {
    if (!test(bound(term))) throw typeError(type, term);
    return term as T;
  };
}

export const anAtom = ofType("atom", (term) => term instanceof Atom);
export const aCompound = ofType("compound", (term) => term instanceof Struct);
export const anInteger = ofType<Integer>("integer", isInteger);
export const aNumber = ofType<Numeric>("number", isNumeric);
export const aCallable = ofType<Callable>("callable", isCallable);

export function aNatural(term: Term): Integer {
  const count = anInteger(term);
  if (count < 0) throw domainError("not_less_than_zero", term);
  return count;
}

/** Lets an unbound variable through. */
export function optional<T>(check: Check<T>): Check<T | Var> {
  return (term, machine) => (term instanceof Var ? term : check(term, machine));
}

/** Checks the argument, but passes it on as the term that it is. */
export function checked(check: Check<unknown>): Check<Term> {
  return (term, machine) => {
    check(term, machine);
    return term;
  };
}

/** The elements of a list, dereferenced. */
export function aList(term: Term): Term[] {
  const { items, tail } = unchain(term);
  if (bound(tail) !== NIL) throw typeError("list", term);
  return items;
}

export function aListOf<T>(check: Check<T>): Check<T[]> {
  return (term, machine) => aList(term).map((item) => check(item, machine));
}

/** For an argument that receives a list. */
export function aPartialList(term: Term): Term {
  if (term instanceof Var) return term;
  const { tail } = unchain(term);
  if (tail !== NIL && !(tail instanceof Var)) throw typeError("list", term);
  return term;
}

export function aPair(term: Term): Struct {
  if (!match(bound(term), PAIR)) throw typeError("pair", term);
  return term as Struct;
}

export function oneOf<const Name extends string>(
  domain: string,
  names: readonly Name[],
): (term: Term) => Name {
  return (term) => {
    const name = anAtom(term).name as Name;
    if (!names.includes(name)) throw domainError(domain, term);
    return name;
  };
}

export function anArity(term: Term): number {
  const arity = aNatural(term);
  if (arity > MAX_ARITY) throw representationError("max_arity");
  return Number(arity);
}

export function anIndicator(term: Term): Functor {
  const parts = match(bound(term), SLASH);
  if (!parts) throw typeError("predicate_indicator", term);
  const [name, arity] = parts.map((part) => bound(deref(part)));
  return anAtom(name).functor(anArity(arity));
}

/** Refuses to start on something that memory could not hold. */
export function needRoom(bytes: number, what: string): void {
  if (!fits(bytes)) throw memoryError(`${what} would not fit in memory.`);
}
