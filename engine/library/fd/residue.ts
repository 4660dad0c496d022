// What still holds of the variables that have no value, as goals.

import type { RetainedSize } from "../../core/machine/alternative.ts";
import type { World } from "../../core/machine/world.ts";
import { copyTerm } from "../../core/terms/copy.ts";
import { BYTES, charge } from "../../core/terms/heap.ts";
import { struct, type Constrained, type Term, type Var } from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import { Domain } from "./domain.ts";
import { termOfDomain } from "./domain-terms.ts";
import type { Solver } from "./solver.ts";
import { Variable, type Propagator } from "./store.ts";

function withAliases(variable: Variable): Variable[] {
  const all = [variable];
  for (const { aliases } of all) for (const alias of aliases) all.push(alias);
  return all;
}

export function propagatorsOn(variable: Variable): Propagator[] {
  return withAliases(variable)
    .flatMap(({ propagators }) => propagators)
    .filter(({ isWaiting, constraint }) => isWaiting && constraint !== null)
    .sort((a, b) => a.born - b.born);
}

/** As the program posted them. */
export function constraintsOn(variable: Variable): Term[] {
  const { copied } = variable;
  const goals = propagatorsOn(variable).map(({ constraint }) => constraint?.goal as Term);
  return [...new Set(copied && !copied.isPosted ? copied.goals : goals)];
}

export function goalsOn(variable: Variable, { flags }: World): { domain: Term | null; constraints: Term[] } {
  const constraints = constraintsOn(variable);
  const isImplied = variable.domain === Domain.ALL && constraints.length > 0;
  const domain = struct("in", variable.term as Term, termOfDomain(variable.domain, flags));
  return { domain: isImplied ? null : domain, constraints };
}

/** The copies get their domains now, and the other constraints when they are next used. None of it is trailed. */
export function copyConstraints(originals: readonly Var[], renaming: Map<Var, Term>, solver: Solver): void {
  const goals = new Set(
    originals.flatMap(({ attributes }) => constraintsOn(attributes?.constrained as Variable)),
  );
  const copied = { goals: Array.from(goals, (goal) => copyTerm(goal, renaming)), isPosted: false };
  const involved = new Set(variablesOf(copied.goals));
  for (const original of originals) {
    const copy = copyTerm(original, renaming) as Var;
    const constrained = new Variable(solver, (original.attributes?.constrained as Variable).domain, copy);
    if (involved.has(copy)) constrained.copied = copied;
    copy.attributes = { delays: null, values: [], ...copy.attributes, constrained };
  }
  charge(originals.length * 2 * BYTES.delay);
}

/** For the heap scan, of all that hangs together with the variable and is not in `seen`. */
export function retainedBy(first: Constrained, seen: Set<object>): RetainedSize {
  const terms: Term[] = [];
  const pending = [first as Variable];
  let bytes = 0;
  for (let variable = pending.pop(); variable; variable = pending.pop()) {
    if (seen.has(variable)) continue;
    seen.add(variable);
    const { domain, propagators, copied } = variable;
    bytes += 2 * BYTES.delay + domain.bytes;
    terms.push(domain.min, domain.max);
    if (copied && !seen.has(copied) && seen.add(copied)) for (const goal of copied.goals) terms.push(goal);
    for (const propagator of propagators) {
      if (seen.has(propagator)) continue;
      seen.add(propagator);
      bytes += BYTES.delay + propagator.variables.length * BYTES.listCell;
      terms.push(propagator.constraint?.goal ?? 0);
      for (const other of propagator.variables) pending.push(other);
    }
  }
  return { bytes, terms };
}
