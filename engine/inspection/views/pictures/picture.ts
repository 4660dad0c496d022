// What a picture of a value shows. How it looks is left to the page.

import type { Code } from "../../../session/prose.ts";
import type { TermNode } from "../unify/term-tree.ts";

export interface BoardPicture {
  readonly kind: "board";
  /** For each row from the top, the column of its queen, counted from 1. */
  readonly queens: readonly number[];
}

export interface GridPicture {
  readonly kind: "grid";
  /** Null is a cell that is still unbound. */
  readonly rows: readonly (readonly (number | null)[])[];
}

export interface TablePicture {
  readonly kind: "table";
  readonly header: readonly string[] | null;
  readonly rows: readonly (readonly Code[])[];
  /** The rows that there was no room for. */
  readonly more: number;
}

export interface TreePicture {
  readonly kind: "tree";
  /** The root comes first. */
  readonly nodes: readonly TermNode[];
}

export type Picture = BoardPicture | GridPicture | TablePicture | TreePicture;

/** The pictures of one variable's value. */
export interface Drawable {
  readonly name: string;
  /** The one that the program has asked for, if any accepts the value. */
  readonly rendered: Picture | null;
  readonly tree: TreePicture;
}
