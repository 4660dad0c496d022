// Places rows as an indented list, in one column or several. It is the densest way to keep every node's words.

import { areaOfSpot, framesAround, FRAME_PADDING, type Arrangement, type FrameBox } from "./arrangement.ts";
import type { Spot } from "./blocks/index.ts";
import { around, straightCurve, type Curve, type Point, type Size } from "./shapes.ts";

const INDENT = 13;
const BETWEEN_COLUMNS = 14;
/** How far a rail sticks out of a column that it leaves or enters. */
const OVERHANG = 7;

interface Column {
  readonly spots: Spot[];
  left: number;
  bottom: number;
}

/** Where there is room, rows are up to this much further apart. */
const MOST_LEADING = 5;

/**
 * Null if the rows do not fit.
 * @param indentsAll or else the last of a fork's branches stays on its parent's rail, so that a recursion does not drift right
 */
export function placeAsOutline(
  spots: readonly Spot[],
  limit: Size,
  count: number,
  indentsAll: boolean,
): Arrangement | null {
  const tight = placed(spots, limit, count, indentsAll, 0);
  if (!tight) return null;
  const leading = Math.min(
    MOST_LEADING,
    Math.floor((0.85 * limit.height - tight.height) / (spots.length / count)),
  );
  return (
    (leading > 0 && placed(spots, limit, count, indentsAll, leading)) ||
    placed(spots, limit, count, indentsAll, 0)
  );
}

function placed(
  spots: readonly Spot[],
  limit: Size,
  count: number,
  indentsAll: boolean,
  leading: number,
): Arrangement | null {
  const heightOf = (spot: Spot, before: Spot | undefined) =>
    leading + spot.lead + spot.block.height + FRAME_PADDING * framesClosed(before, spot);
  const total = spots.reduce((sum, spot, i) => sum + heightOf(spot, spots[i - 1]), 0);
  const top = count > 1 ? OVERHANG : 0;
  const columns: Column[] = [{ spots: [], left: 0, bottom: top }];
  for (const [i, spot] of spots.entries()) {
    const { parent } = spot;
    const staysOnRail = parent?.children.at(-1) === spot && (!indentsAll || parent.children.length === 1);
    spot.x = parent ? parent.x + (staysOnRail ? 0 : INDENT) : 0;
    if (columns.length < count && columns[columns.length - 1].bottom >= top + total / count)
      columns.push({ spots: [], left: 0, bottom: top });
    const column = columns[columns.length - 1];
    column.bottom += heightOf(spot, column.spots.length > 0 ? spots[i - 1] : undefined);
    spot.y = column.bottom - spot.block.height;
    column.spots.push(spot);
  }

  const lanes = new Map(spots.map((spot) => [spot, spot.x]));
  const frames: FrameBox[] = [];
  let [width, height] = [-BETWEEN_COLUMNS, 0];
  for (const column of columns) {
    // The leftmost rail may be an ancestor's, with no row of its own in this column.
    const bounds = around([
      ...column.spots.map(areaOfSpot),
      ...framesIn(column),
      { x: -OVERHANG, y: 0, width: 0, height: 0 },
    ]);
    column.left = width + BETWEEN_COLUMNS - bounds.x;
    for (const spot of column.spots) spot.x += column.left;
    frames.push(...framesIn(column));
    width += BETWEEN_COLUMNS + bounds.width;
    height = Math.max(height, bounds.y + bounds.height + top);
  }
  if (width > limit.width || height > limit.height) return null;

  const indices = new Map(columns.flatMap((column, i) => column.spots.map((spot) => [spot, i] as const)));
  const edgeTo = (spot: Spot): Curve[] => {
    const parent = spot.parent as Spot;
    const [first, last] = [indices.get(parent) as number, indices.get(spot) as number];
    return columns.slice(first, last + 1).map(({ left, bottom }, i) => {
      const rail = left + (lanes.get(parent) as number);
      const start: Point = [rail, i === 0 ? parent.y + parent.block.outlet : 0];
      if (first + i < last) return straightCurve(start, [rail, bottom + OVERHANG]);
      const y = spot.y + spot.block.inlet;
      if (rail === spot.x) return straightCurve(start, [rail, y]);
      return [
        start,
        [rail, Math.max(start[1], y - 9)],
        [rail, y - 3],
        [rail + 3, y],
        [rail + 9, y],
        [spot.x, y],
      ];
    });
  };
  return { spots, edges: new Map(spots.slice(1).map((spot) => [spot, edgeTo(spot)])), frames, width, height };
}

function framesClosed(before: Spot | undefined, { item }: Spot): number {
  const closed = before?.item.frames.filter((frame) => !item.frames.includes(frame)).length ?? 0;
  return closed > 0 ? closed + 1 : 0;
}

/** A frame whose rows are parted by others gets a box for each run of them. */
function framesIn({ spots }: Column): FrameBox[] {
  const boxes: FrameBox[] = [];
  for (const frame of new Set(spots.flatMap(({ item }) => item.frames))) {
    const runs: Spot[][] = [[]];
    for (const spot of spots) {
      if (spot.item.frames.includes(frame)) runs[runs.length - 1].push(spot);
      else if (runs[runs.length - 1].length > 0) runs.push([]);
    }
    boxes.push(...runs.flatMap((run) => framesAround(run).filter((each) => each.frame === frame)));
  }
  return boxes;
}
