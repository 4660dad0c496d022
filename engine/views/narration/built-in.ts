import { Collector, Gathering } from "../../machine/collecting.ts";
import { Commit, Refutation, Test } from "../../machine/control.ts";
import type { Goal } from "../../machine/goal.ts";
import { instantiate } from "../../program/template.ts";
import type { Node, Step } from "../../record/record.ts";
import { endOfSubgoal, firstSubgoal, skipSilent } from "../../record/subgoals.ts";
import { argumentsOf, type Callable } from "../../terms/term.ts";
import { subjectOf } from "../alternatives.ts";
import { builtinOf, clashOf } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, counted, prose, type Prose } from "../text.ts";
import { soBindings } from "./phrases.ts";

type Narrator = (step: Step, printer: Printer) => Prose | null;

const succeeded = (step: Step) => step.next === "S1";

function argument({ node }: Step, index: number, printer: Printer) {
  return printer.term(argumentsOf(firstSubgoal(node.goal) as Callable)[index], node);
}

/** Built-ins with a sentence of their own. One that returns null gets the general sentence. */
const NARRATORS: Record<string, Narrator> = {
  "!/0": ({ pruned }) => [
    pruned === 0
      ? "The cut has nothing to remove: no choice has been left open since its parent goal was selected."
      : `The cut removes ${counted(pruned, "choice point")}: all since its parent goal was selected. Goals to its right can still make choices.`,
  ],
  "fail/0": () => prose`${code("fail")} always fails.`,
  "=/2": (step, printer) => {
    const sides = prose`${argument(step, 0, printer)} and ${argument(step, 1, printer)}`;
    if (succeeded(step)) return prose`${sides} unify${soBindings(step, printer)}.`;
    const clash = clashOf(step, printer, 30);
    return prose`${sides} do not unify${clash ? prose`: ${clash.left} clashes with ${clash.right}` : []}.`;
  },
  "\\=/2": (step, printer) =>
    prose`${argument(step, 0, printer)} and ${argument(step, 1, printer)} ${succeeded(step) ? "do not unify, so this succeeds" : "could be unified, so this fails"}.`,
  "is/2": (step, printer) =>
    succeeded(step)
      ? prose`${argument(step, 1, printer)} is evaluated${soBindings(step, printer)}.`
      : prose`The value of ${argument(step, 1, printer)} is not ${argument(step, 0, printer)}, so this fails. ${code("is")} never changes a value.`,
  "catch/3": (step, printer) =>
    prose`${argument(step, 0, printer)} is tried, and ${argument(step, 1, printer)} waits for whatever it may throw.`,
  "forall/2": () =>
    prose`${code("forall/2")} looks for a counterexample: a solution of its condition for which its action fails.`,
};

export function builtInSentence(step: Step, printer: Printer): Prose {
  const own = step.isLibrary
    ? null
    : (scopeSentence(step, printer) ?? NARRATORS[builtinOf(step.node)]?.(step, printer));
  return own ?? generalSentence(step, printer);
}

function scopeSentence(step: Step, printer: Printer): Prose | null {
  const { alternative, node, pruned } = step;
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
  if (alternative instanceof Refutation)
    return prose`Its goal has a solution, so ${code("\\+")} fails, and drops the choices made inside it.`;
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
    return prose`A copy of ${printer.term(alternative.collection.template, node)} is kept, and Prolog backtracks for the next solution.`;
  }
  if (!(alternative instanceof Gathering)) return null;
  const name = code(subjectOf(node));
  if (!alternative.isOver)
    return prose`${name} starts a search for all solutions of ${printer.term(alternative.collector.collection.goal, node)}.`;
  const found = prose`${name} has collected ${counted(alternative.collector.solutions.length, "solution")}`;
  return succeeded(step) ? prose`${found}${soBindings(step, printer)}.` : prose`${found}, and fails.`;
}

function generalSentence(step: Step, printer: Printer): Prose {
  const { node, reached, stack, outputLength } = step;
  const subgoal = printer.subgoal(node);
  const isRetry = node.outcomes[0] !== step;
  const more = stack?.node === node ? ` CHP${stack.number} keeps its further solutions.` : "";
  if (!succeeded(step))
    return prose`${subgoal} ${more ? "does not fit this solution" : isRetry ? "has no further solution" : "fails"}.${more}`;
  const { steps, world } = printer.record;
  const written = world.output.text.slice(steps[step.number - 1].outputLength, outputLength);
  if (written === "\n") return prose`${subgoal} starts a new line of output.`;
  if (written)
    return prose`${subgoal} writes ${code(written.slice(0, 60).replaceAll("\n", "↵") + (written.length > 60 ? "…" : ""))}. Backtracking will not take that back.`;
  const bindings = soBindings(step, printer);
  if (hasAddedGoals(node, reached as Node))
    return prose`${subgoal} goes on with ${printer.subgoal(reached as Node)}${bindings}.`;
  return prose`${subgoal} succeeds${isRetry ? " again" : ""}${bindings}.${more}`;
}

function hasAddedGoals(node: Node, reached: Node): boolean {
  return skipSilent(reached.goal) !== skipSilent(endOfSubgoal(skipSilent(node.goal)).next as Goal);
}
