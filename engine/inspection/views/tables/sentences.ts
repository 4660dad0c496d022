// The sentences for the steps that start, fill and read a table.

import type { TableAnswer, TableEvent, TableView } from "../../../core/machine/events.ts";
import { skipSilent } from "../../../core/machine/goal.ts";
import { searchFrom, TableEnd } from "../../../core/machine/tabling.ts";
import { Predicate } from "../../../core/program/predicate.ts";
import { code, counted, listed, prose, type Code, type Prose } from "../../../session/prose.ts";
import type { Node, Step } from "../../record/record.ts";
import { subjectOf } from "../alternatives.ts";
import { clauseNumbers, soBindings } from "../narration/phrases.ts";
import { procedureOf } from "../places.ts";
import type { Printer } from "../printer.ts";
import { eventIn, historyOf, tableEventsOf } from "./history.ts";

const NAMED_TABLES = 4;

/** What the first subgoal of a node has to do with a table. */
export function roleOf(node: Node, { record }: Printer): "call" | "search" | "end" | null {
  const goal = skipSilent(node.goal);
  if (goal.site instanceof TableEnd) return "end";
  const procedure = procedureOf(node, record);
  if (!(procedure instanceof Predicate) || !procedure.tabling) return null;
  return searchFrom(goal) ? "search" : "call";
}

export function tableSentence(step: Step, printer: Printer): Prose | null {
  if (step.isLibrary) return null;
  if (step.name === "S1") return selectSentence(step, printer);
  if (step.name !== "S5") return null;
  const parts = tableEventsOf(step)
    .map((event) => eventSentence(event, step, printer))
    .filter(({ length }) => length > 0);
  if (parts.length > 0) return parts.flatMap((part, i) => (i > 0 ? [" ", ...part] : part));
  return roleOf(step.node, printer) === "end" && step.reached
    ? prose`The table has an answer for these arguments already, so ${printer.subgoal(step.reached)} decides what it keeps.`
    : null;
}

function selectSentence({ node, alternative, next }: Step, printer: Printer): Prose | null {
  const role = roleOf(node, printer);
  const { site } = skipSilent(node.goal);
  if (site instanceof TableEnd)
    return prose`Nothing is left to prove, so ${printer.term(site.call, node)} goes to its table.`;
  if (role === "call" && next === "S5" && alternative?.step === "S5" && alternative.isTabling)
    return prose`The first subgoal is ${printer.subgoal(node)}. ${code(subjectOf(node))} is tabled, so Prolog looks for a table of this call before any clause.`;
  if (role !== "search" || !alternative || !searchFrom(skipSilent(node.goal))?.clauses) return null;
  return prose`The first subgoal is ${printer.subgoal(node)}. Only ${clauseNumbers(alternative, node)} of ${code(subjectOf(node))} met an incomplete table before, so no other can give anything new.`;
}

function eventSentence(event: TableEvent, step: Step, printer: Printer): Prose {
  const history = historyOf(printer);
  const nameOf = (table: TableView) => history.of(table).name;
  if ("tables" in event)
    return event.kind === "tables-complete"
      ? completion(event.tables, step, printer)
      : dropping(event.tables, step, printer);
  const { table } = event;
  const name = nameOf(table);
  const subgoal = printer.subgoal(step.node, 36);
  const answerText = (answer: TableAnswer) => history.text(table.instance(answer));
  const solution = () => printer.term((skipSilent(step.node.goal).site as TableEnd).call, step.node, 36);
  switch (event.kind) {
    case "table-search":
      if (!event.grown)
        return prose`${tableEventsOf(step)[0] === event ? prose`${subgoal} has no table yet, so` : "So"} table ${name} is begun. The clauses are searched to the end first, and ${code("to_table")} puts each solution into ${name}.`;
      return prose`Round ${event.round} is needed, because ${nameOf(event.grown)} got an answer after a call in ${event.grown === table ? "its own search" : `the search for ${name}`} had used up its answers. ${history.call(history.of(table))} is searched again.`;
    case "answer-added":
      if (event.replaces) {
        const [found, kept, old] = [solution(), answerText(event.answer), answerText(event.replaces)];
        return isMerged(table, found, kept)
          ? prose`${name} ${policyOf(table)}, so ${old} and ${found} together become ${kept}.`
          : prose`${name} ${policyOf(table)}, so ${kept} replaces ${old}. Prolog backtracks for more.`;
      }
      return prose`${answerText(event.answer)} is a new answer, and is added to ${name}. ${table.isFull ? "The call has no variables, so it needs no other, and its search ends here." : "Prolog backtracks for more."}`;
    case "answer-refused": {
      const found = solution();
      if (!event.isDuplicate)
        return prose`${name} ${policyOf(table)}, and has ${answerText(event.answer)}, so ${found} changes nothing.`;
      return prose`${found} is a duplicate: ${name} has ${table.modes.moded.length > 0 ? "taken it into account" : "it"} already, so nothing is added.`;
    }
    case "answer-taken": {
      const taking = prose`${answerText(event.answer)}${step.next === "S1" ? prose`${soBindings(step, printer)}.` : ", which does not fit."}`;
      if (tableEventsOf(step)[0] !== event) return prose`The call takes ${taking}`;
      if (step.node.outcomes[0] !== step) return prose`The call takes the next answer of ${name}, ${taking}`;
      if (event.isComplete)
        return prose`${subgoal} has a complete table, ${name}, so no clause is tried. It takes ${taking}`;
      return history.hasAnswerBefore(event.answer, history.of(table), step.number)
        ? prose`${subgoal} repeats the call of ${name}. It skips the answers that it had in an earlier round, and takes ${taking}`
        : prose`${subgoal} repeats the call of ${name}, so it takes the answers so far instead of looping. It takes ${taking}`;
    }
    case "answers-used-up":
      if (tableEventsOf(step)[0] !== event)
        return [
          event.isComplete ? "So the call fails." : "It has no new answer yet, so the call fails for now.",
        ];
      if (event.isComplete)
        return prose`${subgoal} has a complete table, ${name}, with no answer, so it fails.`;
      if (!event.isFirstTry)
        return [
          `${name} has no further answer yet, so the call fails for now. If ${name} grows, another round will follow.`,
        ];
      return history.countAt(history.of(table), step.number) > 0
        ? prose`${subgoal} repeats the call of ${name}, and has had all its answers in an earlier round. It fails for now.`
        : prose`${subgoal} repeats the call of ${name}, which has no answer yet. It fails for now instead of looping.`;
    case "table-waits":
      return [
        `The search for ${name} is over, but it depends on ${nameOf(event.on)}, which may still grow. So ${name} is not complete.`,
      ];
  }
}

const POLICIES: Partial<Record<string, string>> = {
  min: "keeps only the least value",
  max: "keeps only the greatest value",
  first: "keeps only the first value",
  last: "keeps only the last value",
  sum: "adds the values up",
};

function policyOf({ modes }: TableView): Prose {
  const names = [...new Set(modes.moded.map(({ name }) => name))];
  const policy = names.length === 1 && POLICIES[names[0]];
  return policy ? [policy] : prose`keeps one answer for these arguments, by ${code(names.join(", "))}`;
}

/** Whether what the table now has is made of the old answer and the solution, and is not the solution itself. */
function isMerged({ modes: { moded } }: TableView, found: Code, kept: Code): boolean {
  const canMerge = moded.length > 1 || moded[0].name === "sum" || moded[0].name === "lattice";
  // The table names its variables in its own way.
  const shape = (text: Code) => text.map((span) => (span.isVariable ? "_" : span.text)).join("");
  return canMerge && shape(found) !== shape(kept);
}

function completion(tables: readonly TableView[], step: Step, printer: Printer): Prose {
  const history = historyOf(printer);
  const leader = history.of(tables[0]);
  const count = history.sizeAt(leader, step.number);
  const size = count === 0 ? "no answer" : counted(count, "answer");
  const hasMetItself = leader.uses.some(({ number }) => number > leader.from && number < step.number);
  const reason = hasMetItself ? "No call has missed an answer" : "The search is over";
  if (tables.length === 1) return [`${reason}, so ${leader.name} is complete, with ${size}.`];
  const names = tables.slice(0, NAMED_TABLES).map((table) => history.of(table).name);
  const more = tables.length > names.length ? [`${tables.length - names.length} more`] : [];
  return [`${reason}, so ${listed([...names, ...more])} are complete together. ${leader.name} has ${size}.`];
}

function dropping(tables: readonly TableView[] | null, step: Step, printer: Printer): Prose {
  if (tables === null) return ["All tables are abolished, so each call will search again."];
  if (eventIn(step, "table-search"))
    return historyOf(printer).wasDroppedBefore(tables[0], step.number)
      ? ["An exception has cut the earlier table of this call short."]
      : ["The database has changed since the table of this call was filled."];
  return prose`${printer.subgoal(step.node)} abolishes ${counted(tables.length, "table")}.`;
}
