// The pictures that a program has asked for. They are apart from use_rendering/1, which is loaded on demand.

import { perWorld } from "../core/machine/world.ts";
import type { Term } from "../core/terms/term.ts";

/** Of two that both accept a value, the earlier says more about it. */
export const RENDERERS = ["chess", "sudoku", "table", "svgtree"] as const;
export type RendererName = (typeof RENDERERS)[number];

export interface BoardShape {
  readonly kind: "board";
  /** For each row from the top, the column of its queen, counted from 1. */
  readonly queens: readonly number[];
}

export interface GridShape {
  readonly kind: "grid";
  /** Null is a cell that is still unbound. */
  readonly rows: readonly (readonly (number | null)[])[];
}

export interface TableShape<Cell = Term> {
  readonly kind: "table";
  readonly header: readonly string[] | null;
  readonly rows: readonly (readonly Cell[])[];
  /** The rows that there was no room for. */
  readonly more: number;
}

export type Shape = BoardShape | GridShape | TableShape | { readonly kind: "tree" };

/** Null for a value that does not suit it. `room` is the number of cells that may be kept. */
export type Renderer = (value: Term, room: number) => Shape | null;

export const renderersOf = perWorld(() => ({
  wanted: new Map<RendererName, Renderer>(),
  /** For the loader to report at the directive that has just run. */
  warnings: new Set<string>(),
}));
