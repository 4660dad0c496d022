// The values that a board, a grid and a table accept. `room` is the number of cells that may be kept.

import { CONS, NIL } from "../../core/terms/symbols.ts";
import { deref, Struct, Var, type Term } from "../../core/terms/term.ts";
import type { BoardShape, GridShape, TableShape } from "../renderers.ts";

const LARGEST_BOARD = 100;
const MOST_COLUMNS = 40;
/** Looking at a cell costs far less than keeping it. */
const LOOKS_FOR_A_CELL = 100;

/** Null unless it is a list of at most that length. It never walks further, so a vast or cyclic list costs no more. */
export function itemsOf(list: Term, most: number): Term[] | null {
  const items: Term[] = [];
  let rest = deref(list);
  for (; rest instanceof Struct && rest.functor === CONS && items.length < most; rest = deref(rest.second))
    items.push(deref(rest.first));
  return rest === NIL ? items : null;
}

export function boardOf(value: Term): BoardShape | null {
  const queens = itemsOf(value, LARGEST_BOARD);
  const isColumn = (item: Term): item is number =>
    typeof item === "number" && item >= 1 && item <= (queens?.length ?? 0);
  return queens?.every(isColumn) ? { kind: "board", queens } : null;
}

export function gridOf(value: Term, room: number): GridShape | null {
  const lists = itemsOf(value, Math.floor(Math.sqrt(room)));
  if (!lists) return null;
  const isCell = (cell: Term) =>
    cell instanceof Var || (typeof cell === "number" && cell >= 0 && cell < 1000);
  const rows: (number | null)[][] = [];
  for (const list of lists) {
    const cells = itemsOf(list, lists.length);
    if (cells?.length !== lists.length || !cells.every(isCell)) return null;
    rows.push(cells.map((cell) => (typeof cell === "number" ? cell : null)));
  }
  return { kind: "grid", rows };
}

export function tableOf(
  value: Term,
  room: number,
  headers: readonly (readonly string[])[],
): TableShape | null {
  const looks = room * LOOKS_FOR_A_CELL;
  const items = itemsOf(value, looks);
  const first = items?.at(0);
  if (!items || !(first instanceof Struct)) return null;
  const cellsOf = (row: Term) => {
    if (!(row instanceof Struct) || row.functor !== first.functor) return null;
    return row.functor === CONS ? itemsOf(row, MOST_COLUMNS) : row.args;
  };
  const width = cellsOf(first)?.length ?? Infinity;
  if (width > MOST_COLUMNS || width * items.length > looks) return null;
  if (items.some((row) => cellsOf(row)?.length !== width)) return null;
  const rows = items.slice(0, Math.ceil(room / width)).map((row) => cellsOf(row) ?? []);
  const header = headers.find(({ length }) => length === width) ?? null;
  return { kind: "table", header, rows, more: items.length - rows.length };
}
