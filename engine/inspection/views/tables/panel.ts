// The tables as they are after a step.

import type { TableAnswer } from "../../../core/machine/events.ts";
import { countWhile } from "../../../core/terms/search.ts";
import type { Code } from "../../../session/prose.ts";
import { nodeKey, type Step } from "../../record/record.ts";
import type { Place } from "../places.ts";
import type { Printer } from "../printer.ts";
import { historyOf, tableEventsOf, type TableHistory, type TableLife } from "./history.ts";

/** What the step has done with an answer. */
export type AnswerChange = "new" | "replaced" | "duplicate" | "kept" | "taken";

export interface TableAnswerView extends Place {
  readonly index: number;
  readonly text: Code;
  readonly change?: AnswerChange;
}

export interface TableRow extends Place {
  readonly name: string;
  readonly call: Code;
  readonly status: "incomplete" | "complete" | "dropped";
  /** The step is about it. */
  readonly isCurrent: boolean;
  /** The keys of the nodes that have lately gone to it. */
  readonly callers: readonly string[];
  readonly answers: readonly TableAnswerView[];
  /** How many more answers it has. */
  readonly hidden: number;
}

export interface TablesView {
  readonly rows: readonly TableRow[];
  /** How many tables are left out before the rows, and after them. */
  readonly before: number;
  readonly after: number;
}

const TABLES_SHOWN = 12;
const ANSWERS_SHOWN = 8;
const CALLERS = 100;

function changesIn(step: Step): Map<TableAnswer, AnswerChange> {
  const changes = new Map<TableAnswer, AnswerChange>();
  for (const event of tableEventsOf(step)) {
    if (event.kind === "answer-taken") changes.set(event.answer, "taken");
    if (event.kind === "answer-refused") changes.set(event.answer, event.isDuplicate ? "duplicate" : "kept");
    if (event.kind !== "answer-added") continue;
    changes.set(event.answer, "new");
    if (event.replaces) changes.set(event.replaces, "replaced");
  }
  return changes;
}

function rowOf(life: TableLife, step: Step, detail: number, history: TableHistory): TableRow {
  const { table, name, root, uses, answerSteps, completedAt, droppedAt } = life;
  const { number } = step;
  const count = history.countAt(life, number);
  const changes = changesIn(step);
  const shown = new Set([...changes.keys()].filter((answer) => table.answers[answer.index] === answer));
  const isAlive = ({ replacedBy }: TableAnswer) => !replacedBy || replacedBy.index >= count;
  for (let i = count - 1; i >= 0 && shown.size < ANSWERS_SHOWN * detail; i--)
    if (isAlive(table.answers[i])) shown.add(table.answers[i]);
  const used = countWhile(uses, (use) => use.number <= number);
  const { steps } = history.printer.record;
  return {
    name,
    call: history.call(life, 40 * detail),
    status: droppedAt === number ? "dropped" : completedAt <= number ? "complete" : "incomplete",
    isCurrent: tableEventsOf(step).some((event) => "table" in event && event.table === table),
    ...(root && { node: nodeKey(root), step: root.step }),
    callers: uses.slice(Math.max(0, used - CALLERS), used).map(({ node }) => nodeKey(node)),
    answers: [...shown]
      .sort((a, b) => a.index - b.index)
      .map((answer) => ({
        index: answer.index,
        text: history.text(table.instance(answer), 40 * detail),
        change: changes.get(answer),
        ...(root && {
          node: nodeKey(steps[answerSteps[answer.index]].node),
          step: answerSteps[answer.index],
        }),
      })),
    hidden: history.sizeAt(life, number) - [...shown].filter(isAlive).length,
  };
}

/** Of many tables and answers, those around the ones last used are shown. `detail` multiplies how many. */
export function tablesAt(step: Step, detail: number, printer: Printer): TablesView {
  const history = historyOf(printer);
  const lives = history.livesAt(step.number);
  const room = TABLES_SHOWN * detail;
  const latest = lives.indexOf(history.latestAt(step.number) as TableLife);
  // The window moves by halves, so that rows stay in place as one steps.
  const before = Math.max(
    0,
    Math.min(Math.floor(latest / (room / 2) - 0.5) * (room / 2), lives.length - room),
  );
  const rows = lives.slice(before, before + room).map((life) => rowOf(life, step, detail, history));
  return { rows, before, after: lives.length - before - rows.length };
}
