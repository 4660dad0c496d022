// between/3 drives most failure loops, so its usual case runs as compiled code does.

import { Continuation, RESUME, type Point } from "../machine/continuation.ts";
import type { Goal } from "../machine/goal.ts";
import { deref, isVar, type Term, type Var } from "../terms/term.ts";
import type { Call } from "./adapters.ts";
import type { Runtime } from "./runtime.ts";

const NONE: Term[] = [];

export function counting(runtime: Runtime, otherwise: Call): Call {
  const { trail, choicePoints } = runtime.machine;
  const point: Point = {
    resume: ({ v0, v1, v2, next }) => give(v0 as number, v1 as number, v2 as Var, next),
  };

  function give(value: number, high: number, variable: Var, next: Goal): Goal {
    if (value < high)
      choicePoints.push(new Continuation(point, next, value + 1, high, variable, 0, NONE), RESUME);
    trail.bind(variable, value);
    runtime.state.fuel--;
    return trail.woken.length > 0 ? runtime.wake(next) : next;
  }

  return (args, next) => {
    const [low, high, variable] = args.map(deref);
    if (typeof low !== "number" || typeof high !== "number" || !isVar(variable)) return otherwise(args, next);
    return low <= high ? give(low, high, variable, next) : null;
  };
}
