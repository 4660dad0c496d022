import type { Placed } from "./layout.ts";

export type Point = readonly [x: number, y: number];

/** An edge runs straight down, along one Bézier curve, and straight down again. */
export function edgePoints({ parent, x, y, bendFrom, bendTo }: Placed): Point[] {
  const from = parent as Placed;
  const middle = (bendFrom + bendTo) / 2;
  return [
    [from.x, from.y + from.height],
    [from.x, bendFrom],
    [from.x, middle + 4],
    [x, middle - 8],
    [x, bendTo],
    [x, y],
  ];
}

/** Every edge has the same commands, so that one can be animated into another. */
export function pathOf([start, bend, first, second, end, foot]: readonly Point[]): string {
  return `M${start}V${bend[1]}C${first} ${second} ${end}V${foot[1]}`;
}
