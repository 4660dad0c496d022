// Errors as SICStus has them: the second argument of error/2 repeats the first, with the goal and the argument at fault.

import { PrologError } from "../terms/errors.ts";
import { ERROR, SLASH } from "../terms/symbols.ts";
import {
  argumentsOf,
  atom,
  deref,
  freshVariables,
  functorOf,
  isCallable,
  match,
  struct,
  Struct,
  Var,
} from "../terms/term.ts";
import type { Callable, Term } from "../terms/term.ts";
import { isGround, someSubterm } from "../terms/walk.ts";
import { copyWithAttributes } from "./attributes.ts";
import { Builtin } from "./builtin.ts";
import type { Machine } from "./machine.ts";

/** Most of these terms have no place for a message, so it goes beside the ball. */
const advices = new WeakMap<object, string>();

export const adviceOn = (ball: Term) => (ball instanceof Struct ? advices.get(ball) : undefined);

/** Counted from 1. It is 0 if the error is about no one argument. */
function argumentAtFault(formal: Callable, goal: Callable, machine: Machine): number {
  const builtin = machine.world.system.procedures.get(functorOf(goal));
  if (!(builtin instanceof Builtin)) return 0;
  const args = argumentsOf(goal).map(deref);
  const checks = (builtin.traits.parts?.checks ?? []) as ((term: Term, machine: Machine) => unknown)[];
  const isRefused = (i: number) => {
    try {
      return (checks.at(i)?.(args[i], machine), false);
    } catch (thrown) {
      return thrown instanceof PrologError;
    }
  };
  const modes = builtin.declaration.usage.match(/(?<=[(,] ?)[-+?:](?=\w)/g) ?? [];
  const isInput = (i: number) => modes[i] === "+" || modes[i] === ":";
  const culprit = deref(argumentsOf(formal).at(-1) ?? formal);
  const [name] = match(culprit, SLASH) ?? [];
  const isCulprit = (part: Term) => part === culprit || (isCallable(part) && functorOf(part).atom === name);
  const tests: ((i: number) => boolean)[] =
    functorOf(formal).name === "instantiation_error"
      ? [(i) => isInput(i) && !isGround(args[i]), (i) => !isGround(args[i])]
      : [
          (i) => args[i] === culprit,
          (i) => someSubterm([args[i]], isCulprit),
          (i) => isInput(i) && args[i] instanceof Struct,
        ];
  for (const test of [isRefused, ...tests]) {
    const index = args.findIndex((_, i) => test(i));
    if (index >= 0) return index + 1;
  }
  return 0;
}

function detailOf(formal: Callable, goal: Term, place: () => number, message: Term): Term | null {
  const { name } = functorOf(formal);
  const args = argumentsOf(formal);
  switch (String(functorOf(formal))) {
    case "instantiation_error/0":
    case "uninstantiation_error/1":
    case "type_error/2":
    case "domain_error/2":
    case "representation_error/1":
      return struct(name, goal, place(), ...args);
    case "evaluation_error/1":
      return struct(name, goal, place(), args[0], 0);
    case "existence_error/2":
      return struct(name, goal, deref(args[0]) === atom("procedure") ? 0 : place(), ...args, message);
    case "permission_error/3":
      return struct(name, goal, ...args, message);
    case "resource_error/1":
      return struct(name, goal, args[0]);
    case "syntax_error/1":
      return struct(name, goal, 0, args[0], atom("[]"), 0);
    default:
      return null;
  }
}

/** A copy, ready to be thrown. Null if SICStus has no such class of error. */
export function sicstusError(
  { formal, advice }: PrologError,
  goal: Callable | null,
  machine: Machine,
): Term | null {
  if (!isCallable(formal)) return null;
  // To copy the goal's arguments might take more memory than is left.
  const isVast = goal !== null && functorOf(formal).name === "resource_error";
  const named = isVast ? functorOf(goal).of(freshVariables(functorOf(goal).arity)) : (goal ?? 0);
  const place = () => (goal ? argumentAtFault(formal, goal, machine) : 0);
  const detail = detailOf(formal, named, place, advice ? atom(advice) : 0);
  if (detail === null) return null;
  const ball = copyWithAttributes(Struct.of(ERROR, [formal, detail])) as Struct;
  if (advice) advices.set(ball, advice);
  return ball;
}

/** For what a library predicate throws. Its own arguments are gone by then, so the goal has variables for them. */
export function libraryError(ball: Term, machine: Machine): Term | null {
  const { text, owner } = machine.goal.site.origin;
  const [formal, context] = match(deref(ball), ERROR)?.map(deref) ?? [];
  if (text !== "library" || !owner || !(context instanceof Var)) return null;
  // type_error/2 and its kin throw for a caller that is no longer known.
  const goal = owner.name.endsWith("_error") ? null : owner.of(freshVariables(owner.arity));
  return sicstusError(new PrologError(formal), goal, machine);
}
