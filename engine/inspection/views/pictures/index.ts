// The pictures of an answer. Its bindings hold only until the machine goes on, so they are taken at once.

import type { World } from "../../../core/machine/world.ts";
import type { WriteOptions } from "../../../core/syntax/writer.ts";
import { Struct, type Term } from "../../../core/terms/term.ts";
import {
  RENDERERS,
  renderersOf,
  type RendererName,
  type RendererOptions,
} from "../../../library/renderers.ts";
import { buildTermTree, type TermNode } from "../unify/term-tree.ts";
import type { Drawable, Picture, TreePicture } from "./picture.ts";
import { boardOf, gridOf, itemsOf, tableOf } from "./shapes.ts";

/** For each value. Later answers get less, or thousands of them would fill the page's memory. */
const ROOM = { early: { cells: 1000, nodes: 300 }, late: { cells: 100, nodes: 50 } };
const EARLY_ANSWERS = 200;
const MOST_VALUES = 12;
const LONGEST_LIST = 100_000;

function treeOf(value: Term, room: number, writing: WriteOptions): TreePicture {
  const nodes: TermNode[] = [];
  buildTermTree(value, nodes, writing, false, { opened: Infinity, nodes: room, children: 30, label: 24 });
  return { kind: "tree", nodes };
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
    const render: Record<RendererName, (options: RendererOptions) => Picture | null> = {
      chess: () => boardOf(value),
      sudoku: () => gridOf(value, cells),
      table: ({ headers }) => tableOf(value, cells, headers, writing),
      svgtree: ({ takesLists }) => (takesLists || !itemsOf(value, LONGEST_LIST) ? tree : null),
    };
    let rendered: Picture | null = null;
    for (const renderer of RENDERERS) {
      const options = wanted.get(renderer);
      if (options) rendered ??= render[renderer](options);
    }
    return { name, rendered, tree };
  });
}
