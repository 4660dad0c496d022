// Domains as programs write them.

import type { DialectFlags } from "../../core/machine/world.ts";
import { domainError, instantiationError } from "../../core/terms/errors.ts";
import { listOf, unchain } from "../../core/terms/list.ts";
import { AND, CONS, CURLY } from "../../core/terms/symbols.ts";
import { atom, deref, functor, isInteger, match, Struct, Var, type Term } from "../../core/terms/term.ts";
import { isCyclic } from "../../core/terms/walk.ts";
import { aList, bound } from "../checks.ts";
import type { Bound } from "./bounds.ts";
import { Domain } from "./domain.ts";

const [RANGE, UNION, MEET] = ["..", "\\/", "/\\"].map((name) => functor(name, 2));
const COMPLEMENT = functor("\\", 1);
const [INF, SUP] = [atom("inf"), atom("sup")];

export const termOfBound = (value: Bound): Term =>
  value === Infinity ? SUP : value === -Infinity ? INF : value;

export function boundOf(given: Term, whole: Term): Bound {
  const term = bound(deref(given));
  if (isInteger(term)) return term;
  if (term !== INF && term !== SUP) throw domainError("clpfd_domain", whole);
  return term === INF ? -Infinity : Infinity;
}

export function aDomain(whole: Term): Domain {
  if (whole instanceof Struct && whole.functor === RANGE)
    return Domain.range(boundOf(whole.first, whole), boundOf(whole.second, whole));
  if (isCyclic(whole)) throw domainError("clpfd_domain", whole);
  const values: Domain[] = [];
  // A functor stands for what to do with the values of so many parts.
  const pending: (Term | [Struct["functor"], number])[] = [whole];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (Array.isArray(next)) {
      const parts = values.splice(-next[1]);
      values.push(
        next[0] === UNION
          ? Domain.union(parts)
          : next[0] === MEET
            ? parts[0].intersect(parts[1])
            : parts[0].complement(),
      );
      continue;
    }
    const term = deref(next);
    const kind = term instanceof Struct ? term.functor : null;
    if (term instanceof Var) throw instantiationError();
    if (isInteger(term)) values.push(Domain.range(term, term));
    else if (kind === RANGE) values.push(aDomain(term));
    else if (term === CURLY.atom) values.push(Domain.EMPTY);
    else if (kind === CURLY || kind === UNION) {
      const parts = kind === CURLY ? elementsOf((term as Struct).first) : operandsOf(term);
      pending.push([UNION, parts.length]);
      for (const part of parts) pending.push(part);
    } else if (kind === MEET || kind === COMPLEMENT)
      pending.push([kind, kind.arity], ...(term as Struct).args);
    else throw domainError("clpfd_domain", whole);
  }
  return values[0];
}

function elementsOf(term: Term): Term[] {
  const { items, tail } = unchain(term, AND);
  return [...items, tail];
}

/** A union groups to the left. */
function operandsOf(union: Term): Term[] {
  const operands: Term[] = [];
  let left = union;
  for (let parts = match(left, UNION); parts; parts = match((left = deref(parts[0])), UNION))
    operands.push(parts[1]);
  return [left, ...operands];
}

function runsOf(domain: Domain): [Term, Term][] {
  const bounds = domain.ranges().map(termOfBound);
  return Array.from({ length: bounds.length / 2 }, (_, i) => [bounds[2 * i], bounds[2 * i + 1]]);
}

export function termOfDomain(domain: Domain, { isSicstus }: DialectFlags): Term {
  const runs = runsOf(domain);
  const parts = runs.map(([low, high]) =>
    low !== high || (!isSicstus && runs.length === 1)
      ? Struct.of(RANGE, [low, high])
      : isSicstus
        ? Struct.of(CURLY, [low])
        : low,
  );
  return parts.length === 0
    ? Struct.of(RANGE, [1, 0])
    : parts.reduce((left, right) => Struct.of(UNION, [left, right]));
}

/** SICStus's FD set is a list of `[Low|High]`. */
export const termOfSet = (domain: Domain): Term => listOf(runsOf(domain).map((run) => Struct.of(CONS, run)));

export function aSet(term: Term): Domain {
  return Domain.union(
    aList(term).map((run) => {
      const [low, high] = match(bound(run), CONS) ?? [run, run];
      return Domain.range(boundOf(low, term), boundOf(high, term));
    }),
  );
}
