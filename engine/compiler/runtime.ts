// What the generated code of one machine shares: its links to procedures, and its helpers.

import { evaluate } from "../builtins/arithmetic/evaluate.ts";
import { Builtin } from "../machine/builtin.ts";
import { Continuation, RESUME, type Point } from "../machine/continuation.ts";
import { wakeDelays } from "../machine/delays.ts";
import { Goal } from "../machine/goal.ts";
import type { Machine } from "../machine/machine.ts";
import type { Procedure, World } from "../machine/world.ts";
import type { CallSite } from "../program/body.ts";
import { Predicate } from "../program/predicate.ts";
import { compareNumbers, compareTerms } from "../terms/order.ts";
import {
  argumentsOf,
  deref,
  Float,
  functorOf,
  isCallable,
  Struct,
  Var,
  variableClock,
  type Functor,
  type Term,
} from "../terms/term.ts";
import { unify } from "../terms/unify.ts";
import { BodyPoint } from "./body.ts";
import { isCompilable, type Operation } from "./flow.ts";
import { compilePredicate } from "./predicate.ts";
import { Table } from "./table.ts";

/** Takes the arguments, the Goal that follows, and null. Returns the Goal to go on with, or null to backtrack. */
export type Code = (...values: (Term | Goal | null)[]) => Goal | null;

interface Entry {
  readonly code: Code;
  call(args: Term[], next: Goal): Goal | null;
}

const MAX_CLAUSES = 24;
const MAX_BYTES = 30_000;

function spreading(call: Entry["call"]): Code {
  return (...values) => {
    values.pop();
    const next = values.pop() as Goal;
    return call(values as Term[], next);
  };
}

export class Runtime {
  /** Generated code takes one from `fuel` for each inference, and returns when it is out. That also bounds the host's stack. */
  readonly state = {
    fuel: 0,
    bytes: 0,
    /** The inferences that are still to be taken from it, should the operation in hand raise an error. */
    owed: 0,
  };
  readonly world: World;
  /** What the generated code can name. */
  readonly names: Record<string, unknown>;
  private readonly entries = new Map<Predicate, Entry>();
  private readonly unlinkers = new Map<Functor, (() => void)[]>();
  private readonly points = new WeakMap<Operation, Map<string, Point>>();

  /** @param account adds the fuel that has been used to the machine's counts */
  constructor(
    readonly machine: Machine,
    private readonly account: () => void,
  ) {
    const { trail, choicePoints, world } = machine;
    this.world = world;
    this.names = {
      ...{
        R: this,
        S: this.state,
        M: machine,
        W: world,
        T: trail,
        TE: trail.entries,
        woken: trail.woken,
        C: choicePoints,
        E: choicePoints.entries,
      },
      ...{
        Var,
        Struct,
        Float,
        Continuation,
        RESUME,
        NONE: [],
        variableClock,
        unify,
        evaluate,
        compareNumbers,
        compareTerms,
      },
    };
    world.database.onRedefine = (functor) => {
      for (const predicate of this.entries.keys())
        if (predicate.functor === functor) this.entries.delete(predicate);
      for (const unlink of this.unlinkers.get(functor)?.splice(0) ?? []) unlink();
    };
  }

  pointFor(flow: Operation, slots: number[]): Point {
    const points = this.points.get(flow) ?? new Map<string, Point>();
    this.points.set(flow, points);
    if (!points.has(slots.join())) points.set(slots.join(), new BodyPoint(flow, slots, this));
    return points.get(slots.join()) as Point;
  }

  /** A call finds its procedure when it is first made, and again if that is redefined. */
  linkFor(site: CallSite): { run: Code } {
    const resolve: Code = (...values) => {
      const unlinkers = this.unlinkers.get(site.functor) ?? [];
      this.unlinkers.set(site.functor, unlinkers);
      unlinkers.push(() => (link.run = resolve));
      link.run = this.codeFor(site, this.world.procedureAt(site));
      return link.run(...values);
    };
    const link = { run: resolve };
    return link;
  }

  private codeFor(site: CallSite, procedure: Procedure | undefined): Code {
    if (procedure instanceof Predicate) return this.entryFor(procedure).code;
    if (!procedure) return spreading((args, next) => new Goal(site, args, 0, next));
    const isCall = site.functor.name === "call";
    return spreading((args, next) => {
      const entry = isCall && this.entryForClosure(args);
      if (!entry) return this.runBuiltin(procedure, new Goal(site, args, 0, next));
      this.state.fuel--;
      const own = argumentsOf(deref(args[0]) as Struct).slice();
      for (let i = 1; i < args.length; i++) own.push(args[i]);
      return entry.call(own, next);
    });
  }

  private entryForClosure(args: Term[]): Entry | null {
    const closure = deref(args[0]);
    if (!isCallable(closure)) return null;
    const { atom, arity } = functorOf(closure);
    const predicate = this.world.database.predicates.get(atom.functor(arity + args.length - 1));
    return predicate ? this.entryFor(predicate) : null;
  }

  entryFor(predicate: Predicate): Entry {
    let entry = this.entries.get(predicate);
    if (entry) return entry;
    const clauses = !predicate.isDynamic && predicate.size <= MAX_CLAUSES ? predicate.clauses() : null;
    if (
      clauses?.every(isCompilable) &&
      clauses.reduce((sum, { bytes }) => sum + bytes, 0) <= MAX_BYTES &&
      predicate.functor.arity < 100
    ) {
      const code = compilePredicate(predicate, this);
      predicate.isWatched = true;
      entry = { code, call: (args, next) => code(...args, next, null) };
    } else {
      const table = new Table(predicate, this);
      const call = (args: Term[], next: Goal) => table.call(args, next);
      entry = { code: spreading(call), call };
    }
    this.entries.set(predicate, entry);
    return entry;
  }

  /** As the plain machine's S1 and S5 do. */
  runBuiltin(builtin: Builtin, goal: Goal): Goal | null {
    const { machine } = this;
    // It counts its own inference, so its fuel is not accounted as one.
    this.state.fuel--;
    this.state.owed = 0;
    this.account();
    machine.inferences--;
    machine.goal = goal;
    machine.next = "S1";
    machine.barrier = machine.choicePoints.height;
    machine.alternative = builtin;
    return machine.tryAlternative() ? machine.goal : null;
  }

  wake(rest: Goal): Goal {
    const { machine } = this;
    machine.goal = machine.rest = rest;
    wakeDelays(machine);
    return machine.rest;
  }

  /** Takes back what was tried under a choice that has no entry. */
  undo(mark: number): void {
    const { trail, choicePoints } = this.machine;
    trail.undoTo(mark);
    if (trail.woken.length > 0) trail.woken.length = 0;
    choicePoints.cutTo(choicePoints.height);
  }

  /** Such a choice has been cut, so the trail can drop what it kept only for that. */
  settle(mark: number): void {
    const { trail, choicePoints } = this.machine;
    const { entries } = trail;
    choicePoints.cutTo(choicePoints.height);
    let kept = mark;
    for (let i = mark; i < entries.length; i++) {
      const entry = entries[i];
      if (!(entry instanceof Var) || entry.id < trail.boundary) entries[kept++] = entry;
    }
    while (entries.length > kept) entries.pop();
  }

  /** Null if only the built-in can tell, because goals would wake or an error might be raised. */
  wouldUnify(a: Term, b: Term): boolean | null {
    const { trail } = this.machine;
    if (trail.occursCheck === "error") return null;
    const { boundary, entries, woken } = trail;
    const mark = entries.length;
    trail.boundary = variableClock();
    const outcome = unify(a, b, trail) && (woken.length > 0 ? null : true);
    trail.undoTo(mark);
    trail.boundary = boundary;
    if (woken.length > 0) woken.length = 0;
    return outcome;
  }
}
