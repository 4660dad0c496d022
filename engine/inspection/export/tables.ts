// The steps and the trace as plain text.

import { columns } from "../drawing/measures.ts";
import type { Port } from "../views/boxes/trace.ts";
import type { ChoicePointRow, StepRow } from "../views/step-table.ts";

/** A longer cell pushes the rest of its own line along, and no other line. */
const WIDEST_COLUMN = 60;
const ENTRIES_SHOWN = 8;

function tableOf(rows: string[][]): string {
  const widths = rows[0].map((_, i) =>
    rows.reduce((widest, row) => Math.min(WIDEST_COLUMN, Math.max(widest, columns(row[i]))), 0),
  );
  const padded = (cell: string, i: number) => cell + " ".repeat(Math.max(0, widths[i] - columns(cell)));
  return rows.map((row) => `${row.map(padded).join("  ").trimEnd()}\n`).join("");
}

/** Such as `[tea/1#2 #3]`, the oldest first. */
function stackText(stack: ChoicePointRow[]): string {
  const entries = stack
    .slice(-ENTRIES_SHOWN)
    .map(
      ({ alternatives }) =>
        `[${alternatives.map((name, i) => (i === 0 ? name : name.slice(name.lastIndexOf("#")))).join(" ")}]`,
    );
  return [
    ...(stack.length > ENTRIES_SHOWN ? [`(${stack.length - ENTRIES_SHOWN} older)`] : []),
    ...entries,
  ].join(" ");
}

export function stepsText(steps: readonly StepRow[]): string {
  const rows = steps.map(({ step, clause = "", goal, stack }, i) => [
    `${i + 1}`,
    step,
    clause,
    goal.join(", "),
    stackText(stack),
  ]);
  return tableOf([["#", "Step", "Clause", "Goal", "ChPSt"], ...rows]);
}

export function traceText(ports: readonly Port[]): string {
  const rows = ports.map(({ port, box, depth, goal, open }) => [
    open ? "?" : "",
    `${box}`,
    `${depth}`,
    `${port[0].toUpperCase()}${port.slice(1)}: ${goal}`,
  ]);
  return tableOf([["", "Box", "Depth", "Port"], ...rows]);
}
