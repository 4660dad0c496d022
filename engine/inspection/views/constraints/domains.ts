// The domains at one step, or part of the way through its propagation.

import type { Bound, Values } from "../../../core/machine/events.ts";
import type { Var } from "../../../core/terms/term.ts";
import { greatest, least } from "../../../library/fd/bounds.ts";
import { code, prose, type Code, type Prose } from "../../../session/prose.ts";
import type { Step } from "../../record/record.ts";
import type { Printer } from "../printer.ts";
import { boardAt, type DomainBoard } from "./board.ts";
import type { Origin, Propagation, Removal } from "./propagation.ts";
import { actorOf, grounds, stageSentence } from "./reasons.ts";
import {
  barOf,
  cellsOf,
  extentOf,
  MOST_CELLS,
  widthOf,
  type Extent,
  type History,
  type Segment,
} from "./segments.ts";
import { domainText, valuesText } from "./values.ts";
import { propagationOf } from "./words.ts";

export interface DomainRow {
  /** The same for a variable at every step. */
  readonly id: number;
  readonly name: Code;
  /** As a program would write it. Empty if no value is left. */
  readonly domain: string;
  readonly isFixed: boolean;
  readonly isChanged: boolean;
  readonly isBar: boolean;
  readonly segments: readonly Segment[];
}

export interface DomainsView {
  readonly rows: readonly DomainRow[];
  /** How many variables there was no room for. */
  readonly hidden: number;
  readonly board: DomainBoard | null;
  /** The search is over, and these are the domains at its last node. */
  readonly isOver: boolean;
  /** How many stages the step's propagation has. */
  readonly stages: number;
  /** Why the step fails, if a constraint is the reason. */
  readonly failure: Prose | null;
  /** The one that was asked for, counted from 1. */
  readonly stage: (Origin & { readonly number: number; readonly words: Prose }) | null;
}

export interface RemovalReason extends Origin {
  readonly words: Prose;
  readonly step: number;
}

const MOST_ROWS = 100;

/** Once the search is over, the last step that had a Goal. */
function shownStep(step: Step, { record }: Printer): Step {
  while (!step.reached) step = record.steps[step.number - 1];
  return step;
}

/** The newest first. A step that has raised an exception has left the node that it worked on. */
function removalsAt(step: Step, stage: number | null, propagation: Propagation) {
  return step.raised
    ? propagation.removalsAt(step.reached ?? step.node)
    : propagation.removalsAfter(step, stage ?? Infinity);
}

function latestOf(removals: Iterable<readonly [Removal, number]>): Map<Var, Removal> {
  const latest = new Map<Var, Removal>();
  for (const [removal] of removals) if (!latest.has(removal.variable)) latest.set(removal.variable, removal);
  return latest;
}

interface Entry extends History {
  readonly latest: Removal;
  readonly isChanged: boolean;
}

function entriesAt(step: Step, stage: number | null, propagation: Propagation): Entry[] {
  const stages = propagation.stagesOf(step);
  const before = new Map<Var, Values>();
  for (const { removals } of stage ? [stages[stage - 1]] : stages)
    for (const removal of removals)
      // A first finite domain has lost nothing that the row could show.
      if (
        !before.has(removal.variable) ||
        (before.get(removal.variable)?.size === Infinity && removal.before.size < Infinity)
      )
        before.set(removal.variable, removal.before);
  const previous = step.name === "S4" ? propagation.printer.record.steps[step.number - 1] : null;
  const abandoned = latestOf(previous ? removalsAt(previous, null, propagation) : []);
  return Array.from(latestOf(removalsAt(step, stage, propagation)), ([variable, latest]) => {
    const left = abandoned.get(variable)?.after ?? null;
    const isChanged = before.has(variable) || (left !== null && left !== latest.after);
    return { latest, before: before.get(variable) ?? null, left, isChanged };
  });
}

/** Rows of cells share their columns if that costs little room. */
function commonAxis(extents: readonly Extent[]): Extent | null {
  if (extents.length === 0) return null;
  const axis = extents.reduce((a, b) => ({ min: least(a.min, b.min), max: greatest(a.max, b.max) }));
  return widthOf(axis) <= Math.max(12, ...extents.map(widthOf)) ? axis : null;
}

export function domainsAt(cursor: Step, wanted: number | null, printer: Printer): DomainsView {
  const propagation = propagationOf(printer);
  const step = shownStep(cursor, printer);
  const node = step.reached ?? step.node;
  const stages = propagation.stagesOf(step);
  const stage = wanted !== null && wanted >= 1 && wanted <= stages.length ? wanted : null;
  const last = stages.at(-1);
  const all = entriesAt(step, stage, propagation);

  const byRoot = new Map(all.map((entry) => [propagation.rootOf(entry.latest.variable, node), entry]));
  const board = boardAt(node, propagation, (root, size) => {
    const entry = byRoot.get(root);
    const extent = entry && extentOf(entry.latest);
    return extent && extent.max < Infinity ? extent.min >= 1 && extent.max <= size && entry : undefined;
  });
  const onBoard = new Set(board?.squares.map((square) => square && "row" in square && square.row));
  const rank = (entry: Entry) =>
    onBoard.has(entry) ? 0 : entry.isChanged ? 1 : entry.latest.after.size > 1 ? 2 : 3;
  const ageOf = ({ latest }: Entry) => propagation.rootOf(latest.variable, node).id;
  const entries = all
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, MOST_ROWS)
    .sort((a, b) => ageOf(a) - ageOf(b) || a.latest.variable.id - b.latest.variable.id);

  const extents = entries.map(({ latest }) => extentOf(latest));
  const hasCells = (extent: Extent) =>
    widthOf(extent) <= MOST_CELLS && extent.min > -100 && extent.max < 1000;
  const axis = commonAxis(extents.filter(hasCells));
  return {
    rows: entries.map((entry, i) => {
      const { variable, after } = entry.latest;
      return {
        id: variable.id,
        name: propagation.name(variable, node),
        domain: domainText(after),
        isFixed: after.size === 1,
        isChanged: entry.isChanged,
        isBar: !hasCells(extents[i]),
        segments: hasCells(extents[i])
          ? cellsOf(entry, extents[i], axis ?? extents[i])
          : barOf(entry, extents[i]),
      };
    }),
    hidden: all.length - entries.length,
    board: board && {
      ...board,
      squares: board.squares.map((square) =>
        square && "row" in square ? { row: entries.indexOf(square.row) } : square,
      ),
    },
    isOver: step !== cursor,
    stages: stages.length,
    failure: last?.fails ? stageSentence(last, propagation) : null,
    stage: stage
      ? {
          number: stage,
          words: stageSentence(stages[stage - 1], propagation),
          ...propagation.originOf(stages[stage - 1]),
        }
      : null,
  };
}

/** Null if the variable with this id still has the value. */
export function whyGone(
  cursor: Step,
  stage: number | null,
  id: number,
  value: Bound,
  printer: Printer,
): RemovalReason | null {
  const propagation = propagationOf(printer);
  const shown = shownStep(cursor, printer);
  for (const [removal, number] of removalsAt(shown, stage, propagation)) {
    if (removal.variable.id !== id || !removal.before.has(value) || removal.after.has(value)) continue;
    const step = printer.record.steps[number];
    const own = propagation.stagesOf(step).find(({ removals }) => removals.includes(removal));
    if (!own) return null;
    const place = { step: number, ...propagation.originOf(own) };
    if (!own.cause && removal.after.size === 0) return { ...place, words: stageSentence(own, propagation) };
    const name = propagation.name(removal.variable, shown.node);
    const removed = removal.before.minus(removal.after);
    const isSingle = widthOf(extentOf(removal)) <= MOST_CELLS;
    const what = code(isSingle ? String(value) : valuesText(removed));
    return {
      words: prose`${actorOf(own, propagation)} removed ${what} from ${name}${grounds(removal, value, own, propagation)}.`,
      ...place,
    };
  }
  return null;
}
