// Which parts of a drawing are taken, so that words can be put where they cover nothing.

import { around, overlaps, padded, type Curve, type Point, type Rect, type Size } from "./shapes.ts";

const CELL = 4;
const CURVE_SAMPLES = 4;
const FINE_REACH = 50;
const CROSSING_COST = 120;

const firstCell = (from: number, count: number) => Math.max(0, Math.min(count, Math.floor(from / CELL)));
const cellAfter = (to: number, count: number) => Math.max(0, Math.min(count, Math.ceil(to / CELL)));

/** Counts the marked cells in any rectangle at once. */
class Grid {
  private readonly columns: number;
  private readonly rows: number;
  /** For each corner, the marked cells above it and to its left. */
  private readonly sums: Int32Array;

  constructor({ width, height }: Size, rects: Iterable<Rect>) {
    const [columns, rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
    [this.columns, this.rows] = [columns, rows];
    const [sums, stride] = [(this.sums = new Int32Array((columns + 1) * (rows + 1))), columns + 1];
    for (const rect of rects) {
      const left = firstCell(rect.x, columns);
      const right = cellAfter(rect.x + rect.width, columns);
      for (let row = firstCell(rect.y, rows); row < cellAfter(rect.y + rect.height, rows); row++)
        sums.fill(1, (row + 1) * stride + left + 1, (row + 1) * stride + right + 1);
    }
    for (let row = 1; row <= rows; row++) {
      for (let at = row * stride + 1; at < (row + 1) * stride; at++)
        sums[at] += sums[at - 1] + sums[at - stride] - sums[at - stride - 1];
    }
  }

  count(rect: Rect): number {
    const { sums, columns, rows } = this;
    const stride = columns + 1;
    const left = firstCell(rect.x, columns);
    const top = firstCell(rect.y, rows);
    const right = cellAfter(rect.x + rect.width, columns);
    const bottom = cellAfter(rect.y + rect.height, rows);
    return (
      sums[bottom * stride + right] -
      sums[top * stride + right] -
      sums[bottom * stride + left] +
      sums[top * stride + left]
    );
  }
}

function* pointsOn(curves: Iterable<Curve>): Generator<Rect> {
  for (const [start, bend, first, second, end, foot] of curves) {
    const corners: Point[] = [start];
    for (let i = 0; i <= CURVE_SAMPLES; i++) {
      const [t, s] = [i / CURVE_SAMPLES, 1 - i / CURVE_SAMPLES];
      const at = (axis: 0 | 1) =>
        s ** 3 * bend[axis] + 3 * s * t * (s * first[axis] + t * second[axis]) + t ** 3 * end[axis];
      corners.push([at(0), at(1)]);
    }
    corners.push(foot);
    for (let i = 1; i < corners.length; i++) {
      const [[x, y], [toX, toY]] = [corners[i - 1], corners[i]];
      const count = Math.ceil(Math.hypot(toX - x, toY - y) / CELL);
      for (let j = 0; j < count; j++)
        yield { x: x + ((toX - x) * j) / count, y: y + ((toY - y) * j) / count, width: 0.1, height: 0.1 };
    }
  }
}

/** What a place may cost. A distance costs one a pixel. */
export interface Terms {
  readonly reach: number;
  /** For each few pixels of an edge that it covers, and of a mark or a word. */
  readonly lineCost: number;
  readonly solidCost: number;
  /** For a place that is not below its anchor. */
  readonly aboveCost?: number;
}

export interface Offer {
  readonly rect: Rect;
  readonly cost: number;
}

export function distanceBetween(a: Rect, b: Rect): number {
  const across = Math.max(0, a.x - b.x - b.width, b.x - a.x - a.width);
  const down = Math.max(0, a.y - b.y - b.height, b.y - a.y - a.height);
  return Math.sqrt(across * across + down * down);
}

/** The shortest line from the anchor's edge to a rectangle, as seen from the anchor's middle. */
export function leaderBetween(anchor: Rect, rect: Rect): [Point, Point] {
  const nearestIn = ({ x, y, width, height }: Rect, [toX, toY]: Point): Point => [
    Math.max(x, Math.min(x + width, toX)),
    Math.max(y, Math.min(y + height, toY)),
  ];
  const end = nearestIn(rect, [anchor.x + anchor.width / 2, anchor.y + anchor.height / 2]);
  return [nearestIn(anchor, end), end];
}

export class Occupancy {
  private readonly solids: Grid;
  private readonly lines: Grid;
  private readonly taken: Rect[] = [];

  constructor(
    private readonly size: Size,
    solids: Iterable<Rect>,
    curves: Iterable<Curve>,
  ) {
    this.solids = new Grid(size, solids);
    this.lines = new Grid(size, pointsOn(curves));
  }

  take(rect: Rect): void {
    this.taken.push(rect);
  }

  /** Whether it covers nothing, but for one edge that may pass through it. */
  isFree(rect: Rect): boolean {
    return (
      this.lines.count(rect) <= (rect.width + rect.height) / CELL &&
      rect.x >= 0 &&
      rect.x + rect.width <= this.size.width &&
      this.solids.count(rect) === 0 &&
      !this.taken.some((each) => overlaps(each, rect))
    );
  }

  /** What it costs that the line from the anchor would pass through marks or words. */
  private crossingCost(rect: Rect, anchor: Rect): number {
    const { x, y, width, height } = around(
      leaderBetween(padded(anchor, CELL + 1), rect).map(([x, y]) => ({ x, y, width: 0.1, height: 0.1 })),
    );
    const way = { x, y, width, height: Math.max(0.1, height - 1) };
    return this.solids.count(way) > 0 || this.taken.some((each) => overlaps(each, way)) ? CROSSING_COST : 0;
  }

  /** The cheapest place for something of this size that belongs to `anchor`. */
  nearest(size: Size, anchor: Rect, terms: Terms): Offer | null {
    // No place further away than the cost of a near one can be cheaper.
    let best: Offer | null = null;
    for (let reach = 3 * CELL; ; reach *= 4) {
      const limit = Math.min(reach, terms.reach, best?.cost ?? Infinity);
      best = this.cheapest(size, anchor, terms, limit, best);
      if (limit < reach || (best && best.cost <= reach) || reach > this.size.width + this.size.height)
        return best;
    }
  }

  private cheapest(
    { width, height }: Size,
    anchor: Rect,
    { lineCost, solidCost, aboveCost = 0 }: Terms,
    reach: number,
    best: Offer | null,
  ): Offer | null {
    // Far away, a few pixels make no difference.
    const stride = reach > FINE_REACH ? 3 * CELL : CELL;
    const [left, top] = [Math.max(0, anchor.x - width - reach), Math.max(0, anchor.y - height - reach)];
    const right = Math.min(this.size.width - width, anchor.x + anchor.width + reach);
    const bottom = Math.min(this.size.height - height, anchor.y + anchor.height + reach);
    for (let y = Math.ceil(top / CELL) * CELL; y <= bottom; y += stride) {
      for (let x = Math.ceil(left / CELL) * CELL; x <= right; x += stride) {
        const rect = { x, y, width, height };
        const distance = distanceBetween(rect, anchor);
        // Of places that are as near, the one in line with the anchor is most clearly its own.
        const offset = Math.min(
          Math.abs(x + width / 2 - anchor.x - anchor.width / 2),
          Math.abs(y + height / 2 - anchor.y - anchor.height / 2),
        );
        let cost = distance + offset / 4 + (y < anchor.y + anchor.height ? aboveCost : 0);
        if (distance > reach || cost >= (best?.cost ?? Infinity) || overlaps(rect, anchor)) continue;
        const solids = this.solids.count(rect);
        const lines = this.lines.count(rect);
        cost += (solids && solids * solidCost) + (lines && lines * lineCost);
        if (cost >= (best?.cost ?? Infinity) || this.taken.some((each) => overlaps(each, rect))) continue;
        if (distance > 2 * CELL) cost += this.crossingCost(rect, anchor);
        if (cost < (best?.cost ?? Infinity)) best = { rect, cost };
      }
    }
    return best;
  }
}
