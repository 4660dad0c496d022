// Where everything in the tree goes. Each item has a block of its own, as wide as its widest text, that holds its
// edge label, its box and its note from top to bottom. Blocks do not overlap, so no two texts can.
// What is in a frame is laid out by itself, and the frame is then one block among the others.

import { flextree } from "d3-flextree";
import type { Frame, TreeItem } from "../views/tree/items.ts";
import { codeWidth, columns, proseWidth, SMALL_CHARACTER } from "./measures.ts";
import { descendants, straighten, type Column } from "./straighten.ts";

export const LINE_HEIGHT = 18;
export const LABEL_LINE_HEIGHT = 16;
export const NOTE_HEIGHT = 22;
export const NOTE_SIGNS = { failure: "✕", error: "!", success: "✓" };
const PADDING = { x: 12, y: 7 };
const STUB_SIZE = 24;
/** Below a node: the room in which edges fan out, and the straight stretch below a label. */
const FAN = 28;
export const STEM = 10;
const SPACING = 16;
const FRAME = { title: 18, side: 4, foot: 10 };
/** Longer than any frame, to keep the way out of one free. */
const WAY_OUT = 1e6;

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

export interface Layout {
  /** Parents first. */
  readonly items: readonly Placed[];
  /** The outer ones first. */
  readonly frames: readonly (Frame & Bounds)[];
}

export function isStub({ kind }: TreeItem): boolean {
  return kind === "waiting" || kind === "next" || kind === "cut";
}

function footOf({ note, reason }: TreeItem): number {
  return note || reason ? NOTE_HEIGHT : 0;
}

function measure(item: TreeItem) {
  const text = codeWidth(item.lines);
  const [width, height] = isStub(item)
    ? [Math.max(STUB_SIZE, text + 12), STUB_SIZE]
    : item.kind === "dead-end"
      ? [0, 0]
      : [text + 2 * PADDING.x, item.lines.length * LINE_HEIGHT + 2 * PADDING.y];
  const labelWidth = item.edge.length > 0 ? codeWidth(item.edge, SMALL_CHARACTER) + 8 : 0;
  const noteWidth = proseWidth(item.note?.text ?? [item.reason ?? ""]) + 18;
  return { width, height, labelWidth, columnWidth: Math.max(width, labelWidth, noteWidth) };
}

class Block implements Column {
  readonly children: this[] = [];
  x = 0;
  top = 0;
  width = 0;
  height = 0;
  anchor = 0;
  /** From its top down to its box or its frame. */
  lead = 0;
  /** For a frame: the root of what it holds. */
  content: Block | null = null;
  /** An edge goes from here to below the frame that it is in. */
  isWayOut = false;

  constructor(readonly of: TreeItem | Frame) {}

  get isStub(): boolean {
    return "kind" in this.of && isStub(this.of);
  }
}

function blocksOf(items: readonly TreeItem[]): Block {
  // For each item, the blocks of its frames and then its own.
  const chains = new Map<string | null, Block[]>();
  for (const item of items) {
    const above = chains.get(item.parent) ?? [];
    const frames = item.frames ?? [];
    let shared = 0;
    while (shared < frames.length && above[shared]?.of.key === frames[shared].key) shared++;
    const fresh = [...frames.slice(shared), item].map((of) => new Block(of));
    fresh.forEach((block, i) => (block.content = fresh[i + 1] ?? null));
    above.at(shared)?.children.push(fresh[0]);
    for (const block of above.slice(shared + 1)) block.isWayOut = true;
    chains.set(item.key, [...above.slice(0, shared), ...fresh]);
  }
  return (chains.get(items[0].key) as Block[])[0];
}

/** Sizes and places the blocks of one tree, relative to its root. Returns what they cover. */
function arrange(root: Block, fan: number, isStraight: boolean): Bounds {
  const blocks = descendants(root);
  const labelOf = ({ of }: Block) => ("kind" in of ? of.edge.length * LABEL_LINE_HEIGHT : 0);
  root.lead = fan + labelOf(root) + STEM;
  for (const block of blocks) {
    const { of, content, children } = block;
    if ("kind" in of) {
      const { columnWidth, height } = measure(of);
      block.width = columnWidth + (block.isStub ? SPACING / 2 : SPACING);
      block.height = block.lead + height + footOf(of);
    } else {
      const inside = arrange(content as Block, 0, isStraight);
      const entry = (content as Block).x + (content as Block).anchor;
      // The edge that enters the frame must miss its title.
      const left = Math.min(inside.left - FRAME.side, entry - columns(of.title) * SMALL_CHARACTER - 20);
      const right = inside.right + FRAME.side;
      for (const each of descendants(content as Block)) each.x -= (left + right) / 2;
      block.anchor = entry - (left + right) / 2;
      block.width = right - left + SPACING;
      block.height = block.lead + FRAME.title + inside.bottom + FRAME.foot;
    }
    const lead = FAN + Math.max(0, ...children.map(labelOf)) + STEM;
    for (const child of children) {
      child.top = block.top + block.height;
      // A stub is short of a node's full way down, so that it reads as not yet tried.
      child.lead = child.isStub || child.content ? FAN + STEM / 2 : lead;
    }
  }
  const bottom = Math.max(...blocks.map(({ top, height }) => top + height));
  const ways = blocks.filter(({ isWayOut, children }) => isWayOut && children.length === 0);
  for (const block of ways) block.height += WAY_OUT;
  const layout = flextree<Block>({ nodeSize: ({ data }) => [data.width, data.height] });
  layout(layout.hierarchy(root)).each(({ data, x }) => (data.x = x));
  if (isStraight) straighten(root);
  for (const block of ways) block.height -= WAY_OUT;
  const left = Math.min(...blocks.map(({ x, width }) => x - width / 2));
  return { left, right: Math.max(...blocks.map(({ x, width }) => x + width / 2)), top: 0, bottom };
}

/** The items must come parents first. A tree wider than `room` is straightened. */
export function layOut(items: readonly TreeItem[], room: number): Layout {
  if (items.length === 0) return { items: [], frames: [] };
  const root = blocksOf(items);
  const { left, right } = arrange(root, 0, false);
  if (right - left - SPACING > room) arrange(root, 0, true);

  const frames: (Frame & Bounds)[] = [];
  const spots = new Map<string, { x: number; y: number; bendFrom: number }>();
  const settle = (first: Block, dx: number, dy: number, entering?: number) => {
    for (const block of descendants(first)) {
      const { of, content, width, height, lead } = block;
      const [x, top] = [dx + block.x, dy + block.top];
      const bendFrom = block === first ? (entering ?? top) : top;
      if ("kind" in of) {
        spots.set(of.key, { x, y: top + lead, bendFrom });
      } else {
        const half = (width - SPACING) / 2;
        frames.push({ ...of, left: x - half, right: x + half, top: top + lead, bottom: top + height });
        settle(content as Block, x, top + lead + FRAME.title, bendFrom);
      }
    }
  };
  settle(root, 0, 0);

  const placed = new Map<string | null, Placed>();
  for (const item of items) {
    const spot = spots.get(item.key) as { x: number; y: number; bendFrom: number };
    placed.set(item.key, {
      item,
      ...measure(item),
      ...spot,
      bendTo: spot.bendFrom + FAN,
      parent: placed.get(item.parent) ?? null,
    });
  }
  return { items: [...placed.values()], frames };
}

export function areaOf({ x, y, columnWidth, height, item }: Placed): Bounds {
  const top = y - (item.edge.length > 0 ? STEM + item.edge.length * LABEL_LINE_HEIGHT : 0);
  return { left: x - columnWidth / 2, right: x + columnWidth / 2, top, bottom: y + height + footOf(item) };
}

export function areasOf({ items, frames }: Layout): Bounds[] {
  return [...items.map(areaOf), ...frames];
}

export function boundsOf(areas: readonly Bounds[]): Bounds {
  return {
    left: Math.min(...areas.map(({ left }) => left)),
    right: Math.max(...areas.map(({ right }) => right)),
    top: Math.min(...areas.map(({ top }) => top)),
    bottom: Math.max(...areas.map(({ bottom }) => bottom)),
  };
}
