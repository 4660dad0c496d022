// To zoom in is to give the whole room to a part of the tree, which can then say more.

import type { Mark, Point } from "../../../engine/protocol.ts";
import { distanceBetween } from "../../../engine/pure.ts";

/** A run of the tree's ids. They are given depth first, so that is a subtree, or a few that lie side by side. */
export interface Part {
  readonly id: number;
  readonly end: number;
}

/** How many times smaller the part becomes. */
const FACTOR = 3;
const SMALLEST = 3;

export const sizeOf = ({ id, end }: Part) => end - id;
export const canNarrow = (part: Part) => sizeOf(part) > SMALLEST;

export function nearestTo([x, y]: Point, marks: readonly Mark[]): Mark {
  const distanceOf = ({ body }: Mark) => distanceBetween(body, { x, y, width: 0, height: 0 });
  return marks.reduce((best, each) => (distanceOf(each) < distanceOf(best) ? each : best));
}

/** A smaller part around the mark: a whole subtree, if there is one of about the right size. */
export function narrowed(part: Part, mark: Mark, marks: readonly Mark[]): Part {
  const size = Math.max(SMALLEST, Math.round(sizeOf(part) / FACTOR));
  const subtree = marks.find(
    (each) => each.id <= mark.id && mark.id < each.end && sizeOf(each) <= 1.5 * size,
  );
  if (subtree && sizeOf(subtree) >= Math.max(SMALLEST, size / FACTOR) && sizeOf(subtree) < sizeOf(part))
    return { id: subtree.id, end: subtree.end };
  const id = Math.max(0, Math.min(mark.entry - (size >> 1), marks[0].end - size));
  return { id, end: id + size };
}

/** What a wedge or a gap hides. */
export function hiddenBy({ key, kind, id, end }: Mark, marks: readonly Mark[]): Part {
  return {
    id,
    end: kind === "gap" ? (marks.find(({ parent }) => parent === key)?.entry ?? end - 1) + 1 : end,
  };
}

/** The parts that have been zoomed in on, with one more. Those that it does not lie in are left. */
export function entered(parts: readonly Part[], part: Part): Part[] {
  return [
    ...parts.filter((each) => each.id <= part.id && part.end <= each.end && sizeOf(each) > sizeOf(part)),
    part,
  ];
}
