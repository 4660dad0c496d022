import { CollectionPhase } from "../../../core/machine/collecting.ts";
import { ClauseAlternative } from "../../../core/machine/reduction.ts";
import type { Node, Step } from "../../record/record.ts";
import { subgoalsOf } from "../../record/subgoals.ts";
import { isKnownAhead, removedBy, subjectOf, waitingOf } from "../alternatives.ts";
import { isAvoidedChoice } from "../avoided-choice.ts";
import type { Printer } from "../printer.ts";
import { code, joinCode, prose, type Prose } from "../../../session/prose.ts";
import { alternativePhrase, clauseNumbers } from "./phrases.ts";
import { FurtherUnifiers } from "../../../core/machine/unifiers.ts";

export function pushSentence(step: Step, { record }: Printer): Prose {
  const { alternative, node, stack } = step;
  const candidates =
    alternative instanceof ClauseAlternative ? clauseNumbers(alternative, node) : "the branches";
  return [
    `There is a choice, so ${candidates} go on ChPSt as CHP${stack?.number}, with the Goal to come back to.`,
    ...(isAvoidedChoice(step, record.world)
      ? [" A real system such as SICStus avoids this one, as only tests come before the cut."]
      : []),
  ];
}

const NAMED_BINDINGS = 4;

/** Variables that were made since the choice are gone with their clauses, so only the older ones are named. */
function undoing(choice: Node, left: Node, { standing }: Step, printer: Printer): Prose {
  const queried = printer.record.queryVariables.map(({ variable }) => variable);
  const undone = printer.boundSince(choice, [...subgoalsOf(choice.goal, 30).terms, ...queried], left);
  const { steps } = printer.record;
  const hasPruned = printer.record.hasDomains && steps[choice.step].standing !== standing;
  if (undone.length === 0) return [hasPruned ? ", which restores the domains" : ", with no binding to undo"];
  const named = undone
    .slice(0, NAMED_BINDINGS)
    .map((variable) => printer.binding(printer.names.of(variable), variable, left, " = ", 24));
  const more = undone.length > named.length ? ` and ${undone.length - named.length} more` : "";
  return prose`, which undoes ${joinCode(named)}${more}${hasPruned ? " and restores the domains" : ""}`;
}

export function backtrackSentence({ number, alternative, node, stack }: Step, printer: Printer): Prose {
  const before = printer.record.steps[number - 1];
  const { stack: entry, reached: left } = before;
  if (!entry) return ["ChPSt is empty, so there is nothing to go back to."];
  const isPopped = stack?.number !== entry.number;
  const back = prose`Back to the newest choice, CHP${entry.number}${left ? undoing(node, left, before, printer) : []}.`;
  const waiting = waitingOf(alternative);
  if (waiting) return prose`${back} ${waiting.sentence}`;
  if (alternative instanceof CollectionPhase)
    return prose`${back} The goal inside ${code(subjectOf(node))} has no more solutions.`;
  if (alternative instanceof FurtherUnifiers)
    return prose`${back} The entry is popped, and the search for ${printer.unifierNoun}s${alternative.clause ? ` with clause ${alternative.clause.number}` : ""} goes on.`;
  const subject = alternative instanceof ClauseAlternative ? prose` for ${printer.subgoal(node)}` : [];
  const next = prose`Next${subject} is ${alternativePhrase(alternative, node, printer)}`;
  return prose`${back} ${next}.${isPopped ? " It is the last, so the entry is popped." : ""}`;
}

const NAMED_ENTRIES = 3;

/** What the entries that a step has removed would still have tried. */
export function lostAlternatives(step: Step, printer: Printer): Prose {
  const entries = removedBy(step, printer.record, NAMED_ENTRIES + 1);
  const phrases = entries.slice(0, NAMED_ENTRIES).map(({ alternatives, node, number }): Prose => {
    const rest = isKnownAhead(alternatives) ? alternatives.rest() : null;
    const what =
      rest instanceof ClauseAlternative
        ? prose`${clauseNumbers(rest, node)} of ${code(subjectOf(node))}`
        : alternativePhrase(rest, node, printer);
    return prose`${what} (CHP${number})`;
  });
  return [...phrases, ...(entries.length > phrases.length ? [["more"]] : [])].flatMap((phrase, i, all) => [
    ...(i === 0 ? [] : [i === all.length - 1 ? " or " : ", "]),
    ...phrase,
  ]);
}
