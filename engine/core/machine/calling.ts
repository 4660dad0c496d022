// How a built-in puts a term into Goal.

import { bodyOf, toGoal, type Body, type Origin } from "../program/body.ts";
import type { Module } from "../program/module.ts";
import { impliedModule, isQualified, qualified, stripped } from "../program/qualifiers.ts";
import { Slot } from "../program/template.ts";
import { instantiationError, typeError } from "../terms/errors.ts";
import {
  deref,
  isCallable,
  Var,
  withArguments,
  type Callable,
  type Struct,
  type Term,
} from "../terms/term.ts";
import { prependMark, type Goal, type ScopeEnd } from "./goal.ts";
import type { Machine } from "./machine.ts";

export const PASSED_IN: Origin = { text: "program", owner: null };

/**
 * Makes `goal` the next thing to prove. A cut in it is local.
 * @param argument which argument of `caller` the goal came from, so that the editor can point at its text
 */
export function call(machine: Machine, goal: Term, argument = 0, caller: Goal = machine.goal): void {
  callBody(machine, bodyFor(goal, argument, caller));
}

export function bodyFor(given: Term, argument: number, { site }: Goal, inModule?: Module): Body {
  const implied = impliedModule(deref(given));
  const goal = implied ? (deref(given) as Struct).second : given;
  if (deref(goal) instanceof Var) throw instantiationError();
  const module = implied ?? inModule;
  // A goal that the library was given in a variable, or with a module, is the program's, with the program's definitions.
  const isPassedIn =
    site.origin.text === "library" &&
    (module !== undefined || (site.kind === "call" && site.args[argument] instanceof Slot));
  const parsed = isPassedIn ? undefined : (site.parsed?.args?.[argument] ?? site.parsed);
  const origin = isPassedIn ? PASSED_IN : site.origin;
  return bodyOf(toGoal(goal), module ? { ...origin, module } : origin, parsed);
}

/** A closure with more arguments. Its qualifier stays on the outside. */
export function extended(closure: Callable, extra: readonly Term[], { world }: Machine): Term {
  if (!isQualified(closure) || extra.length === 0) return withArguments(closure, extra);
  const { term, module } = stripped(closure, world.database);
  if (!isCallable(term)) throw term instanceof Var ? instantiationError() : typeError("callable", term);
  return qualified(withArguments(term, extra), module);
}

export function callBody(machine: Machine, body: Body): void {
  machine.step.insert(body, [], machine.choicePoints.height);
}

export function putFirst(machine: Machine, goal: Term, origin: Origin): void {
  callBody(machine, bodyOf(toGoal(goal), origin));
}

/** Starts an inner search for `goal`, each solution of which reaches `end`. */
export function callWithin(machine: Machine, end: ScopeEnd, goal: Term, argument: number): void {
  machine.step.continueWith(prependMark(end, machine.step.rest));
  call(machine, goal, argument);
}
