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
  Atom,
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
import type { Operation } from "./flow.ts";
import { compilePredicate, fitsOneFunction } from "./predicate.ts";
import { Table } from "./table.ts";
import { gathering, spreading, type Call, type Code } from "./adapters.ts";
import { counting } from "./counting.ts";

interface Entry {
  /** Missing where the clauses are run from their chains. */
  readonly code?: Code;
  readonly call: Call;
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
  private readonly entries = new WeakMap<Predicate, Entry>();
  private readonly unlinkers = new Map<Functor, (() => void)[]>();
  private readonly points = new WeakMap<Operation, Map<string, Point>>();

  /** @param account adds the fuel that has been used to the machine's counts */
  constructor(
    readonly machine: Machine,
    readonly usesToCompile: number,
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
        Atom,
        Struct,
        Float,
        Continuation,
        RESUME,
        NONE: [],
        // Not a literal, for the reason that `ChoicePoint` is none.
        arrayOf: (...items: Term[]) => items,
        variableClock,
        unify,
        evaluate,
        compareNumbers,
        compareTerms,
      },
    };
    world.database.onRedefine = (functor) => {
      for (const procedure of [world.database.predicates.get(functor), world.system.procedures.get(functor)])
        if (procedure instanceof Predicate) this.entries.delete(procedure);
      this.unlink(functor);
    };
  }

  private unlink(functor: Functor): void {
    for (const unlink of this.unlinkers.get(functor)?.splice(0) ?? []) unlink();
  }

  pointFor(flow: Operation, slots: number[]): Point {
    const points = this.points.get(flow) ?? new Map<string, Point>();
    this.points.set(flow, points);
    if (!points.has(slots.join())) points.set(slots.join(), new BodyPoint(flow, slots, this));
    return points.get(slots.join()) as Point;
  }

  /** A call finds its procedure when it is first made, and again if that is redefined. */
  linkFor(site: CallSite): { code: Code | null; find(): Code } {
    const link = {
      code: null as Code | null,
      find: (): Code => {
        const unlinkers = this.unlinkers.get(site.functor) ?? [];
        this.unlinkers.set(site.functor, unlinkers);
        unlinkers.push(() => (link.code = null));
        return (link.code = this.codeFor(site, this.world.procedureAt(site)));
      },
    };
    return link;
  }

  private codeFor(site: CallSite, procedure: Procedure | undefined): Code {
    const { name, arity } = site.functor;
    if (procedure instanceof Predicate) {
      const { code, call } = this.entryFor(procedure);
      return code ?? gathering(arity, call);
    }
    if (!procedure) return gathering(arity, (args, next) => new Goal(site, args, 0, next));
    const asBuiltin: Call = (args, next) => this.runBuiltin(procedure, new Goal(site, args, 0, next));
    if (name === "between" && arity === 3) return gathering(arity, counting(this, asBuiltin));
    if (name !== "call") return gathering(arity, asBuiltin);
    return gathering(arity, (args, next) => {
      const entry = this.entryForClosure(args);
      if (!entry) return asBuiltin(args, next);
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

  /** A predicate starts as a table, and gets a function of its own once it has proved to be in use. */
  entryFor(predicate: Predicate): Entry {
    let entry = this.entries.get(predicate);
    if (entry) return entry;
    const table = new Table(predicate, this);
    let uses = 0;
    const call: Call = (args, next) =>
      uses++ === this.usesToCompile && fitsOneFunction(predicate)
        ? this.compile(predicate).call(args, next)
        : table.call(args, next);
    this.entries.set(predicate, (entry = { call }));
    return entry;
  }

  private compile(predicate: Predicate): Entry {
    const code = compilePredicate(predicate, this);
    const entry = { code, call: spreading(predicate.functor.arity, code) };
    predicate.isWatched = true;
    this.entries.set(predicate, entry);
    this.unlink(predicate.functor);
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
    machine.steps++;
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
    choicePoints.resetBoundary();
  }

  /** Such a choice has been cut, so the trail can drop what it kept only for that. */
  settle(mark: number): void {
    const { trail, choicePoints } = this.machine;
    const { entries } = trail;
    choicePoints.resetBoundary();
    let kept = mark;
    for (let i = mark; i < entries.length; i++) {
      const entry = entries[i];
      if (typeof entry === "function" || entry.id < trail.boundary) entries[kept++] = entry;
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
