import { skipSilent } from "../../../core/machine/goal.ts";
import { searchFrom, type TableEnd } from "../../../core/machine/tabling.ts";
import type { Var } from "../../../core/terms/term.ts";
import { variablesOf } from "../../../core/terms/walk.ts";
import { prose } from "../../../session/prose.ts";
import type { Node, Step } from "../../record/record.ts";
import { firstSubgoal } from "../../record/subgoals.ts";
import type { Printer } from "../printer.ts";
import type { TableWords } from "../table-words.ts";
import { eventIn, historyOf } from "./history.ts";
import { roleOf, tableSentence } from "./sentences.ts";

const MOST_VARIABLES = 500;

function deadEnd(step: Step, printer: Printer): ReturnType<TableWords["deadEnd"]> {
  const history = historyOf(printer);
  const offered = eventIn(step, "answer-added") ?? eventIn(step, "answer-refused");
  if (offered) {
    const isSum = offered.table.modes.moded.some(({ name }) => name === "sum");
    const verdict =
      "isDuplicate" in offered
        ? offered.isDuplicate
          ? "duplicate"
          : "no better"
        : offered.replaces
          ? isSum
            ? "total"
            : "better"
          : "new";
    const found =
      "replaces" in offered && offered.replaces
        ? history.text(offered.table.instance(offered.answer), 24)
        : printer.term((skipSilent(step.node.goal).site as TableEnd).call, step.node, 24);
    return { long: prose`${verdict}: ${found}`, short: [verdict] };
  }
  const [usedUp, taken] = [eventIn(step, "answers-used-up"), eventIn(step, "answer-taken")];
  if (taken)
    return {
      long: prose`${history.of(taken.table).name} has ${history.text(taken.table.instance(taken.answer), 24)}`,
      short: ["no fit"],
    };
  if (!usedUp) return null;
  const life = history.of(usedUp.table);
  if (usedUp.isComplete) return { long: [`${life.name} has no answer`], short: [`${life.name} empty`] };
  const kind = !usedUp.isFirstTry ? "more" : history.countAt(life, step.number) > 0 ? "new answer" : "answer";
  return { long: [`${life.name}: no ${kind} yet`], short: [`awaits ${life.name}`] };
}

function variableName(variable: Var, birthplace: Node, printer: Printer): string | null {
  const search = eventIn(printer.record.steps[birthplace.step], "table-search");
  const root = search?.grown && historyOf(printer).of(search.table).root;
  if (!search || !root) return null;
  const [own, first] = [birthplace, root].map((node) =>
    variablesOf([firstSubgoal(node.goal)], printer.resolver(node), MOST_VARIABLES),
  );
  const original = first[own.indexOf(variable)] as Var | undefined;
  return original ? `${printer.names.of(original)}_${search.round}` : null;
}

export function tableWords(printer: Printer): TableWords {
  const { record } = printer;
  const history = historyOf(printer);
  return {
    sentence: (step) => (record.hasTables || step.name === "S1" ? tableSentence(step, printer) : null),
    deadEnd: (step) => deadEnd(step, printer),
    edge(step) {
      const taken = step.isLibrary ? undefined : eventIn(step, "answer-taken");
      return taken ? history.of(taken.table).name : null;
    },
    frameTitle({ step }) {
      const search = eventIn(record.steps[step], "table-search");
      if (!search) return null;
      const { name } = history.of(search.table);
      return search.grown ? `${name}, round ${search.round}` : `table ${name}`;
    },
    remark(node) {
      const role = roleOf(node, printer);
      if (role === "end")
        return [
          "A table's own search has found a solution here. It is added if it is new, and then the search backtracks for more.",
        ];
      if (role === "search" && searchFrom(skipSilent(node.goal))?.clauses)
        return prose`${printer.subgoal(node)} is searched again, in a later round of its table. Only the clauses that met an incomplete table before are tried, since the others have given all that they can.`;
      return role === "call"
        ? prose`${printer.subgoal(node)} is tabled, so it takes its answers from a table. Only the table's own search, in its frame, tries the clauses.`
        : null;
    },
    derivation(step) {
      const taken = eventIn(step, "answer-taken");
      const found = taken && history.of(taken.table).answerSteps[taken.answer.index];
      return found ? record.steps[found].node : null;
    },
    variableName: (variable, birthplace) => variableName(variable, birthplace, printer),
  };
}
