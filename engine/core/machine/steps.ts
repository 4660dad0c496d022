// The goal reduction model, after Péter Szeredi. Its state is Goal, a list of subgoals that ends in answer(...),
// and ChPSt, the stack of choice points. Each step changes that state and returns the step that comes next.

import type { Action, Alternative } from "./alternative.ts";
import { beginAttempt, succeed } from "./attempt.ts";
import type { LiveChoicePoint } from "./choice-points.ts";
import type { Machine } from "./machine.ts";
import { ClauseAlternative, renameClause, replaceSubgoal, unifyHead } from "./reduction.ts";
import { alternativesFor } from "./selection.ts";

export type StepName = "S1" | "S2" | "S3" | "S4" | "S5" | "S6" | "S7";

/** S1: look at the first subgoal, and select the candidates for it. */
function select(machine: Machine): StepName {
  const subgoal = machine.firstSubgoal();
  const candidates = alternativesFor(subgoal, machine);
  machine.step.choose(candidates, machine.choicePoints.height);

  if (candidates === null) return subgoal.site.kind === "answer" ? "S6" : "S4";
  if (candidates.step === "S5") return "S5";
  return candidates.rest() === null ? "S3" : "S2";
}

/** S2: push all the candidates, and the Goal to come back to. */
function pushChoice({ choicePoints, goal, step }: Machine): StepName {
  choicePoints.push(goal, step.alternative);
  return "S3";
}

/** S3: rename the clause, unify its head with the subgoal, and put its body in the subgoal's place. */
function reduce(machine: Machine): StepName {
  const candidate = beginAttempt(machine);
  // A branch reduces in its own way, and so does a clause whose head may have several unifiers.
  if (!(candidate instanceof ClauseAlternative)) return candidate.apply(machine) ? succeed(machine) : "S4";

  const { clause } = candidate;
  const variables = renameClause(clause, machine);
  if (!unifyHead(clause, variables, machine)) return "S4";
  replaceSubgoal(clause.body, variables, machine);
  return succeed(machine);
}

/** S4: go back to the newest choice point, and take its next alternative. */
function backtrack({ choicePoints, state, step }: Machine): StepName {
  const choicePoint = choicePoints.newest() as LiveChoicePoint | null;
  if (choicePoint === null) return "S7";

  state.restore(choicePoint);
  const remaining = choicePoint.alternatives.rest() as Alternative;
  if (remaining.rest() === null) choicePoints.pop();
  else choicePoints.replaceAlternatives(remaining);
  step.choose(remaining, choicePoint.height);
  return remaining.step;
}

/** S5: run a built-in, which leaves Goal if it succeeds. A cut pops every entry pushed since its parent goal was selected. */
function runBuiltIn(machine: Machine): StepName {
  const builtIn = beginAttempt(machine) as Action;
  return builtIn.apply(machine) ? succeed(machine) : "S4";
}

/** S6: report the answer, then look for another. */
function answer({ control }: Machine): StepName {
  control.pauseAt("answer");
  return "S4";
}

/** S7: nothing is left to try. */
function end({ control }: Machine): StepName {
  control.pauseAt("end");
  return "S7";
}

export function takeStep(step: StepName, machine: Machine): StepName {
  switch (step) {
    case "S1":
      return select(machine);
    case "S2":
      return pushChoice(machine);
    case "S3":
      return reduce(machine);
    case "S4":
      return backtrack(machine);
    case "S5":
      return runBuiltIn(machine);
    case "S6":
      return answer(machine);
    case "S7":
      return end(machine);
  }
}
