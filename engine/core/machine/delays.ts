// Delayed goals wait on variables, and wake by being put at the front of Goal.

import { BYTES, charge } from "../terms/heap.ts";
import { deref, Var, type Delay, type Term } from "../terms/term.ts";
import { unify } from "../terms/unify.ts";
import { someSubterm, variablesOf } from "../terms/walk.ts";
import type { Machine } from "./machine.ts";
import { copySmallTerm, copyTerm } from "../terms/copy.ts";
import { PASSED_IN, putFirst } from "./calling.ts";

export function delayOn(variables: Iterable<Var>, delay: Delay, { trail, world }: Machine): void {
  world.hasDelays = true;
  for (const variable of variables) {
    const delays = (variable.delays ??= []);
    delays.push(delay);
    trail.onUndo(() => delays.pop());
    charge(BYTES.delay);
  }
}

/** Returns how many goals it has put into Goal. The first to wake comes first. */
export function wakeDelays(machine: Machine): number {
  const { trail } = machine;
  const due: Delay[] = [];
  for (const variable of trail.woken.splice(0)) {
    for (const delay of variable.delays ?? []) {
      if (delay.isDone) continue;
      delay.isDone = true;
      trail.onUndo(() => (delay.isDone = false));
      due.push(delay);
    }
  }
  const puts = (delay: Delay) => {
    const before = machine.step.rest;
    if (delay.wake) delay.wake();
    else putFirst(machine, delay.goal, PASSED_IN);
    return machine.step.rest !== before;
  };
  return due.reverse().filter(puts).length;
}

/** The goals that still wait on the variables of these terms, or on the variables of such goals. */
export function pendingGoals(terms: readonly Term[]): Term[] {
  const variables = new Set<Var>();
  const collect = (term: Term) => {
    if (term instanceof Var && term.delays !== null) variables.add(term);
    return false;
  };
  someSubterm(terms, collect);
  const pending = new Set<Delay>();
  for (const variable of variables) {
    for (const delay of variable.delays ?? []) {
      if (delay.isDone || pending.has(delay) || !delay.isOpen()) continue;
      pending.add(delay);
      someSubterm([delay.goal], collect);
    }
  }
  return Array.from(pending, ({ goal }) => goal);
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

/** A copy whose variables wait as the original's do. Binding any of them has the copied goal look again. */
export function copyWithDelays(term: Term): Term {
  const small = copySmallTerm(term);
  if (small !== null) return small;
  const renaming = new Map<Var, Term>();
  const copy = copyTerm(term, renaming);
  const waiting = [...renaming.keys()].filter(({ delays }) => delays !== null);
  for (const original of waiting.length > 0 ? pendingGoals(waiting) : []) {
    const goal = copyTerm(original, renaming);
    const delay = { goal, isDone: false, isOpen: () => true };
    // Not trailed, since the copy outlives backtracking.
    for (const variable of variablesOf([goal])) (variable.delays ??= []).push(delay);
    charge(BYTES.delay);
  }
  return copy;
}
