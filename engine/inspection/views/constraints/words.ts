// What the sentence, the tree and the other views say of constraints.

import type { Var } from "../../../core/terms/term.ts";
import { code, codeOf, codeText, prose } from "../../../session/prose.ts";
import type { Node, Step } from "../../record/record.ts";
import { firstSubgoal } from "../../record/subgoals.ts";
import { decisionIn, decisionOf, type ConstraintWords } from "../constraint-words.ts";
import type { Printer } from "../printer.ts";
import { elementNamesAt } from "./element-names.ts";
import { improvementIn, improvementText, newBound } from "./optimum.ts";
import { decisionText } from "./phrases.ts";
import { emptiedIn, Propagation } from "./propagation.ts";
import { constraintSentence, isLabeling } from "./sentences.ts";
import { domainText } from "./values.ts";

/** In characters. Every node of labeling's search repeats the call, and the edges name the variables. */
const LONGEST_CALL = 36;

const propagations = new WeakMap<Printer, Propagation>();

export function propagationOf(printer: Printer): Propagation {
  const propagation = propagations.get(printer) ?? new Propagation(printer);
  propagations.set(printer, propagation);
  return propagation;
}

function deadEnd(step: Step, propagation: Propagation): ReturnType<ConstraintWords["deadEnd"]> {
  const improvement = improvementIn(step, propagation);
  if (improvement) {
    const found = improvementText(improvement, step.node, propagation);
    return { long: prose`best so far: ${found}`, short: prose`new best ${found}` };
  }
  const stage = propagation.stagesOf(step).at(-1);
  if (!stage?.fails) return null;
  const emptied = emptiedIn(stage);
  const culprit = stage.cause && propagation.text(stage.cause, step, 28);
  if (!emptied) return culprit && { long: prose`${culprit} cannot hold`, short: ["cannot hold"] };
  const name = propagation.name(emptied.variable, step.node);
  return {
    long: culprit
      ? prose`${culprit} empties ${name}`
      : prose`${name} must be in ${code(domainText(emptied.before))}`,
    short: prose`${name} empty`,
  };
}

export function constraintWords(printer: Printer): ConstraintWords {
  const propagation = propagationOf(printer);
  const elements = new WeakMap<Node, Map<Var, string>>();
  return {
    sentence: (step) => constraintSentence(step, propagation),
    isImprovement: (step) => improvementIn(step, propagation) !== undefined,
    deadEnd: (step) => deadEnd(step, propagation),
    decision: (decision, node) => decisionText(decision, node, propagation),

    briefly(node, room) {
      if (!isLabeling(node) || codeText(printer.subgoal(node, 2 * LONGEST_CALL)).length <= LONGEST_CALL)
        return null;
      return codeOf(firstSubgoal(node.goal), { ...printer.writing(node, room), nameOf: () => "_" });
    },

    edge(step, bindings) {
      const decision = decisionIn(step);
      const label = decision ? decisionText(decision, step.node, propagation) : newBound(step, propagation);
      if (!label) return null;
      const name = codeText(label);
      const [first, ...others] = bindings.filter((each) => codeText(each) !== name.replaceAll(" ", ""));
      return { name, label, bindings: first ? [[...code("so "), ...first], ...others] : [] };
    },

    nextPhase(tried, node) {
      if (!tried || decisionOf(tried) || !isLabeling(node)) return null;
      return node.outcomes.some(({ alternative }, i) => i > 0 && alternative === tried)
        ? "next best"
        : "best";
    },

    elementName(variable, birthplace) {
      const names = elements.get(birthplace) ?? elementNamesAt(birthplace, printer);
      elements.set(birthplace, names);
      return names.get(variable) ?? null;
    },
  };
}
