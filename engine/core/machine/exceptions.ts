import { INTEGER_TOO_LONG, memoryError, PrologError, Thrown } from "../terms/errors.ts";
import { CALL, ERROR } from "../terms/symbols.ts";
import {
  atom,
  deref,
  functorOf,
  indicatorOf,
  isInteger,
  struct,
  Struct,
  Var,
  type Functor,
  type Term,
} from "../terms/term.ts";
import { call, callWithin, PASSED_IN, putFirst } from "./calling.ts";
import { copyWithAttributes } from "./attributes.ts";
import { prependMark, ScopeEnd, type Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { libraryError, sicstusError } from "./sicstus-errors.ts";

export interface Raised {
  readonly ball: Term;
  /** Null if nothing caught the ball. */
  readonly catcher: Catcher | null;
}

/**
 * The end of the goal of a `catch/3`. It catches for as long as it is in Goal, so not after that goal has exited.
 * Its guard on ChPSt makes the trail keep the bindings that a catch must undo.
 */
export class Catcher extends ScopeEnd {
  override readonly isSilent = true;

  apply({ choicePoints }: Machine): boolean {
    if (choicePoints.height === this.height + 1) choicePoints.pop();
    return true;
  }

  around(goal: Term): Term {
    return goal;
  }
}

export function callCatching(machine: Machine, goal: Term): void {
  const { choicePoints } = machine;
  const { rest } = machine.step;
  const catcher = new Catcher(machine.goal, choicePoints.height);
  choicePoints.push(machine.goal, null);
  callOrDefer(machine, goal, () => callWithin(machine, catcher, goal, 0), prependMark(catcher, rest));
}

/** If `goal` cannot be called, `call(Goal)` goes before `rest`, to raise the error from the right side of the catcher. */
function callOrDefer(machine: Machine, goal: Term, start: () => void, rest: Goal): void {
  try {
    start();
  } catch (thrown) {
    if (!(thrown instanceof PrologError)) throw thrown;
    machine.step.continueWith(rest);
    putFirst(machine, Struct.of(CALL, [goal]), PASSED_IN);
  }
}

/** A variable with a domain takes only an integer, and here no error can be raised about that. */
function fitsConstraints(pattern: Term, ball: Term, machine: Machine): boolean {
  const { trail } = machine;
  const isWrong = (bound: Var) =>
    bound.attributes?.constrained && !(isInteger(deref(bound)) || deref(bound) instanceof Var);
  return trail.tentatively(() => machine.unify(pattern, ball) && !trail.woken.some(isWrong));
}

/** Takes the machine back to the nearest catcher that accepts the ball, and puts its recovery first in Goal. */
export function unwind(machine: Machine, thrown: unknown): Raised {
  const ball = raisedBall(thrown, machine);
  const { choicePoints, trail, state, step } = machine;
  step.choose(null);
  for (let goal: Goal | null = machine.goal; goal; goal = goal.next) {
    const catcher = goal.site;
    if (!(catcher instanceof Catcher)) continue;
    const [, pattern, recovery] = catcher.opener.args;
    choicePoints.noteCut(catcher.height);
    state.restore(choicePoints.at(catcher.height));
    choicePoints.cutTo(catcher.height);
    // One ball is in the air already, so a cycle makes the catcher pass and raises no second error.
    const catches = () => fitsConstraints(pattern, ball, machine) && machine.unify(pattern, ball);
    if (!trail.withOccursCheck(trail.occursCheck !== false, catches)) continue;
    step.begin(goal.next as Goal);
    callOrDefer(machine, recovery, () => call(machine, recovery, 2), machine.step.rest);
    if (!machine.proceed()) continue;
    return { ball, catcher };
  }
  choicePoints.cutTo(0);
  return { ball, catcher: null };
}

function errorOf(thrown: unknown): PrologError {
  // The host throws this for a string, an array or an integer that is too long for it.
  if (thrown instanceof RangeError)
    return memoryError(thrown.message.includes("BigInt") ? INTEGER_TOO_LONG : "A value has grown too large.");
  if (thrown instanceof PrologError) return thrown;
  throw thrown;
}

/** The Prolog term for what a step threw. Anything that is a fault of the engine is thrown on. */
export function ballOf(thrown: unknown, culprit: Functor | null = null): Term {
  if (thrown instanceof Thrown) return thrown.ball;
  const { formal, advice } = errorOf(thrown);
  const context = struct(
    "context",
    culprit ? indicatorOf(culprit) : new Var(),
    advice ? atom(advice) : new Var(),
  );
  return Struct.of(ERROR, [formal, context]);
}

function raisedBall(thrown: unknown, machine: Machine): Term {
  const goal = machine.step.blamedGoal;
  const own = !machine.world.flags.isSicstus
    ? null
    : thrown instanceof Thrown
      ? libraryError(thrown.ball, machine)
      : sicstusError(errorOf(thrown), goal, machine);
  return own ?? copyWithAttributes(ballOf(thrown, goal && functorOf(goal)));
}
