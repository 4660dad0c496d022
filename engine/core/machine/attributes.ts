// A variable can carry delayed goals and a program's own attributes. Binding it puts goals at the front of Goal.

import { BYTES, charge } from "../terms/heap.ts";
import { TRUE } from "../terms/symbols.ts";
import {
  deref,
  struct,
  Var,
  type Attributes,
  type Constrained,
  type Delay,
  type Resolve,
  type Term,
} from "../terms/term.ts";
import { unify } from "../terms/unify.ts";
import { someSubterm, variablesOf } from "../terms/walk.ts";
import type { RetainedSize } from "./alternative.ts";
import type { Machine } from "./machine.ts";
import { copySmallTerm, copyTerm } from "../terms/copy.ts";
import { PASSED_IN, putFirst } from "./calling.ts";

const NONE: Attributes = { delays: null, values: [], constrained: null };

/** What the machine needs of a constraint solver. */
export interface ConstraintSolver {
  /** Deals with the constrained variables that the step has bound. Returns false if a constraint cannot hold. */
  wake(machine: Machine): boolean;
  /** If that has been too much work for one step, puts a goal for the rest first. */
  putRest(machine: Machine): void;
  goalsOn(variable: Constrained): { readonly domain: Term | null; readonly constraints: readonly Term[] };
  /** Gives the copies of these variables the same constraints. */
  copy(variables: readonly Var[], renaming: Map<Var, Term>): void;
  retainedBy(variable: Constrained, seen: Set<object>): RetainedSize;
}

export const solverOf = ({ solver }: Constrained) => solver as ConstraintSolver;

function constraintsOn({ attributes }: Var) {
  const constrained = attributes?.constrained;
  return constrained ? solverOf(constrained).goalsOn(constrained) : { domain: null, constraints: [] };
}

function withDelay({ attributes }: Var, delay: Delay): Attributes {
  charge(BYTES.delay);
  return { ...(attributes ?? NONE), delays: { delay, older: attributes?.delays ?? null } };
}

export function delayOn(
  variables: Iterable<Var>,
  given: Omit<Delay, "woken">,
  { trail, world }: Machine,
): void {
  const delay = { ...given, woken: new Var() };
  world.hasDelays = true;
  for (const variable of variables) trail.setAttributes(variable, withDelay(variable, delay));
}

export function setValues(variable: Var, values: Attributes["values"], { trail, world }: Machine): void {
  const { delays, constrained } = variable.attributes ?? NONE;
  world.hasDelays = true;
  charge(BYTES.delay);
  trail.setAttributes(
    variable,
    delays || constrained || values.length > 0 ? { delays, values, constrained } : null,
  );
}

export const valuesOf = (variable: Var): Attributes["values"] => (variable.attributes ?? NONE).values;

/** Those that have not woken, the oldest first. */
export function delaysIn(attributes: Attributes | null, resolve: Resolve = deref): Delay[] {
  const delays: Delay[] = [];
  for (let each = attributes?.delays; each; each = each.older)
    if (resolve(each.delay.woken) instanceof Var) delays.push(each.delay);
  return delays.reverse();
}

/** The calls of `attr_unify_hook/2` for a variable that has been bound. */
function hooksOf(variable: Var, machine: Machine): (() => void)[] {
  const [values, other] = [valuesOf(variable), deref(variable)];
  // The older name stays, so it may be the attributed variable that was bound to a plain one. That then takes its place.
  if (values.length > 0 && other instanceof Var && valuesOf(other).length === 0) {
    setValues(other, values, machine);
    return [];
  }
  return values.map(({ module, value }) => () => {
    const origin = { ...PASSED_IN, module: machine.world.database.moduleNamed(module) };
    putFirst(machine, struct("attr_unify_hook", value, other), origin);
  });
}

/** Returns how many goals it has put into Goal, or null if a constraint fails. The first to wake comes first. */
export function wakeGoals(machine: Machine): number | null {
  const { trail, choicePoints, world } = machine;
  machine.step.blame(null);
  if (world.solver?.wake(machine) === false) return null;
  const due = choicePoints.dueCleanups.splice(0).map((goal) => () => putFirst(machine, goal, PASSED_IN));
  for (const variable of trail.woken.splice(0)) {
    for (const delay of delaysIn(variable.attributes)) {
      trail.bind(delay.woken, TRUE);
      due.push(delay.wake ?? (() => putFirst(machine, delay.goal, PASSED_IN)));
    }
    due.push(...hooksOf(variable, machine));
  }
  const puts = (wake: () => void) => {
    const before = machine.step.rest;
    wake();
    return machine.step.rest !== before;
  };
  const count = due.reverse().filter(puts).length;
  world.solver?.putRest(machine);
  return count;
}

/** Those in these terms, and in the attributes of those. */
export function attributedVariables(terms: readonly Term[]): Var[] {
  const variables = new Set<Var>();
  const collect = (term: Term) => {
    if (term instanceof Var && term.attributes !== null) variables.add(term);
    return false;
  };
  someSubterm(terms, collect);
  const seen = new Set<Term>();
  for (const variable of variables) {
    const goals = [...delayedOn(variable), ...constraintsOn(variable).constraints];
    const fresh = goals.filter((goal) => !seen.has(goal) && seen.add(goal));
    someSubterm([...fresh, ...valuesOf(variable).map(({ value }) => value)], collect);
  }
  return [...variables];
}

const delayedOn = ({ attributes }: Var) =>
  delaysIn(attributes).flatMap(({ goal, isOpen }) => ((isOpen?.() ?? true) ? [goal] : []));

/** The goals that still wait on the variables of these terms, or on the variables of such goals. Domains come first. */
export function pendingGoals(terms: readonly Term[]): Term[] {
  const variables = attributedVariables(terms);
  const constraints = variables.map(constraintsOn);
  const others = variables.flatMap((variable, i) => [...delayedOn(variable), ...constraints[i].constraints]);
  return [...constraints.flatMap(({ domain }) => domain ?? []), ...new Set(others)];
}

/** The variables that unifying the terms would bind, and those that it would bind them to. Null if they do not unify. */
export function variablesToBind(a: Term, b: Term, { trail }: Machine): Set<Var> | null {
  return trail.tentatively(() => {
    const mark = trail.entries.length;
    if (!trail.withOccursCheck(trail.occursCheck === true, () => unify(a, b, trail))) return null;
    return new Set(
      (trail.entries.slice(mark) as Var[]).flatMap((variable) =>
        [variable, deref(variable)].filter((term) => term instanceof Var),
      ),
    );
  });
}

/** A copy whose variables have the attributes of the original's. Binding any of them has a copied goal look again. */
export function copyWithAttributes(term: Term): Term {
  const small = copySmallTerm(term);
  if (small !== null) return small;
  const renaming = new Map<Var, Term>();
  const copy = copyTerm(term, renaming);
  const attributed = [...renaming.keys()].filter(({ attributes }) => attributes !== null);
  if (attributed.length === 0) return copy;
  // None of this is trailed, since the copy outlives backtracking.
  const originals = attributedVariables(attributed);
  for (const original of originals) {
    const values = valuesOf(original).map(({ module, value }) => ({
      module,
      value: copyTerm(value, renaming),
    }));
    if (values.length > 0) (copyTerm(original, renaming) as Var).attributes = { ...NONE, values };
    charge(values.length * BYTES.delay);
  }
  for (const original of new Set(originals.flatMap(delayedOn))) {
    const delay = { goal: copyTerm(original, renaming), woken: new Var() };
    for (const variable of variablesOf([delay.goal])) variable.attributes = withDelay(variable, delay);
  }
  const constrained = originals.filter(({ attributes }) => attributes?.constrained);
  if (constrained.length > 0)
    solverOf(constrained[0].attributes?.constrained as Constrained).copy(constrained, renaming);
  return copy;
}
