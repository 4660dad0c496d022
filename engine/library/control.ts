import { offer } from "../core/machine/alternative.ts";
import { bodyFor, call, callBody, extended } from "../core/machine/calling.ts";
import { callCatching } from "../core/machine/exceptions.ts";
import type { Machine } from "../core/machine/machine.ts";
import { Thrown } from "../core/terms/errors.ts";
import { AND, CALL, IF, NOT, OR, TRUE } from "../core/terms/symbols.ts";
import { isCallable, Struct, type Callable, type Term } from "../core/terms/term.ts";
import { aCallable, anyTerm, bound } from "./checks.ts";
import { builtin, iso } from "./declare.ts";
import type { Body, NotSite } from "../core/program/body.ts";

function callN(count: number) {
  const names = Array.from({ length: count }, (_, i) => `?A${i + 1}`);
  const behaviour = (machine: Machine, closure: Callable, ...extra: Term[]) =>
    call(machine, extended(closure, extra, machine));
  const help = "Adds the other arguments to Goal, and proves the result.";
  return builtin<[Callable, ...Term[]]>(
    `call(:Goal, ${names.join(", ")})`,
    help,
    [aCallable, ...names.map(() => anyTerm)],
    behaviour,
  );
}

function* forever(): Generator<null> {
  for (;;) yield null;
}

const not = (goal: Term) => Struct.of(NOT, [goal]);

/** `\+ Goal`, for a built-in that is defined by it. */
export function negation(goal: Term, argument: number, machine: Machine): NotSite {
  const condition = bodyFor(isCallable(goal) ? goal : Struct.of(CALL, [goal]), argument, machine.goal);
  const { origin, parsed } = condition[0];
  return { kind: "not", origin, parsed, mark: 0, whole: not(goal), visits: 0, condition, isImplied: true };
}

/** An if-then, or an if-then-else, with nothing in its branches. */
function callOnce(machine: Machine, goal: Callable, otherwise: Body | null): void {
  const condition = bodyFor(goal, 0, machine.goal);
  const arrow = Struct.of(IF, [goal, TRUE]);
  const whole = otherwise ? Struct.of(OR, [arrow, TRUE]) : arrow;
  const { origin, parsed } = condition[0];
  callBody(machine, [
    { kind: "if", origin, parsed, mark: 0, whole, visits: 0, arrow, condition, then: [], otherwise },
  ]);
}

function forAll(machine: Machine, condition: Callable, action: Term): void {
  const counterexample = negation(action, 1, machine);
  const whole = not(Struct.of(AND, [condition, not(action)]));
  callBody(machine, [
    { ...counterexample, whole, condition: [...bodyFor(condition, 0, machine.goal), counterexample] },
  ]);
}

export const control = [
  ...iso(
    builtin("true", "Succeeds.", [], () => true).with({ isTest: true }),
    builtin("fail", "Fails.", [], () => false),
    builtin("false", "Fails.", [], () => false),
    builtin(
      "!",
      "Commits to all choices made since the parent goal was selected.",
      [],
      ({ choicePoints, goal }) => choicePoints.cutTo(goal.cutBarrier),
    ),
    builtin("call(:Goal)", "Proves Goal. A cut inside it is local.", [anyTerm], (machine, goal) =>
      call(machine, goal),
    ),
    ...[1, 2, 3, 4, 5, 6, 7].map(callN),
    builtin("once(:Goal)", "Proves Goal, and keeps only its first solution.", [aCallable], (machine, goal) =>
      callOnce(machine, goal, null),
    ),
    builtin("repeat", "Succeeds again each time that backtracking reaches it.", [], (machine) =>
      offer(machine, forever(), () => true),
    ),
    builtin(
      "catch(:Goal, ?Catcher, :Recovery)",
      "Proves Goal. If that throws a ball that unifies with Catcher, proves Recovery instead.",
      [anyTerm, anyTerm, anyTerm],
      (machine, goal, _catcher, _recovery) => callCatching(machine, goal),
    ),
    builtin(
      "throw(+Ball)",
      "Gives up all goals as far as the nearest catch/3 that accepts Ball.",
      [bound],
      (_, ball) => {
        throw new Thrown(ball);
      },
    ),
  ),
  ...[8, 9, 10].map(callN),
  builtin("otherwise", "Succeeds.", [], () => true).with({ isTest: true }),
  builtin(
    "not(:Goal)",
    "Succeeds if Goal has no solution; an old name for \\+.",
    [aCallable],
    (machine, goal) => callBody(machine, [negation(goal, 0, machine)]),
  ),
  builtin(
    "ignore(:Goal)",
    "Proves Goal once, and succeeds even if that fails.",
    [aCallable],
    (machine, goal) => callOnce(machine, goal, []),
  ),
  builtin(
    "forall(:Condition, :Action)",
    "Succeeds if Action holds for every solution of Condition.",
    [aCallable, anyTerm],
    forAll,
  ),
];
