// The built-ins that have a sentence of their own.

import type { Step } from "../../record/record.ts";
import { firstSubgoal } from "../../record/subgoals.ts";
import { argumentsOf, type Callable } from "../../../core/terms/term.ts";
import { changeIn, clauseText } from "../database.ts";
import { clashOf, occursCheckReason } from "../failure.ts";
import type { Printer } from "../printer.ts";
import { code, counted, prose, type Code, type Prose } from "../../../session/prose.ts";
import { lostAlternatives } from "./choice.ts";
import { addedGoals, furtherSolutions, soBindings } from "./phrases.ts";

/** What a sentence can be made of. */
interface Scene {
  readonly step: Step;
  readonly printer: Printer;
  readonly succeeded: boolean;
  readonly subgoal: Code;
  readonly so: Prose;
  /** What took the subgoal's place. */
  readonly added: Code | null;
  argument(index: number): Code;
}

/** Null leaves the step to the general sentence. */
type Narrator = (scene: Scene) => Prose | null;

const called: Narrator = ({ subgoal, added }) =>
  added && prose`${subgoal} puts ${added} in its place. A cut in there is local to it.`;

const asserted: Narrator = ({ step, printer }) => {
  const clause = printer.record.clauses.findLast((each) => changeIn(each, step, printer.record) === "added");
  if (!clause) return null;
  return prose`${clauseText(clause, printer.record)} is added as the ${clause.order < 0 ? "first" : "last"} clause of its predicate. Calls already under way do not see it, and backtracking does not take it back.`;
};

const removed: Narrator = ({ step, printer, subgoal, so }) => {
  const gone = printer.record.clauses.filter((each) => changeIn(each, step, printer.record) === "removed");
  if (gone.length === 0)
    return step.next === "S1"
      ? prose`${subgoal} finds nothing left to remove${so}.`
      : prose`No clause matches, so ${subgoal} fails.`;
  const what = gone.length === 1 ? clauseText(gone[0], printer.record) : counted(gone.length, "clause");
  return prose`${what} ${gone.length === 1 ? "is" : "are"} removed from the database${so}. Backtracking does not put ${gone.length === 1 ? "it" : "them"} back.${furtherSolutions(step)}`;
};

const read: Narrator = ({ step, printer, subgoal, succeeded, so }) => {
  const source =
    step.replies > printer.record.steps[step.number - 1].replies ? "takes the reply" : "reads on";
  return succeeded
    ? prose`${subgoal} ${source}${so}. Backtracking does not read it again.`
    : prose`${subgoal} ${source}, but what it reads does not unify, so it fails.`;
};

const delayed =
  (until: string): Narrator =>
  ({ argument, added }) =>
    added
      ? prose`There is nothing to wait for, so ${added} comes next.`
      : prose`${argument(1)} is put aside until ${argument(0)} ${until}.`;

const NARRATORS: Record<string, Narrator> = {
  "!/0": ({ step, printer }) =>
    step.pruned === 0
      ? ["The cut has nothing to remove: no choice has been left open since its parent goal was selected."]
      : prose`The cut removes ${counted(step.pruned, "choice point")}, made since its parent goal was selected. Prolog will never try ${lostAlternatives(step, printer)}. Goals to its right can still make choices.`,
  "trace/0": ({ subgoal }) => prose`${subgoal} stops here, so that you can follow the rest step by step.`,
  "halt/0 halt/1": ({ subgoal }) => prose`${subgoal} drops every choice point, which ends the run.`,
  "fail/0 false/0": ({ subgoal }) => prose`${subgoal} always fails.`,
  "repeat/0": ({ step }) =>
    prose`${code("repeat")} succeeds, and CHP${step.stack?.number ?? ""} makes it do so each time that backtracking comes here.`,
  "=/2": ({ step, printer, succeeded, so, argument }) => {
    const sides = prose`${argument(0)} and ${argument(1)}`;
    if (succeeded) return prose`${sides} unify${so}.`;
    const clash = clashOf(step, printer, 30);
    return prose`${sides} do not unify${clash ? prose`: ${clash.left} clashes with ${clash.right}` : occursCheckReason(printer)}.`;
  },
  "\\=/2": ({ succeeded, added, argument }) =>
    added
      ? prose`Unifying ${argument(0)} and ${argument(1)} would wake delayed goals, so it is tried under ${code("\\+")}.`
      : prose`${argument(0)} and ${argument(1)} ${succeeded ? "do not unify, so this succeeds" : "could be unified, so this fails"}.`,
  "is/2": ({ succeeded, so, argument }) =>
    succeeded
      ? prose`${argument(1)} is evaluated${so}.`
      : prose`The value of ${argument(1)} is not ${argument(0)}, so this fails. ${code("is")} never changes a value.`,
  "call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8": called,
  ">>/2 >>/3 >>/4 >>/5 >>/6 >>/7": ({ added, so }) =>
    added && prose`A copy of the lambda takes the arguments${so}, and its body ${added} comes next.`,
  "once/1": ({ argument }) =>
    prose`Only the first solution of ${argument(0)} is wanted, so it becomes the condition of an if-then.`,
  "ignore/1": ({ argument }) =>
    prose`${argument(0)} is tried once, as a condition whose two branches both succeed.`,
  "not/1": ({ argument }) => prose`This is negation as failure: it holds if ${argument(0)} has no solution.`,
  "forall/2": () =>
    prose`${code("forall/2")} looks for a counterexample: a solution of its condition for which its action fails.`,
  "catch/3": ({ argument }) =>
    prose`${argument(0)} is tried, and ${argument(1)} waits for whatever it may throw.`,
  "phrase/2 phrase/3": ({ argument, added }) =>
    added &&
    prose`The grammar body ${argument(0)} gets the list before it and the list after it, and becomes ${added}.`,
  "assert/1 asserta/1 assertz/1": asserted,
  "retract/1 retractall/1 abolish/1": removed,
  "read/1 read/2 read_term/2 read_term/3 get_char/1 get_char/2 get_code/1 get_code/2 get/1 get0/1 read_line/1 read_line_to_string/2 read_line_to_codes/2":
    read,
  "dif/2": ({ step, printer, succeeded, argument }) => {
    const sides = prose`${argument(0)} and ${argument(1)}`;
    if (!succeeded) return prose`${sides} are the same term, so ${code("dif")} fails.`;
    return clashOf(step, printer, 1)
      ? prose`${sides} can never be the same, so ${code("dif")} succeeds.`
      : prose`${sides} could still become the same, so ${code("dif")} is put aside until one of their variables is bound.`;
  },
  "freeze/2": delayed("is bound"),
  "when/2": delayed("holds"),
  ":/2": ({ argument }) =>
    prose`${argument(1)} comes next, with the predicates that the module ${argument(0)} sees.`,
  "put_attr/3": ({ argument }) =>
    prose`${argument(0)} gets the attribute ${argument(2)}. Binding it will call ${code("attr_unify_hook/2")} of ${argument(1)}.`,
  "setarg/3": ({ succeeded, argument }) =>
    succeeded
      ? prose`Argument ${argument(0)} of ${argument(1)} becomes ${argument(2)}, until backtracking undoes it.`
      : null,
  "nb_setarg/3": ({ succeeded, argument }) =>
    succeeded
      ? prose`Argument ${argument(0)} of ${argument(1)} becomes a copy of ${argument(2)}. Backtracking does not undo that.`
      : null,
  "nb_setval/2": ({ argument }) =>
    prose`The global variable ${argument(0)} is set to a copy of ${argument(1)}. Backtracking does not undo that.`,
  "b_setval/2": ({ argument }) =>
    prose`The global variable ${argument(0)} is set to ${argument(1)}, until backtracking undoes it.`,
};

const BY_PREDICATE = new Map(
  Object.entries(NARRATORS).flatMap(([names, narrator]) =>
    names.split(" ").map((name) => [name, narrator] as const),
  ),
);

export function ownSentence(predicate: string, step: Step, printer: Printer): Prose | null {
  const { node } = step;
  const succeeded = step.next === "S1";
  return (
    BY_PREDICATE.get(predicate)?.({
      step,
      printer,
      succeeded,
      subgoal: printer.subgoal(node),
      so: succeeded ? soBindings(step, printer) : [],
      added: succeeded ? addedGoals(step, printer) : null,
      argument: (index) => printer.term(argumentsOf(firstSubgoal(node.goal) as Callable)[index], node),
    }) ?? null
  );
}
