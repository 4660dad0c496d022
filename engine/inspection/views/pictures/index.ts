// The pictures of an answer. Its bindings hold only until the machine goes on, so they are taken at once.

import type { World } from "../../../core/machine/world.ts";
import type { WriteOptions } from "../../../core/syntax/writer.ts";
import { Struct, type Term } from "../../../core/terms/term.ts";
import { RENDERERS, renderersOf, type Shape } from "../../../library/renderers.ts";
import { codeOf } from "../../../session/prose.ts";
import { buildTermTree, type TermNode } from "../unify/term-tree.ts";
import type { Drawable, Picture, TreePicture } from "./picture.ts";

/** For each value. Later answers get less, or thousands of them would fill the page's memory. */
const ROOM = { early: { cells: 1000, nodes: 300 }, late: { cells: 100, nodes: 50 } };
const EARLY_ANSWERS = 200;
const MOST_VALUES = 12;
const CELL_ROOM = 40;
const TREE_LIMITS = { opened: Infinity, children: 30, label: 24, endsAtCycles: true };

function treeOf(value: Term, room: number, writing: WriteOptions): TreePicture {
  const nodes: TermNode[] = [];
  buildTermTree(value, nodes, writing, false, { ...TREE_LIMITS, nodes: room });
  return { kind: "tree", nodes };
}

function pictureOf(shape: Shape, tree: TreePicture, writing: WriteOptions): Picture {
  if (shape.kind === "tree") return tree;
  if (shape.kind !== "table") return shape;
  const cellWriting = { ...writing, priority: undefined, room: CELL_ROOM };
  return { ...shape, rows: shape.rows.map((row) => row.map((cell) => codeOf(cell, cellWriting))) };
}

/** @param index of the answer, counted from 0 */
export function drawablesOf(
  bindings: readonly { name: string; value: Term }[],
  index: number,
  world: World,
  writing: WriteOptions,
): Drawable[] {
  const { wanted } = renderersOf(world);
  const compounds = bindings.filter(({ value }) => value instanceof Struct).slice(0, MOST_VALUES);
  const { cells, nodes } = index < EARLY_ANSWERS ? ROOM.early : ROOM.late;
  return compounds.map(({ name, value }) => {
    const tree = treeOf(value, nodes, writing);
    let shape: Shape | null | undefined;
    for (const renderer of RENDERERS) shape ??= wanted.get(renderer)?.(value, cells);
    return { name, rendered: shape ? pictureOf(shape, tree, writing) : null, tree };
  });
}
