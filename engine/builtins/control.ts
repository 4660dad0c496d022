import { offer } from "../machine/alternative.ts";
import { call } from "../machine/calling.ts";
import { callCatching } from "../machine/exceptions.ts";
import type { Machine } from "../machine/machine.ts";
import { Thrown } from "../terms/errors.ts";
import { AND, CALL, IF, NOT, OR, TRUE } from "../terms/symbols.ts";
import { functorOf, Struct, withArguments, type Callable, type Term } from "../terms/term.ts";
import { aCallable, anyTerm, bound } from "./checks.ts";
import { builtin, iso } from "./declare.ts";

function callN(count: number) {
  const names = Array.from({ length: count }, (_, i) => `?A${i + 1}`);
  const behaviour = (machine: Machine, closure: Callable, ...extra: Term[]) =>
    call(machine, withArguments(closure, extra));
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

const not = (goal: Term) => new Struct(NOT, [goal]);
const onceThen = (goal: Callable) => new Struct(IF, [isolated(goal), TRUE]);

/** Wraps a goal that has to stay a goal of its own inside a larger one, so that an error names it alone. */
function isolated(goal: Callable): Callable {
  return [AND, OR, IF].includes(functorOf(goal)) ? new Struct(CALL, [goal]) : goal;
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
      call(machine, onceThen(goal)),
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
    (machine, goal) => call(machine, not(goal)),
  ),
  builtin(
    "ignore(:Goal)",
    "Proves Goal once, and succeeds even if that fails.",
    [aCallable],
    (machine, goal) => call(machine, new Struct(OR, [onceThen(goal), TRUE])),
  ),
  builtin(
    "forall(:Condition, :Action)",
    "Succeeds if Action holds for every solution of Condition.",
    [aCallable, anyTerm],
    (machine, condition, action) => call(machine, not(new Struct(AND, [condition, not(action)]))),
  ),
];
