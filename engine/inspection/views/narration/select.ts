import { skipSilent } from "../../../core/machine/goal.ts";
import { Blocked } from "../../../core/machine/blocking.ts";
import { Collector } from "../../../core/machine/collecting.ts";
import { Branch, Commit, NegationEnd, Test } from "../../../core/machine/control.ts";
import { ClauseAlternative } from "../../../core/machine/reduction.ts";
import { Predicate } from "../../../core/program/predicate.ts";
import type { Step } from "../../record/record.ts";
import { isInLibrary } from "../../record/subgoals.ts";
import { alternativesFrom, isLoop, subjectOf } from "../alternatives.ts";
import { indexedForm } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, prose, type Code, type Prose } from "../../../session/prose.ts";
import { clauseNumbers } from "./phrases.ts";
import { procedureOf } from "../places.ts";

export function selectSentence(step: Step, printer: Printer): Prose {
  const { alternative, node } = step;
  const subgoal = printer.subgoal(node);
  if (step.next === "S6") return prose`Only ${subgoal} is left, so the query is proved.`;
  if (step.isLibrary) {
    return isInLibrary(skipSilent(node.goal))
      ? prose`Next is ${subgoal}, which a library predicate has still to do.`
      : prose`The first subgoal, ${subgoal}, is from the library, and runs as one step.`;
  }
  if (alternative instanceof Commit)
    return ["The condition has been proved, so next comes the commit to its then branch."];
  if (alternative instanceof NegationEnd) return prose`The goal under ${printer.negation} has been proved.`;
  if (alternative instanceof Collector)
    return prose`The goal inside ${code(subjectOf(node))} has been proved.`;
  if (alternative instanceof Test)
    return [
      `The first subgoal is an ${alternative.site.otherwise ? "if-then-else" : "if-then"} whose condition only tests, so it needs no choice point.`,
    ];
  if (alternative instanceof Branch) return branchesSentence(alternative, subgoal);
  if (isLoop(alternative)) return ["The first subgoal is a do-loop. Each of its rounds is one reduction."];
  if (alternative instanceof Blocked)
    return prose`The first subgoal, ${subgoal}, has a block declaration, and too few of its arguments are bound.`;
  if (step.next === "S5") return prose`The first subgoal, ${subgoal}, is a built-in.`;
  return prose`The first subgoal is ${subgoal}. ${candidatesSentence(step, printer)}`;
}

function branchesSentence({ site }: Branch, subgoal: Code): Prose {
  if (site.kind === "or")
    return [`The first subgoal is a disjunction. Its ${site.branches.length} branches are the candidates.`];
  if (site.kind === "not")
    return prose`The first subgoal, ${subgoal}, is a negation. It fails if its goal can be proved, and succeeds if not.`;
  return [
    site.otherwise
      ? "The first subgoal is an if-then-else. Its candidates are the condition and the else branch."
      : "The first subgoal is an if-then with no else, so its condition is the only candidate.",
  ];
}

function candidatesSentence({ alternative, node }: Step, printer: Printer): Prose {
  const { world } = printer.record;
  const predicate = procedureOf(node, printer.record);
  const name = code(subjectOf(node));
  const indexed = indexedForm(node, printer);
  if (!(alternative instanceof ClauseAlternative)) {
    if (!predicate) return prose`There is no predicate ${name}, so it fails.`;
    if (indexed) return prose`No clause of ${name} fits its first argument, so it fails.`;
    return world.flags.select === "unifiable"
      ? prose`No head of ${name} unifies with it, so it fails.`
      : prose`${name} has no clauses, so it fails.`;
  }
  const numbers = clauseNumbers(alternative, node);
  const isOnly = alternative.rest() === null;
  const { shown, hasMore } = alternativesFrom(alternative, node, 50);
  if (predicate instanceof Predicate && predicate.lastResort)
    return prose`The head of clause ${alternative.clause.number} of ${name} matches it without binding its variables${isOnly ? "" : ", but has a guard"}.`;
  const isNarrowed =
    predicate instanceof Predicate &&
    !predicate.isDynamic &&
    !predicate.inLibrary &&
    !hasMore &&
    shown.length < predicate.size;
  const reason = !isNarrowed
    ? ""
    : indexed
      ? ", going by the first argument"
      : ", since no other head unifies";
  return prose`${isOnly ? "Its only candidate is" : "Its candidates are"} ${numbers} of ${name}${reason}.`;
}
