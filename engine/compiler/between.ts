// between/3 drives most failure loops, so its usual case runs as compiled code does.

import { Solutions } from "../core/machine/alternative.ts";
import type { ChoicePoint } from "../core/machine/choice-points.ts";
import { NO_VALUES, type ResumePoint, type Suspended } from "../core/machine/continuation.ts";
import type { Goal } from "../core/machine/goal.ts";
import { deref, isVar, type Term, type Var } from "../core/terms/term.ts";
import type { Runtime } from "./runtime.ts";
import { standardName } from "./standard.ts";

export class BetweenLoop implements ResumePoint {
  constructor(private readonly runtime: Runtime) {}

  /** Undefined if the case is one for the built-in. */
  run(args: Term[], next: Goal): Goal | null | undefined {
    const [low, high, variable] = [deref(args[0]), deref(args[1]), deref(args[2])];
    if (typeof low !== "number" || typeof high !== "number" || !isVar(variable)) return undefined;
    return low <= high ? this.give(low, high, variable, next) : null;
  }

  /** Replaces the newest entry by a `Retry`, if the built-in has pushed it. The outermost loop of a query starts that way. */
  takeOver(entry: ChoicePoint): boolean {
    const { goal, alternatives } = entry;
    const { site, args } = goal;
    const { machine, world } = this.runtime;
    if (!(alternatives instanceof Solutions) || site.kind !== "call") return false;
    if (standardName(world.system.procedures.get(site.functor)) !== "between/3") return false;
    const [given, high] = [alternatives.solution as Term, deref(args[1])];
    if (typeof given !== "number" || typeof high !== "number") return false;
    machine.state.restore(entry);
    machine.choicePoints.pop();
    machine.choicePoints.pushRetry(this, goal.next as Goal, given + 1, high, deref(args[2]), NO_VALUES);
    return true;
  }

  resume({ v0, v1, v2, next }: Suspended): Goal | null {
    return this.give(v0 as number, v1 as number, v2 as Var, next);
  }

  private give(value: number, high: number, variable: Var, next: Goal): Goal | null {
    const { runtime } = this;
    const { trail, choicePoints } = runtime.machine;
    if (value < high) choicePoints.pushRetry(this, next, value + 1, high, variable, NO_VALUES);
    trail.bind(variable, value);
    runtime.state.fuel--;
    return trail.woken.length > 0 ? runtime.wake(next) : next;
  }
}
