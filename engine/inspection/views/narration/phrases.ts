import type { Alternative } from "../../../core/machine/alternative.ts";
import { Branch } from "../../../core/machine/control.ts";
import { skipSilent, subgoalTerm, type Goal } from "../../../core/machine/goal.ts";
import { ClauseAlternative } from "../../../core/machine/reduction.ts";
import type { Node, Step } from "../../record/record.ts";
import { endOfSubgoal, isInLibrary } from "../../record/subgoals.ts";
import { alternativesFrom, subjectOf } from "../alternatives.ts";
import { decisionOf } from "../constraint-words.ts";
import type { Printer } from "../printer.ts";
import { code, joinCode, listed, prose, type Code, type Prose } from "../../../session/prose.ts";
import { FurtherUnifiers } from "../../../core/machine/unifiers.ts";

/** ", so X = a, Y = b", or nothing. */
export function soBindings({ reached }: Step, printer: Printer): Prose {
  const bindings = reached ? printer.bindings(reached, " = ", 36) : [];
  return bindings.length > 0 ? prose`, so ${joinCode(bindings)}` : [];
}

/** For a unification that can have several results. */
export function unifierSentence(pair: Prose, step: Step, printer: Printer): Prose {
  const { alternative, reached, next, stack, node } = step;
  const noun = `${alternative instanceof FurtherUnifiers ? "further " : ""}${printer.unifierNoun}`;
  if (next !== "S1" || !reached) return prose`${pair} have no ${noun}.`;
  const bindings = printer.allBindings(reached, " = ", 24);
  const more = stack?.node === node && stack.alternatives instanceof FurtherUnifiers;
  return prose`${pair} have a ${noun}${bindings.length > 0 ? prose`: ${joinCode(bindings)}` : ""}. ${more ? `CHP${stack.number} keeps the search for more.` : "It is the last."}`;
}

export function furtherSolutions({ stack, node }: Step): string {
  return stack?.node === node ? ` CHP${stack.number} keeps its further solutions.` : "";
}

/** The first few subgoals that a successful step put in the place of its own. Null if it woke goals instead. */
export function addedGoals({ node, reached }: Step, printer: Printer): Code | null {
  const end = skipSilent(endOfSubgoal(skipSilent(node.goal)).next as Goal);
  const added: Code[] = [];
  for (
    let cell = skipSilent(reached?.goal ?? end);
    cell !== end && cell.next && !reached?.woken;
    cell = skipSilent(cell.next)
  ) {
    if (isInLibrary(cell) || cell.site.kind === "scope-end") break;
    if (added.length === 3) return joinCode([...added, code("…")]);
    added.push(printer.term(subgoalTerm(cell), reached as Node, 36));
  }
  return added.length > 0 ? joinCode(added) : null;
}

/** "clause 3", "clauses 1, 2 and 4" */
export function clauseNumbers(first: Alternative, node: Node): string {
  const { shown, hasMore } = alternativesFrom(first, node, 5);
  return `${shown.length === 1 ? "clause" : "clauses"} ${listed([...shown.map(({ label }) => label), ...(hasMore ? ["more"] : [])])}`;
}

export function alternativePhrase(alternative: Alternative | null, node: Node, printer: Printer): Prose {
  if (alternative instanceof ClauseAlternative) return [`clause ${alternative.clause.number}`];
  const decision = decisionOf(alternative);
  if (decision && printer.constraints) return [printer.constraints.decision(decision, node)];
  if (printer.constraints?.nextPhase(alternative, node)) return ["the outcome of the optimisation"];
  if (!(alternative instanceof Branch)) return prose`another solution of ${code(subjectOf(node))}`;
  if (alternative.site.kind === "or") return [`branch ${alternative.index + 1}`];
  return alternative.site.kind === "if"
    ? ["the else branch"]
    : prose`the branch in which ${printer.negation} succeeds`;
}
