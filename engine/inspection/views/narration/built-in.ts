import { Blocked } from "../../../core/machine/blocking.ts";
import { Collector, CollectionPhase } from "../../../core/machine/collecting.ts";
import { Commit, NegationEnd, Test } from "../../../core/machine/control.ts";
import { skipSilent } from "../../../core/machine/goal.ts";
import { instantiate } from "../../../core/program/template.ts";
import type { Step } from "../../record/record.ts";
import { subjectOf } from "../alternatives.ts";
import { builtinOf } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, counted, prose, type Prose } from "../../../session/prose.ts";
import { ownSentence } from "./own-sentences.ts";
import { addedGoals, furtherSolutions, soBindings, unifierSentence } from "./phrases.ts";
import { Builtin } from "../../../core/machine/builtin.ts";

const succeeded = (step: Step) => step.next === "S1";

export function builtInSentence(step: Step, printer: Printer): Prose {
  const own = step.isLibrary
    ? null
    : (scopeSentence(step, printer) ??
      dialectSentence(step, printer) ??
      ownSentence(builtinOf(step.node), step, printer));
  return own ?? generalSentence(step, printer);
}

function dialectSentence(step: Step, printer: Printer): Prose | null {
  const { alternative, node } = step;
  const [left, right] = printer.sides(node)?.map((side) => printer.term(side, node, 30)) ?? [];
  if (left) return unifierSentence(prose`${left} and ${right}`, step, printer);
  if (!(alternative instanceof Builtin && alternative.traits.isToldByHelp)) return null;
  const added = succeeded(step) && addedGoals(step, printer);
  return prose`${alternative.declaration.help} ${added ? prose`Next is ${added}.` : succeeded(step) ? "This holds." : "This fails."}`;
}

function scopeSentence(step: Step, printer: Printer): Prose | null {
  const { alternative, node, pruned } = step;
  if (alternative instanceof Blocked)
    return prose`${printer.subgoal(node)} is put aside until its block declaration lets it run.`;
  if (alternative instanceof Commit) {
    if (alternative.isSoft)
      return [
        "The else branch is dropped, and the then branch comes next. The condition may still give more solutions.",
      ];
    return [
      pruned > 0
        ? `The commit removes ${counted(pruned, "choice point")}, so neither the condition nor an else branch will be tried again. The then branch comes next.`
        : "The then branch comes next.",
    ];
  }
  if (alternative instanceof NegationEnd)
    return prose`Its goal has a solution, so ${printer.negation} fails, and drops the choices made inside it.`;
  if (alternative instanceof Test) {
    const condition = printer.term(
      instantiate(alternative.site.arrow.args[0], skipSilent(node.goal).args),
      node,
    );
    const result = alternative.held
      ? "true, so the then branch comes next"
      : succeeded(step)
        ? "false, so the else branch comes next"
        : "false and there is no else branch, so this fails";
    return prose`${condition} is ${result}.`;
  }
  if (alternative instanceof Collector) {
    return prose`A copy of ${printer.term(alternative.collection.shown ?? alternative.collection.template, node)} is kept, and Prolog backtracks for the next solution.`;
  }
  if (!(alternative instanceof CollectionPhase)) return null;
  const name = code(subjectOf(node));
  if (!alternative.isOver)
    return prose`${name} starts a search for all solutions of ${printer.term(alternative.collector.collection.goal, node)}, and pushes CHP${step.stack?.number ?? ""} to come back to when there are no more.`;
  const found = prose`${name} has collected ${counted(alternative.collector.solutions.length, "solution")}`;
  return succeeded(step)
    ? prose`${found}${soBindings(step, printer)}.${furtherSolutions(step)}`
    : prose`${found}, and fails.`;
}

function generalSentence(step: Step, printer: Printer): Prose {
  const { node, outputLength } = step;
  const subgoal = printer.subgoal(node);
  const isRetry = node.outcomes[0] !== step;
  const more = furtherSolutions(step);
  if (!succeeded(step))
    return prose`${subgoal} ${more ? "does not fit this solution" : isRetry ? "has no further solution" : "fails"}.${more}`;
  const { steps, world } = printer.record;
  const written = world.output.text.slice(steps[step.number - 1].outputLength, outputLength);
  if (written === "\n") return prose`${subgoal} starts a new line of output.`;
  if (written)
    return prose`${subgoal} writes ${code(written.slice(0, 60).replaceAll("\n", "↵") + (written.length > 60 ? "…" : ""))}. Backtracking will not take that back.`;
  const bindings = soBindings(step, printer);
  const added = addedGoals(step, printer);
  if (added) return prose`${subgoal} goes on with ${added}${bindings}.`;
  return prose`${subgoal} succeeds${isRetry ? " again" : ""}${bindings}.${more}`;
}
