// Do-loops, after Joachim Schimpf. A round is one reduction. It leaves the loop's body in Goal, and behind that the
// same loop with its iterators moved on.

import { call } from "../core/machine/calling.ts";
import { Goal, subgoalTerm } from "../core/machine/goal.ts";
import type { Machine } from "../core/machine/machine.ts";
import { callSite, type CallSite, type Loop } from "../core/program/body.ts";
import { instantiate } from "../core/program/template.ts";
import { domainError } from "../core/terms/errors.ts";
import { conjunctionOf, unchain } from "../core/terms/list.ts";
import { compareNumbers } from "../core/terms/order.ts";
import { AND, CONS, NIL } from "../core/terms/symbols.ts";
import { deref, Struct, Var, type Term } from "../core/terms/term.ts";
import { evaluate } from "./arithmetic/evaluate.ts";
import { add, subtract } from "./arithmetic/numbers.ts";
import { aCompound, anyTerm, bound } from "./checks.ts";
import { builtin } from "./declare.ts";

interface Iterator {
  /** The loop is over if these pairs unify, for all its iterators. */
  readonly ends: Term[][] | null;
  /** Otherwise these are unified, to give the round its values. Null if the iterator has run out. */
  readonly gives: Term[][] | null;
  /** Its arguments in the next round. */
  readonly next: Term[];
}

/** `outer` is the iterator as it stands in Goal, and `local` the same with the variables of this round. */
function iteratorOf(outer: Term, local: Term, rounds: number, { world }: Machine): Iterator {
  if (!(bound(outer) instanceof Struct && local instanceof Struct)) throw domainError("iterator", outer);
  const { functor, args } = outer as Struct;
  const own = local.args;
  switch (functor.name === "param" ? "param" : String(functor)) {
    case "foreach/2": {
      const tail = new Var();
      return {
        ends: [[args[1], NIL]],
        gives: [[args[1], Struct.of(CONS, [own[0], tail])]],
        next: [args[0], tail],
      };
    }
    case "fromto/4":
      return { ends: [[args[0], args[3]]], gives: [[own[1], args[0]]], next: args.with(0, own[2]) };
    case "for/3":
    case "for/4": {
      const [from, to, step = 1] = args.slice(1).map((arg) => evaluate(arg, world));
      if (compareNumbers(step, 0) === 0) throw domainError("not_zero", step);
      const isOver = compareNumbers(from, to) === compareNumbers(step, 0);
      return {
        ends: isOver ? [] : null,
        gives: isOver ? null : [[own[0], from]],
        next: [args[0], add(from, step), to, step].slice(0, args.length),
      };
    }
    case "count/3": {
      const from = evaluate(args[1], world);
      return {
        ends: [[args[2], subtract(from, 1)]],
        gives: [[own[0], from]],
        next: args.with(1, add(from, 1)),
      };
    }
    case "foreacharg/2":
    case "foreacharg/3": {
      const argument = aCompound(deref(args[1])).args.at(rounds);
      const index = own.slice(2).map((variable) => [variable, rounds + 1]);
      return argument === undefined
        ? { ends: [], gives: null, next: args }
        : { ends: null, gives: [[own[0], argument], ...index], next: args };
    }
    case "param":
      return { ends: [], gives: own.map((variable, i) => [variable, args[i]]), next: args };
    default:
      throw domainError("iterator", outer);
  }
}

function conjuncts(term: Term): Term[] {
  const { items, tail } = unchain(term, AND);
  return [...items, tail];
}

function round(machine: Machine, iterators: Term, body: Term): boolean | void {
  const site = machine.goal.site as CallSite;
  const loop = site.loop as Loop;
  const frame = machine.step.rename(loop.slotNames);
  const [outers, locals] = [conjuncts(iterators), conjuncts(instantiate(loop.iterators, frame))];
  outers.forEach(bound);
  // Iterators that the text leaves to a variable are known only now.
  if (locals.some((local) => local instanceof Var)) return call(machine, subgoalTerm(machine.goal));

  const states = outers.map((outer, i) => iteratorOf(outer, locals[i], loop.rounds, machine));
  const unifyAll = (pairs: Term[][] | null) => pairs?.every(([a, b]) => machine.unify(a, b)) ?? false;
  const end = () => states.every(({ ends }) => unifyAll(ends));
  if (machine.trail.tentatively(end)) return end();
  if (!states.every(({ gives }) => unifyAll(gives))) return false;

  const movedOn = conjunctionOf(states.map(({ next }, i) => Struct.of((outers[i] as Struct).functor, next)));
  // Spelled out, because spreading them takes most of the time of a round.
  const { origin, parsed, functor, args } = site;
  const later = {
    whole: loop.whole,
    iterators: loop.iterators,
    body: loop.body,
    slotNames: loop.slotNames,
    rounds: loop.rounds + 1,
  };
  const again = new Goal(
    callSite(functor, args, origin, parsed, later),
    [movedOn, body],
    0,
    machine.step.rest,
  );
  machine.step.continueWith(again);
  machine.step.insert(loop.body, frame);
}

export const loops = [
  builtin(
    "do(+Iterators, :Body)",
    "Proves Body once for each round of foreach, foreacharg, for, count and fromto. Its variables are new in each round, except those in param.",
    [bound, anyTerm],
    round,
  ).with({ isReduction: true }),
];
