// The list that the program wants drawn as a board, as it is in the middle of the search.

import { Var, type Term } from "../../../core/terms/term.ts";
import { renderersOf } from "../../../library/renderers.ts";
import type { Node } from "../../record/record.ts";
import { itemsAt } from "./lists.ts";
import type { Propagation } from "./propagation.ts";

/** A variable's row among the domains, a number that was given, or null for a variable without a domain yet. */
export type Square<Row = number> = { readonly row: Row } | { readonly given: number } | null;

export interface DomainBoard<Row = number> {
  readonly kind: "chess" | "sudoku";
  readonly name: string;
  readonly size: number;
  /** One for each queen, or for each cell, row by row. */
  readonly squares: readonly Square<Row>[];
}

const LARGEST = { chess: 24, sudoku: 9 };

/** @param rowOf gives the row of a variable if it has one, and false if its values would not fit a board of that size */
export function boardAt<Row>(
  node: Node,
  propagation: Propagation,
  rowOf: (root: Var, size: number) => Row | false | undefined,
): DomainBoard<Row> | null {
  const { record } = propagation.printer;
  const resolve = propagation.printer.resolver(node);
  const squareOf = (item: Term, size: number): Square<Row> | false => {
    const row = item instanceof Var ? rowOf(propagation.rootOf(item, node), size) : undefined;
    if (row !== undefined) return row !== false && { row };
    const value = resolve(item);
    return value instanceof Var
      ? null
      : typeof value === "number" && value >= 1 && value <= size && { given: value };
  };
  for (const kind of ["chess", "sudoku"] as const) {
    if (!renderersOf(record.world).wanted.has(kind)) continue;
    for (const { name, variable } of record.queryVariables) {
      const items = itemsAt(variable, resolve, LARGEST[kind] + 1);
      const size = items.length;
      const rows = kind === "chess" ? [items] : items.map((row) => itemsAt(row, resolve, size + 1));
      if (size > LARGEST[kind] || rows.some(({ length }) => length !== size)) continue;
      const squares = rows.flat().map((item) => squareOf(item, size));
      if (squares.every((square) => square !== false) && squares.some((square) => square && "row" in square))
        return { kind, name, size, squares };
    }
  }
  return null;
}
