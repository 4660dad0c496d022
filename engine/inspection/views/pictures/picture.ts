// What a picture of a value shows. How it looks is left to the page.

import type { BoardShape, GridShape, TableShape } from "../../../library/renderers.ts";
import type { Code } from "../../../session/prose.ts";
import type { TermNode } from "../unify/term-tree.ts";

export type BoardPicture = BoardShape;
export type GridPicture = GridShape;
export type TablePicture = TableShape<Code>;

export interface TreePicture {
  readonly kind: "tree";
  /** Level by level, from the root. */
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
