// How S3 and S5 begin, and how they end when they succeed.

import type { Action, Alternative } from "./alternative.ts";
import type { Goal } from "./goal.ts";
import type { Machine } from "./machine.ts";
import { ClauseAlternative, unifiersFor } from "./reduction.ts";
import { noteClause } from "./tabling.ts";

/** Returns what is to be tried on the first subgoal. */
export function beginAttempt(machine: Machine): ClauseAlternative | Pick<Action, "apply"> {
  const { step } = machine;
  const attempt = step.unfinished ?? (step.alternative as Alternative);
  step.begin(machine.goal.next as Goal);
  if (!(attempt instanceof ClauseAlternative)) return attempt;
  if (attempt.clause.predicate?.tabling) noteClause(attempt.clause, step.rest);
  return unifiersFor(attempt.clause, machine) ?? attempt;
}

/** Its bindings may still break a constraint. */
export function succeed(machine: Machine): "S1" | "S4" {
  machine.control.count(0, 1);
  return machine.proceed() ? "S1" : "S4";
}
