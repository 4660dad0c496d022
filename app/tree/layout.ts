// Where everything in the tree goes. Each item has a column of its own, as wide as its widest text, that holds its
// edge label, its box and its note from top to bottom. Columns do not overlap, so no two texts can.

import { flextree } from "d3-flextree";
import type { Code, Prose } from "../../engine/views/text.ts";
import type { TreeItem } from "../../engine/views/tree/items.ts";
import { straighten, type Column } from "./straighten.ts";

export const LINE_HEIGHT = 18;
export const LABEL_LINE_HEIGHT = 16;
export const NOTE_HEIGHT = 22;
/** Advances of the monospaced font at 13 and 12 pixels, and an upper estimate for the other at 12. */
const CHARACTER = 7.8;
const SMALL_CHARACTER = 7.2;
const PROSE_CHARACTER = 6.6;
const PADDING = { x: 12, y: 7 };
const STUB_SIZE = 24;
/** Between levels: the room in which edges fan out, and the straight stretch below a label. */
const FAN = 30;
export const STEM = 10;
const SPACING = 16;

export interface Placed {
  readonly item: TreeItem;
  readonly parent: Placed | null;
  /** The middle of the top of its box. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly labelWidth: number;
  readonly columnWidth: number;
  /** Its edge bends between these two heights, and is straight above and below. */
  readonly bendFrom: number;
  readonly bendTo: number;
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** Characters that the font lacks come from another, in which they may be twice as wide. */
const WIDE = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\uffef]/g;

function columns(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

function codeWidth(lines: readonly Code[], character: number): number {
  return Math.max(0, ...lines.map((line) => columns(line.map(({ text }) => text).join("")) * character));
}

function proseWidth(prose: Prose): number {
  return prose.reduce(
    (sum, part) =>
      sum + (typeof part === "string" ? columns(part) * PROSE_CHARACTER : codeWidth([part], SMALL_CHARACTER)),
    0,
  );
}

export function isStub({ kind }: TreeItem): boolean {
  return kind === "waiting" || kind === "next" || kind === "cut";
}

function measure(item: TreeItem) {
  const text = codeWidth(item.lines, CHARACTER);
  const [width, height] = isStub(item)
    ? [Math.max(STUB_SIZE, text + 12), STUB_SIZE]
    : item.kind === "dead-end"
      ? [0, 0]
      : [text + 2 * PADDING.x, item.lines.length * LINE_HEIGHT + 2 * PADDING.y];
  const labelWidth = item.edge.length > 0 ? codeWidth(item.edge, SMALL_CHARACTER) + 8 : 0;
  const noteWidth = item.note ? proseWidth(item.note.text) + 18 : 0;
  return { width, height, labelWidth, columnWidth: Math.max(width, labelWidth, noteWidth) };
}

interface Branch extends Column {
  readonly item: TreeItem;
  readonly size: ReturnType<typeof measure>;
  readonly children: Branch[];
}

/** The items must come parents first. They are returned in that order. A tree wider than `room` is straightened. */
export function layOut(items: readonly TreeItem[], room: number): Placed[] {
  const branches = new Map<string | null, Branch>();
  const levels: { label: number; box: number; top: number }[] = [];
  for (const item of items) {
    const parent = branches.get(item.parent);
    const size = measure(item);
    const width = size.columnWidth + (isStub(item) ? SPACING / 2 : SPACING);
    const branch = {
      item,
      size,
      width,
      isStub: isStub(item),
      depth: parent ? parent.depth + 1 : 0,
      children: [],
      x: 0,
    };
    branches.set(item.key, branch);
    parent?.children.push(branch);
    const level = (levels[branch.depth] ??= { label: 0, box: 0, top: 0 });
    level.label = Math.max(level.label, item.edge.length * LABEL_LINE_HEIGHT);
    level.box = Math.max(level.box, branch.size.height + (item.note ? NOTE_HEIGHT : 0));
  }
  if (items.length === 0) return [];
  for (let depth = 1; depth < levels.length; depth++) {
    levels[depth].top = levels[depth - 1].top + levels[depth - 1].box + FAN + levels[depth].label + STEM;
  }

  const root = branches.get(items[0].key) as Branch;
  const layout = flextree<Branch>({ nodeSize: ({ data }) => [data.width, 1] });
  const tidy = layout(layout.hierarchy(root));
  tidy.each(({ data, x }) => (data.x = x));
  if (tidy.extents.right - tidy.extents.left - SPACING > room) straighten(root);

  const placed = new Map<string | null, Placed>();
  for (const branch of branches.values()) {
    const { item, size, depth } = branch;
    const { top, label } = levels[depth];
    const bendTo = top - STEM - label;
    // A stub is short of a node's full way down, so that it reads as not yet tried.
    const y = isStub(item) ? bendTo + STEM / 2 : top;
    placed.set(item.key, {
      item,
      ...size,
      parent: placed.get(item.parent) ?? null,
      x: branch.x,
      y,
      bendFrom: bendTo - FAN,
      bendTo,
    });
  }
  return [...placed.values()];
}

export function boundsOf(placed: readonly Placed[]): Bounds {
  return {
    left: Math.min(...placed.map(({ x, columnWidth }) => x - columnWidth / 2)),
    right: Math.max(...placed.map(({ x, columnWidth }) => x + columnWidth / 2)),
    top: Math.min(...placed.map(({ y }) => y)),
    bottom: Math.max(...placed.map(({ y, height, item }) => y + height + (item.note ? NOTE_HEIGHT : 0))),
  };
}
