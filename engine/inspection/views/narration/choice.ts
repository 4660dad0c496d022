import { CollectionPhase } from "../../../core/machine/collecting.ts";
import { ClauseAlternative } from "../../../core/machine/reduction.ts";
import type { Step } from "../../record/record.ts";
import { subjectOf } from "../alternatives.ts";
import type { Printer } from "../printer.ts";
import { code, prose, type Prose } from "../../../session/prose.ts";
import { alternativePhrase, clauseNumbers } from "./phrases.ts";
import { FurtherUnifiers } from "../../../core/machine/unifiers.ts";

export function pushSentence({ alternative, node, stack }: Step): Prose {
  const candidates =
    alternative instanceof ClauseAlternative ? clauseNumbers(alternative, node) : "the branches";
  return [
    `There is a choice, so ${candidates} go on ChPSt as CHP${stack?.number}, with the Goal to come back to.`,
  ];
}

export function backtrackSentence({ number, alternative, node, stack }: Step, printer: Printer): Prose {
  const entry = printer.record.steps[number - 1].stack;
  if (!entry) return ["ChPSt is empty, so there is nothing to go back to."];
  const isPopped = stack?.number !== entry.number;
  const back = prose`Back to the newest choice, CHP${entry.number}, with all bindings since then undone.`;
  if (alternative instanceof CollectionPhase)
    return prose`${back} The goal inside ${code(subjectOf(node))} has no more solutions.`;
  if (alternative instanceof FurtherUnifiers)
    return prose`${back} The entry is popped, and the search for ${printer.unifierNoun}s${alternative.clause ? ` with clause ${alternative.clause.number}` : ""} goes on.`;
  const subject = alternative instanceof ClauseAlternative ? prose` for ${printer.subgoal(node)}` : [];
  const next = prose`Next${subject} is ${alternativePhrase(alternative, node, printer)}`;
  return prose`${back} ${next}.${isPopped ? " It is the last, so the entry is popped." : ""}`;
}
