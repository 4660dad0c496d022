// Gives each piece of a tree its level of detail.

import { isInFrame, isNode, type Entry, type Frame } from "../views/tree/source.ts";
import { hasNodes, hiddenIn, type Piece } from "./pieces.ts";
import type { Tally } from "./tally.ts";

/**
 * A `box` is a full or a brief node. A `row` is a line in a chain, and a `stub` a short dead end beside one.
 * A `dot` has no words. Wedges and gaps come at each of these levels.
 */
export type Level = "box" | "row" | "stub" | "dot";

/** How much a box or a row says. Each step adds to the one before. */
export const DETAIL = { bare: 0, bindings: 1, goal: 2, reasons: 3 };

export interface Item {
  readonly piece: Piece;
  readonly level: Level;
  detail: number;
  /** Where the chain begins that its edge stands for. Its own entry if there is none. */
  readonly top: Entry;
  readonly parent: Item | null;
  readonly children: Item[];
  readonly stubs: Item[];
  /** The inner searches that are drawn around it, the outermost first. */
  readonly frames: readonly Frame[];
}

export interface Levels {
  readonly root: "box" | "row";
  /** For what is not a stub. Below a dot there are only dots. */
  of(piece: Piece): "box" | "row" | "dot";
  /** What goes beside its parent's row: the `tries` that made no node, or all short `dead ends`. */
  readonly stubs?: "tries" | "dead ends";
}

export function itemsOf(root: Piece, levels: Levels, tally: Tally): Item {
  const make = (piece: Piece, level: Level, top: Entry, parent: Item | null): Item => ({
    piece,
    level,
    top,
    parent,
    detail: DETAIL.bare,
    children: [],
    stubs: [],
    frames: level === "dot" || !parent ? [] : framesOf(piece.entry, parent),
  });
  const first = make(root, levels.root, root.entry, null);
  const pending = [first];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const { children } = parent.piece;
    const isWordy = parent.level !== "dot" && levels.of(parent.piece) !== "dot";
    for (const child of isWordy ? children : children.filter((each) => hasNodes(each, tally))) {
      if (
        levels.stubs &&
        parent.level === "row" &&
        (child.id >= tally.future || isStub(child, parent, levels))
      ) {
        parent.stubs.push(make(child, "stub", child.entry, parent));
        continue;
      }
      const level = isWordy ? levels.of(child) : "dot";
      const item = make(level === "dot" ? endOfChain(child, tally) : child, level, child.entry, parent);
      parent.children.push(item);
      pending.push(item);
    }
    // A dot with nothing but its hidden descendants below it is a wedge itself, and that is how it is drawn.
    if (
      parent.level === "dot" &&
      parent.children.every(({ piece }) => piece.kind === "wedge") &&
      parent.children.length > 0 &&
      parent.piece.kind === "entry" &&
      parent.parent
    ) {
      const wedge = make({ ...parent.piece, kind: "wedge", children: [] }, "dot", parent.top, parent.parent);
      parent.parent.children[parent.parent.children.indexOf(parent)] = wedge;
    }
  }
  return first;
}

function framesOf(entry: Entry, parent: Item): Frame[] {
  const kept = parent.frames.filter((frame) => isInFrame(entry, frame));
  return entry.frame && entry.frame !== kept.at(-1) ? [...kept, entry.frame] : kept;
}

function isStub({ kind, entry, children }: Piece, parent: Item, levels: Levels): boolean {
  if (!isNode(entry)) return true;
  if (
    levels.stubs === "tries" ||
    kind === "gap" ||
    entry.frame !== parent.piece.entry.frame ||
    parent.piece.children.length === 1
  )
    return false;
  if (kind === "wedge") return levels.of(parent.piece) === "row";
  return entry.kind === "goal" && children.length === 0 && entry.outcome?.tone === "failure";
}

/** A chain with no branch is one edge. */
function endOfChain(first: Piece, tally: Tally): Piece {
  for (let piece = first; ;) {
    const below = piece.children.filter((child) => hasNodes(child, tally));
    const hidesBranches = piece.kind === "gap" && hiddenIn(piece, (span) => tally.leavesIn(span)) > 0;
    if (below.length !== 1 || hidesBranches) return piece;
    piece = below[0];
  }
}

/** The frame that begins at this item, if any does. */
export function openedFrame({ frames, parent }: Item): Frame | null {
  const own = frames.at(-1);
  return own && !parent?.frames.includes(own) ? own : null;
}

/** The child that goes on in the next row, if the row has no other. Its edge's label is then beside this row. */
export function nextRow({ level, children }: Item): Item | null {
  return level === "row" && children.length === 1 && children[0].level === "row" ? children[0] : null;
}
