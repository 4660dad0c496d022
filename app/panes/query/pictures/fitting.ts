// A picture is fitted to its room by saying less. Its text shrinks only a little.

import type { TablePicture, TermNode } from "../../../../engine/protocol.ts";
import { CHARACTER, columns } from "../../../../engine/pure.ts";
import { layOutTerm } from "../../term-layout.ts";

/** In pixels. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

export const ELLIPSIS = "…";
export const LABEL_HEIGHT = 18;
/** It leaves text of 11 pixels. */
export const LEAST_SCALE = 0.85;
const LEAST_FONT = 11;
/** In ems. */
const TABLE = { character: 0.6, padding: 0.8 };

export const labelOf = ({ label, isTail }: TermNode) => (isTail ? `|${label}` : label);

/** Bare words, as a parse is drawn in a book. Boxes would take half as much room again. */
const SPACING = { widthOf: (node: TermNode) => columns(labelOf(node)) * CHARACTER, gap: 12, level: 32 };

export function layOut(nodes: readonly TermNode[]) {
  const tree = layOutTerm(nodes, 0, SPACING);
  const { left, right, bottom } = tree.extents;
  return {
    placed: tree.descendants(),
    left,
    width: right - left,
    height: bottom - SPACING.level + LABEL_HEIGHT,
  };
}

/** The first nodes, with an ellipsis under each that has lost a child. */
function topOf(nodes: readonly TermNode[], count: number): TermNode[] {
  const top = nodes.slice(0, count);
  for (const parent of new Set(nodes.slice(count).map(({ parent }) => parent))) {
    if (parent !== null && parent < count)
      top.push({ id: top.length, parent, label: ELLIPSIS, isVariable: false, isTail: false });
  }
  return top;
}

/** The nodes themselves if they fit, and else as much of the top as does. */
export function fitTree(nodes: readonly TermNode[], room: Room): readonly TermNode[] {
  const fits = (some: readonly TermNode[]) => {
    const { width, height } = layOut(some);
    return width * LEAST_SCALE <= room.width && height * LEAST_SCALE <= room.height;
  };
  if (fits(nodes)) return nodes;
  let [fitting, tooMany] = [1, nodes.length];
  while (tooMany - fitting > 1) {
    const count = (fitting + tooMany) >> 1;
    if (fits(topOf(nodes, count))) fitting = count;
    else tooMany = count;
  }
  return topOf(nodes, fitting);
}

/** How many columns fit in the width, which is at least one, and the size of their text in pixels. */
export function fitTable(
  { header, rows }: Pick<TablePicture, "header" | "rows">,
  width: number,
  largestFont: number,
): { count: number; fontSize: number } {
  const texts = [
    header ?? [],
    ...rows.map((row) => row.map((cell) => cell.map(({ text }) => text).join(""))),
  ];
  const ems = rows[0].map(
    (_, i) => Math.max(...texts.map((row) => columns(row.at(i) ?? ""))) * TABLE.character + TABLE.padding,
  );
  // Each rule between the columns takes a pixel.
  const fontFor = (count: number) => (width - count - 2) / ems.slice(0, count).reduce((sum, em) => sum + em);
  let count = ems.length;
  while (count > 1 && fontFor(count) < LEAST_FONT) count--;
  return { count, fontSize: Math.max(LEAST_FONT, Math.min(largestFont, fontFor(ems.length))) };
}
