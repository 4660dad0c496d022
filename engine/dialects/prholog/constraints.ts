// Regular constraints. An expression is run over all the places that it may start from at once.

import { domainError } from "../../core/terms/errors.ts";
import { compareTerms } from "../../core/terms/order.ts";
import {
  APPLICATION,
  argumentsIf,
  CONTEXT,
  filled,
  HEDGE,
  HOLE,
  positionsIn,
  SEQUENCE,
  wayToHole,
} from "../../core/terms/patterns.ts";
import {
  argumentsOf,
  Atom,
  deref,
  match,
  sameConstant,
  Struct,
  Var,
  type Callable,
  type Term,
} from "../../core/terms/term.ts";
import { partsOf } from "./hedges.ts";

type Places = ReadonlySet<number>;
type Walk = (expression: Term, from: Places) => Places;

/** Concatenation, union and repetition, whose names start with `letter`. Null for any other expression. */
function combined(letter: "s" | "c", expression: Term, from: Places, walk: Walk): Places | null {
  const [symbol, parts] = partsOf(expression);
  const name = symbol instanceof Atom && parts.length > 0 ? symbol.name : "";
  if (name === `${letter}conc`) return parts.reduce((places, part) => walk(part, places), from);
  if (name === `${letter}or`) return new Set(parts.flatMap((part) => [...walk(part, from)]));
  if (name !== `${letter}star`) return null;
  if (parts.length > 1) throw domainError("regular_expression", expression);
  const reached = new Set(from);
  for (const place of reached) for (const next of walk(parts[0], new Set([place]))) reached.add(next);
  return reached;
}

export function isHedgeIn(expressions: readonly Term[], items: readonly Term[]): boolean {
  const stepping = (from: Places, count: number, fits: (place: number) => boolean) =>
    new Set(
      [...from].filter((place) => place + count <= items.length && fits(place)).map((place) => place + count),
    );

  const walk: Walk = (expression, from) => {
    const run = match(expression, SEQUENCE)?.map(deref)[0];
    if (run instanceof Var) {
      const first = [...from].reduce((least, place) => Math.min(least, place), items.length + 1);
      return new Set(Array.from({ length: items.length + 1 - first }, (_, i) => first + i));
    }
    if (run !== undefined) {
      const wanted = argumentsOf(run as Callable);
      return stepping(from, wanted.length, (place) =>
        wanted.every((item, i) => compareTerms(item, items[place + i]) === 0),
      );
    }
    return (
      argumentsIf(expression, HEDGE)?.reduce((places, part) => walk(part, places), from) ??
      combined("s", expression, from, walk) ??
      stepping(from, 1, (place) => isTermIn(expression, items[place]))
    );
  };
  return expressions
    .reduce<Places>((places, expression) => walk(expression, places), new Set([0]))
    .has(items.length);
}

function isTermIn(expression: Term, term: Term): boolean {
  if (expression instanceof Var)
    return deref(expression) instanceof Var || compareTerms(expression, term) === 0;
  const [wanted, parts] = partsOf(expression);
  const [symbol, args] = partsOf(term);
  if (wanted instanceof Atom && /^c(conc|or|star)$/.test(wanted.name) && wayToHole(term))
    return isContextIn(expression, term);
  if (match(expression, CONTEXT)) {
    const context = deref(parts[0]);
    if (!(context instanceof Var)) return isTermIn(filled(context, parts[1]), term);
    return [...positionsIn(term)].some(([subterm]) => isHedgeIn([parts[1]], [subterm]));
  }
  if (wanted !== APPLICATION) return sameConstant(wanted, symbol) && isHedgeIn(parts, args);
  return (
    (deref(parts[0]) instanceof Var || sameConstant(deref(parts[0]), symbol)) &&
    isHedgeIn(parts.slice(1), args)
  );
}

/** A place is a depth on the way to the hole. */
export function isContextIn(expression: Term, context: Term): boolean {
  const way = wayToHole(context) ?? [];
  const walk: Walk = (part, from) => {
    const ends = combined("c", part, from, walk);
    if (ends) return ends;
    const reached = new Set<number>();
    for (let end = 0; end <= way.length; end++) {
      let piece: Term = HOLE;
      for (let start = end; start >= 0; start--) {
        if (from.has(start) && isTermIn(part, piece)) reached.add(end);
        const step = way[start - 1];
        if (step) piece = Struct.of(step.compound.functor, step.compound.args.with(step.index, piece));
      }
    }
    return reached;
  };
  return walk(expression, new Set([0])).has(way.length);
}
