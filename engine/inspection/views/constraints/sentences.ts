// The sentence for a step in which constraints have a hand.

import { Builtin } from "../../../core/machine/builtin.ts";
import { skipSilent } from "../../../core/machine/goal.ts";
import { argumentsOf, Var, type Callable } from "../../../core/terms/term.ts";
import { constraints } from "../../../library/fd/constraints.ts";
import { prose, type Prose } from "../../../session/prose.ts";
import type { Node, Step } from "../../record/record.ts";
import { firstSubgoal, isInLibrary } from "../../record/subgoals.ts";
import { decisionIn, decisionOf } from "../constraint-words.ts";
import { builtinOf } from "../failure.ts";
import { addedGoals, furtherSolutions, soBindings } from "../narration/phrases.ts";
import { improvementIn, improvementText, newBound } from "./optimum.ts";
import { changesIn, decisionText, effectPhrase, soFixed } from "./phrases.ts";
import { emptiedIn, type Propagation, type Stage } from "./propagation.ts";
import { failurePhrase } from "./reasons.ts";

const CONSTRAINTS = new Set(constraints.map(({ declaration }) => declaration.functor));

export const isLabeling = (node: Node) => /^(labeling\/2|label\/1|indomain\/1)$/.test(builtinOf(node));
const isConstraint = ({ alternative }: Step) =>
  alternative instanceof Builtin && CONSTRAINTS.has(alternative.declaration.functor);

/** It settles on what an optimisation has found. */
const isConclusion = (step: Step) =>
  decisionIn(step) !== undefined && step.node.outcomes[0] !== step && !decisionOf(step.alternative);

export function constraintSentence(step: Step, propagation: Propagation): Prose | null {
  const { printer } = propagation;
  const { name, node, isLibrary } = step;
  if (name === "S1" && step.next === "S5" && !isLibrary) {
    if (isConstraint(step)) return prose`The first subgoal, ${printer.subgoal(node)}, is a constraint.`;
    return isLabeling(node) && node.parent?.goal.args === node.goal.args
      ? prose`The first subgoal is still ${printer.subgoal(node)}, which makes one choice at a time.`
      : null;
  }
  if (name !== "S3" && name !== "S5") return null;
  const improvement = improvementIn(step, propagation);
  if (improvement)
    return prose`This solution has ${improvementText(improvement, node, propagation)}, the best so far.${step.next === "S1" ? "" : ` Prolog backtracks, and from now on wants a ${improvement.isMinimum ? "lower" : "higher"} value.`}`;
  const stages = propagation.stagesOf(step);
  const bound = step.next === "S1" && newBound(step, propagation);
  if (bound) return prose`The search starts again, now with ${bound}.${aftermath(step, stages, propagation)}`;
  if (builtinOf(node) === "propagate/0" && stages.length > 0)
    return prose`One step was not enough to reach the end of propagation.${aftermath(step, stages, propagation)}`;
  if (name === "S5" && !isLibrary && isLabeling(node)) return labelingSentence(step, stages, propagation);
  if (isConstraint(step) && step.events[0]?.kind === "posting")
    return postingSentence(step, stages, propagation);
  if (stages.length === 0) return isConstraint(step) ? arithmeticSentence(step, propagation) : null;
  if (step.next !== "S1" && !stages.at(-1)?.fails) return null;
  return wakingSentence(step, stages, propagation);
}

/** No solver was needed. */
function arithmeticSentence(step: Step, { printer }: Propagation): Prose {
  const { node } = step;
  const sides = argumentsOf(firstSubgoal(node.goal) as Callable);
  const known = sides.filter((side) => !(printer.resolver(node)(side) instanceof Var));
  if (step.next !== "S1") return prose`${printer.subgoal(node)} is false, so this fails.`;
  return known.length === 1
    ? prose`${printer.term(known[0], node)} is evaluated${soBindings(step, printer)}.`
    : prose`${printer.subgoal(node)} is true.`;
}

/** What the constraints that a step has woken do, as a sentence of its own. */
function aftermath(step: Step, stages: readonly Stage[], propagation: Propagation): Prose {
  const last = stages.at(-1);
  if (!last) return [];
  const text = last.cause && propagation.text(last.cause, step, 36);
  if (last.fails)
    return prose` ${stages.length > 1 ? "After more propagation," : "Then"} ${text ?? "unification"} ${failurePhrase(last, propagation, true)}, so this fails.`;
  const removals = stages.flatMap((stage) => stage.removals);
  const changes = changesIn(removals, step.node, propagation);
  if (changes.length === 0) return [];
  const causes = new Set(stages.map(({ cause }) => cause)).size;
  const actor =
    causes === 1 && text
      ? prose`Then ${text}`
      : [`Propagation${causes > 1 ? ` through ${causes} constraints` : ""}`];
  return prose` ${actor} ${effectPhrase(changes)}${soFixed(changes)}.`;
}

function postingSentence(step: Step, stages: readonly Stage[], propagation: Propagation): Prose {
  const subgoal = propagation.printer.subgoal(step.node);
  const [posting] = step.events;
  const first = posting.kind === "posting" && stages.at(0)?.cause === posting.constraint ? stages[0] : null;
  if (first?.fails) return prose`${subgoal} ${failurePhrase(first, propagation)}. So it fails.`;
  const changes = changesIn(first?.removals ?? [], step.node, propagation);
  const later = aftermath(step, stages.slice(first ? 1 : 0), propagation);
  if (changes.length > 0) return prose`${subgoal} ${effectPhrase(changes)}${soFixed(changes)}.${later}`;
  if (later.length > 0 || step.next !== "S1") return prose`${subgoal} is posted.${later}`;
  const bindings = soBindings(step, propagation.printer);
  if (bindings.length > 0) return prose`${subgoal} is posted${bindings}.`;
  return posting.kind === "posting" && propagation.variablesIn(posting.constraint, step).length === 0
    ? prose`${subgoal} is true.`
    : prose`${subgoal} is posted. It removes no value yet, and is kept for when the domains shrink.`;
}

function labelingSentence(step: Step, stages: readonly Stage[], propagation: Propagation): Prose | null {
  const { node, stack, next } = step;
  const at = stages.findIndex(({ decision }) => decision);
  const own = stack?.node === node ? stack : null;
  const decision = stages[at]?.decision;
  if (!decision) {
    if (next !== "S1")
      return node.outcomes[0] === step
        ? null
        : ["The search has found no solution, so there is no best one."];
    if (step.reached && step.reached.goal !== node.goal.next && isInLibrary(skipSilent(step.reached.goal)))
      return [
        "With these options, labeling is left to a library predicate, which makes its choices out of sight.",
      ];
    return [
      own
        ? `Labeling first searches for the best value. CHP${own.number} is where it comes back to when none is better.`
        : "Every variable has a value, so labeling has nothing to choose.",
    ];
  }
  const text = decisionText(decision, node, propagation);
  const waiting = own?.alternatives && decisionOf(own.alternatives.rest());
  const lead = !isConclusion(step)
    ? prose`Labeling tries ${text}`
    : decision.relation === "="
      ? prose`No solution is better, so labeling settles on ${text}`
      : prose`Labeling goes on to the next best solutions, with ${text}`;
  if (stages[at].fails) return prose`${lead}, but no value is left for that. So this fails.`;
  const changes = changesIn(stages[at].removals, node, propagation);
  const fixed = decision.relation === "=" && changes.length <= 1 ? [] : soFixed(changes);
  const kept = waiting ? prose` CHP${own.number} keeps ${decisionText(waiting, node, propagation)}.` : [];
  return prose`${lead}${fixed}.${kept}${aftermath(step, stages.slice(at + 1), propagation)}`;
}

/** A head, a built-in or a library predicate has bound constrained variables, or has posted constraints inside. */
function wakingSentence(step: Step, stages: readonly Stage[], propagation: Propagation): Prose {
  const { printer } = propagation;
  const subgoal = printer.subgoal(step.node, 36);
  const clause = step.alternative?.clause;
  const more = clause ? "" : furtherSolutions(step);
  const own = stages[0].cause === null ? stages[0] : null;
  const lead = clause ? prose`${subgoal} unifies with clause ${clause.number}` : null;
  if (own?.fails && emptiedIn(own))
    return prose`${lead ? prose`${lead}, but that` : [subgoal]} ${failurePhrase(own, propagation)}. So this fails.${more}`;
  const fixed = own ? soFixed(changesIn(own.removals, step.node, propagation)) : [];
  const later = aftermath(step, stages.slice(fixed.length > 0 ? 1 : 0), propagation);
  const added = step.next === "S1" && addedGoals(step, printer);
  const verb = added ? prose`goes on with ${added}` : [step.next === "S1" ? "succeeds" : "is run"];
  return prose`${lead ?? prose`${subgoal} ${verb}`}${fixed}.${later}${more}`;
}
