import { Branch } from "../../../core/machine/control.ts";
import type { ClauseAlternative } from "../../../core/machine/reduction.ts";
import type { Step } from "../../record/record.ts";
import { isLoop, loopRound } from "../alternatives.ts";
import { clashOf, occursCheckReason } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { codeOf, joinCode, prose, type Code, type Prose } from "../../../session/prose.ts";
import { soBindings, unifierSentence } from "./phrases.ts";

export function reduceSentence(step: Step, printer: Printer): Prose {
  const { alternative, node } = step;
  if (alternative instanceof Branch) return branchSentence(alternative, printer);
  if (isLoop(alternative)) return loopSentence(step, printer);
  const { clause } = alternative as ClauseAlternative;
  const { args, writing } = printer.renamedHead(clause, node);
  const subgoal = printer.subgoal(node);
  const written = codeOf(clause.functor.of(args), writing);
  const isRenamed = written.some(({ suffix }) => suffix);
  const head = prose`${clause.isGrammarRule ? "grammar rule" : "clause"} ${clause.number}, ${isRenamed ? "renamed " : ""}${written}`;
  if (printer.sides(node, clause))
    return unifierSentence(prose`${subgoal} and clause ${clause.number}`, step, printer);
  if (step.next === "S1") {
    const result =
      clause.body.length === 0
        ? "It is a fact, so nothing takes the subgoal’s place."
        : clause.isGrammarRule
          ? "Its body takes the subgoal’s place, and passes the list on from part to part."
          : "Its body takes the subgoal’s place.";
    return prose`${subgoal} unifies with ${head}.${unifier(step, printer)} ${result}`;
  }
  const clash = clashOf(step, printer, 30);
  const reason = clash
    ? prose`: in argument ${clash.argument}, ${clash.left} clashes with ${clash.right}`
    : occursCheckReason(printer);
  return prose`${subgoal} does not unify with ${head}${reason}.`;
}

function unifier({ reached }: Step, printer: Printer): Prose {
  if (!reached) return [];
  const side = (title: string, bindings: Code[]) =>
    bindings.length > 0 ? prose` ${title}: ${joinCode(bindings)}.` : [];
  return [
    ...side("In the goal", printer.bindings(reached, " = ", 30)),
    ...side("In the clause", printer.clauseBindings(reached, 24)),
  ];
}

function loopSentence(step: Step, printer: Printer): Prose {
  if (step.next !== "S1")
    return ["The iterators neither all end here nor all have another value, so the loop fails."];
  const round = loopRound(step);
  if (round === null)
    return prose`The iterators have run out and the loop is over${soBindings(step, printer)}.`;
  return prose`Round ${round} of the loop: its body comes next, with new variables${soBindings(step, printer)}. The loop follows, with its iterators moved on.`;
}

function branchSentence({ site, index }: Branch, printer: Printer): Prose {
  if (site.kind === "or") return [`Branch ${index + 1} takes the place of the disjunction.`];
  if (site.kind === "if")
    return [
      index === 0
        ? "The condition is tried first."
        : "The condition has no solution, so the else branch takes its place.",
    ];
  return index === 0
    ? prose`Prolog tries to prove the goal under ${printer.negation}.`
    : prose`The goal under ${printer.negation} has no solution, so the negation succeeds. It binds nothing.`;
}
