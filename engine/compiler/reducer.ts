// The compiled reducer. It works on the machine's own Goal, ChPSt and trail, so it can take over in mid-search, and
// it hands back to the plain steps whatever it has no code for.

import { Builtin } from "../machine/builtin.ts";
import { Continuation, RESUME } from "../machine/continuation.ts";
import type { Goal } from "../machine/goal.ts";
import type { Accelerator, Machine } from "../machine/machine.ts";
import { charge } from "../terms/heap.ts";
import { Runtime } from "./runtime.ts";
import { canGenerateCode } from "./source.ts";

/** The inferences between two looks at the step limit and at memory. Each can be a frame on the host's stack. */
const PORTION = 250;

/** Generating code pays only for what runs often. */
export interface Thresholds {
  /** Of the machine, before the compiled reducer takes over. */
  readonly steps: number;
  /** Of a predicate or a clause, before it gets code. */
  readonly uses: number;
}

/**
 * Lets the machine use compiled code, unless its search or its unification is not Prolog's. An occurs check that
 * reports errors rules it out too: it can raise one in a clause that compiled code would pass over.
 */
export function accelerate(machine: Machine, after: Thresholds): void {
  const { system, flags } = machine.world;
  const isPlainProlog = !machine.deepening && !system.matching && flags.occursCheck !== "error";
  if (isPlainProlog && after.steps < Infinity && canGenerateCode())
    machine.accelerator = new Reducer(machine, after);
}

class Reducer implements Accelerator {
  private runtime: Runtime | null = null;
  /** The fuel that there was when the counts were last brought up to date. */
  private accounted = 0;

  constructor(
    private readonly machine: Machine,
    private readonly after: Thresholds,
  ) {}

  private account(): void {
    const { machine } = this;
    const { state } = this.runtime as Runtime;
    machine.inferences += this.accounted - state.fuel;
    machine.steps += this.accounted - state.fuel;
    this.accounted = state.fuel;
    charge(state.bytes);
    state.bytes = 0;
  }

  advance(limit: number): boolean {
    const { machine } = this;
    if (machine.steps < this.after.steps) return true;
    const runtime = (this.runtime ??= new Runtime(machine, this.after.uses, () => this.account()));
    let goal = machine.next === "S1" ? machine.goal : null;
    try {
      while (machine.steps < limit) {
        if (goal !== null) {
          machine.goal = goal;
          runtime.state.owed = 0;
          machine.memory.check();
        }
        runtime.state.fuel = this.accounted = Math.min(PORTION, limit - machine.steps);
        const reached = this.burn(goal, runtime);
        if (reached === undefined) return true;
        goal = reached;
        this.account();
      }
      this.handBack(goal);
      return false;
    } catch (thrown) {
      runtime.state.fuel -= runtime.state.owed;
      throw thrown;
    } finally {
      this.account();
    }
  }

  private handBack(goal: Goal | null): undefined {
    if (goal !== null) this.machine.goal = goal;
    this.machine.next = goal === null ? "S4" : "S1";
  }

  /** Runs until the fuel is out. Returns undefined if the next step is the plain machine's. */
  private burn(first: Goal | null, runtime: Runtime): Goal | null | undefined {
    const { machine } = this;
    const { choicePoints, trail, world } = machine;
    const { state } = runtime;
    let goal = first;
    while (state.fuel > 0) {
      if (goal instanceof Continuation) {
        goal = goal.point.resume(goal);
      } else if (goal === null) {
        const choicePoint = choicePoints.newest();
        if (choicePoint?.alternatives !== RESUME) return this.handBack(null);
        trail.undoTo(choicePoint.trailMark);
        if (trail.woken.length > 0) trail.woken.length = 0;
        choicePoints.pop();
        goal = choicePoint.goal;
      } else {
        const { site } = goal;
        const procedure = site.kind === "call" && world.procedureAt(site);
        if (procedure instanceof Builtin) {
          goal = runtime.runBuiltin(procedure, goal);
        } else if (procedure) {
          goal = runtime.entryFor(procedure).call(goal.args, goal.next as Goal);
        } else if (site.kind === "scope-end" && site.isSilent) {
          site.apply(machine);
          goal = goal.next;
        } else {
          return this.handBack(goal);
        }
      }
    }
    return goal;
  }
}
