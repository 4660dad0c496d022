// A variable can carry delayed goals and a program's own attributes. Binding it puts goals at the front of Goal.

import { BYTES, charge } from "../terms/heap.ts";
import { TRUE } from "../terms/symbols.ts";
import { deref, struct, Var, type Attributes, type Delay, type Resolve, type Term } from "../terms/term.ts";
import { unify } from "../terms/unify.ts";
import { someSubterm, variablesOf } from "../terms/walk.ts";
import type { Machine } from "./machine.ts";
import { copySmallTerm, copyTerm } from "../terms/copy.ts";
import { PASSED_IN, putFirst } from "./calling.ts";

const NONE: Attributes = { delays: null, values: [] };

function withDelay({ attributes }: Var, delay: Delay): Attributes {
  charge(BYTES.delay);
  return { values: (attributes ?? NONE).values, delays: { delay, older: attributes?.delays ?? null } };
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
  const { delays } = variable.attributes ?? NONE;
  world.hasDelays = true;
  charge(BYTES.delay);
  trail.setAttributes(variable, delays || values.length > 0 ? { delays, values } : null);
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

/** Returns how many goals it has put into Goal. The first to wake comes first. */
export function wakeGoals(machine: Machine): number {
  const { trail, choicePoints } = machine;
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
  return due.reverse().filter(puts).length;
}

/** Those in these terms, and in the attributes of those. */
export function attributedVariables(terms: readonly Term[]): Var[] {
  const variables = new Set<Var>();
  const collect = (term: Term) => {
    if (term instanceof Var && term.attributes !== null) variables.add(term);
    return false;
  };
  someSubterm(terms, collect);
  const seen = new Set<Delay>();
  for (const variable of variables) {
    const fresh = openDelaysOf(variable).filter((delay) => !seen.has(delay) && seen.add(delay));
    someSubterm([...fresh.map(({ goal }) => goal), ...valuesOf(variable).map(({ value }) => value)], collect);
  }
  return [...variables];
}

const openDelaysOf = ({ attributes }: Var) =>
  delaysIn(attributes).filter((delay) => delay.isOpen?.() ?? true);

/** The goals that still wait on the variables of these terms, or on the variables of such goals. */
export function pendingGoals(terms: readonly Term[]): Term[] {
  return Array.from(new Set(attributedVariables(terms).flatMap(openDelaysOf)), ({ goal }) => goal);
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
  for (const original of attributedVariables(attributed)) {
    const values = valuesOf(original).map(({ module, value }) => ({
      module,
      value: copyTerm(value, renaming),
    }));
    if (values.length > 0) (copyTerm(original, renaming) as Var).attributes = { delays: null, values };
    charge(values.length * BYTES.delay);
  }
  for (const original of pendingGoals(attributed)) {
    const delay = { goal: copyTerm(original, renaming), woken: new Var() };
    for (const variable of variablesOf([delay.goal])) variable.attributes = withDelay(variable, delay);
  }
  return copy;
}
