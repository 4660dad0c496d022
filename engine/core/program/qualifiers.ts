// `Module:Term`, as a program writes it and as a call adds it to the arguments of a meta-predicate.

import type { Parsed } from "../syntax/parsed.ts";
import { instantiationError, typeError } from "../terms/errors.ts";
import { BYTES, charge } from "../terms/heap.ts";
import { COLON, RULE } from "../terms/symbols.ts";
import { Atom, deref, isStruct, Struct, Var, type Term } from "../terms/term.ts";
import type { Origin } from "./body.ts";
import type { Database } from "./database.ts";
import type { Module } from "./module.ts";
import type { Predicate } from "./predicate.ts";

/** The qualifiers that nobody has written. Views leave them out, and calling through one takes no step. */
const implied = new WeakMap<Struct, Module>();
/** Ends the walk over a cyclic term. */
const MOST_QUALIFIERS = 1000;

export function isQualified(term: Term): term is Struct {
  return isStruct(term) && term.functor === COLON;
}

export function impliedModule(term: Term): Module | undefined {
  return isQualified(term) ? implied.get(term) : undefined;
}

/** A term that has a qualifier keeps its own. */
export function qualified(term: Term, module: Module): Term {
  if (isQualified(deref(term))) return term;
  const whole = new Struct(COLON, module.name, term, 0);
  implied.set(whole, module);
  charge(BYTES.delay);
  return whole;
}

/** For a term that is to be used later, in the module of this origin. */
export function inContextOf({ module }: Origin, term: Term, { main }: Database): Term {
  return module && module !== main ? qualified(term, module) : term;
}

/** The innermost qualifier counts. */
export function stripped(
  given: Term,
  database: Database,
  module = database.main,
): { term: Term; module: Module } {
  let term = deref(given);
  for (let count = 0; isQualified(term) && count < MOST_QUALIFIERS; count++) {
    const name = deref(term.first);
    if (!(name instanceof Atom)) throw name instanceof Var ? instantiationError() : typeError("module", name);
    module = database.moduleNamed(name);
    term = deref(term.second);
  }
  return { term, module };
}

/** The library's own calls go to the main module, so it needs telling only of another. */
export function takesContext(
  { meta, inLibrary }: Predicate,
  { module }: Origin,
  { main }: Database,
): boolean {
  return meta !== null && (!inLibrary || (module ?? main) !== main);
}

/** The arguments as the clauses of a predicate get them. */
export function argumentsFor(
  predicate: Predicate | null,
  origin: Origin,
  args: Term[],
  database: Database,
): Term[] {
  if (!predicate?.meta || !takesContext(predicate, origin, database)) return args;
  const { places } = predicate.meta;
  return args.map((arg, i) => (places.includes(i) ? qualified(arg, origin.module ?? database.main) : arg));
}

export interface Placed {
  readonly parsed: Parsed;
  /** The module of its predicate, and that of its body. */
  readonly home: Module;
  readonly context: Module;
}

/** A clause without the qualifiers of its whole and of its head. */
export function placed(whole: Parsed, database: Database, module: Module): Placed {
  const strip = (given: Parsed, from: Module) => {
    const { term, module } = stripped(given.term, database, from);
    let parsed = given;
    while (parsed.args && parsed.term !== term && isQualified(parsed.term)) parsed = parsed.args[1];
    return { parsed: { ...parsed, term }, module };
  };
  const { parsed, module: context } = isQualified(deref(whole.term))
    ? strip(whole, module)
    : { parsed: whole, module };
  const rule = deref(parsed.term);
  if (!isStruct(rule) || rule.functor !== RULE || !isQualified(deref(rule.first)))
    return { parsed, home: context, context };
  const head = strip(parsed.args?.[0] ?? { ...parsed, term: rule.first }, context);
  const term = Struct.of(RULE, [head.parsed.term, rule.second]);
  return {
    parsed: { ...parsed, term, args: parsed.args && [head.parsed, parsed.args[1]] },
    home: head.module,
    context,
  };
}
