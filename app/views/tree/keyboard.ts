// The tree for keys and screen readers. The focus stays on the whole tree, and one mark in it is active.

import type { Mark } from "../../../engine/protocol.ts";

export function startingPoint(marks: readonly Mark[]): Mark | undefined {
  return marks.find(({ isCurrent }) => isCurrent) ?? marks.at(0);
}

/** Where an arrow key leads. Null for any other key. */
export function moved(active: Mark, key: string, marks: readonly Mark[]): Mark | null {
  const siblings = marks.filter(({ parent }) => parent === active.parent);
  const moves: Record<string, Mark | undefined> = {
    ArrowUp: marks.find((each) => each.key === active.parent),
    ArrowDown: marks.find(({ parent }) => parent === active.key),
    ArrowLeft: siblings[siblings.indexOf(active) - 1],
    ArrowRight: siblings[siblings.indexOf(active) + 1],
  };
  return key in moves ? (moves[key] ?? active) : null;
}
