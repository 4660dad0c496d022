// Places blocks as a tree is usually drawn: children side by side below their parent, packed as closely as they go.

import type { Frame } from "../views/tree/source.ts";
import { areaOfSpot, framesAround, paddingOf, type Arrangement } from "./arrangement.ts";
import type { Spot } from "./blocks/index.ts";
import { packed, union, type Contour } from "./contour.ts";
import { around, straightCurve, type Curve, type Point, type Size } from "./shapes.ts";

/** How many times as far apart blocks may be put, where there is room. */
export interface Stretch {
  readonly across: number;
  readonly down: number;
}

/** A child with this share of the tree below its parent goes straight on, so that a long branch is one line. */
const DOMINANT = 0.6;
/** How far the parent of a tucked child moves towards it, from the middle of its children. */
const LEANS = [0.5, 1];

export interface Packing {
  /** The space below a dot is the most of this range that the height allows. */
  readonly pitches: readonly [least: number, most: number];
  /**
   * The largest child is lowered, so that its own children pass under its siblings. A search tree leans to the right,
   * since the recursive clause comes last, and this trades that width for height.
   */
  readonly isTucked?: boolean;
}

/** Null if the tree does not fit. */
export function placeTidily(
  spots: readonly Spot[],
  limit: Size,
  { pitches, isTucked }: Packing,
): Arrangement | null {
  let dotPitch = pitches[0];
  const gapBelow = ({ item, children }: Spot) => {
    if (item.level === "dot") return dotPitch;
    if (item.level === "box" && children[0]?.item.level === "dot")
      return Math.max(10, children.length > 1 ? dotPitch : dotPitch / 2.5);
    if (children.length > 1) return item.level === "box" ? 14 : 11;
    return item.level === "box" ? 7 : children[0]?.item.level === "row" ? 0 : dotPitch;
  };
  const drops = isTucked ? dropsOf(spots, gapBelow) : new Map<Spot, number>();
  let frameBottoms = stackDown(spots, gapBelow, drops);
  const spare = limit.height - boundsOf(spots).height;
  if (spare < 0) return null;
  if (pitches[1] > dotPitch) {
    dotPitch = Math.min(pitches[1], dotPitch + spare / levelsOf(spots));
    frameBottoms = stackDown(spots, gapBelow, drops);
  }
  for (const lean of isTucked ? LEANS : [0]) {
    packAcross(spots, gapBelow, frameBottoms, lean);
    if (boundsOf(spots).width <= limit.width) return arranged(spots);
  }
  return null;
}

/** Moves the blocks apart, into the room that is left. */
export function loosened({ spots }: Arrangement, limit: Size, { across, down }: Stretch): Arrangement {
  spread(spots, "x", "width", limit.width, across);
  spread(spots, "y", "height", limit.height, down);
  return arranged(spots);
}

function arranged(spots: readonly Spot[]): Arrangement {
  const { x, y, width, height } = boundsOf(spots);
  for (const spot of spots) [spot.x, spot.y] = [spot.x - x, spot.y - y];
  const edges = new Map(spots.slice(1).map((spot) => [spot, [edgeTo(spot)]]));
  return { spots, edges, frames: framesAround(spots), width, height };
}

function levelsOf(spots: readonly Spot[]): number {
  const depths = new Map<Spot | null, number>();
  for (const spot of spots) depths.set(spot, (depths.get(spot.parent) ?? -1) + 1);
  return Math.max(1, ...depths.values());
}

function boundsOf(spots: readonly Spot[]) {
  return around([...spots.map(areaOfSpot), ...framesAround(spots)]);
}

/** The outermost frame that the edge to this spot leaves. */
function frameLeft({ item, parent }: Spot): Frame | undefined {
  return parent?.item.frames.find((frame) => !item.frames.includes(frame));
}

/** How far each largest child is lowered, to end level with the subtrees of its siblings. */
function dropsOf(spots: readonly Spot[], gapBelow: (spot: Spot) => number): Map<Spot, number> {
  const [drops, heights] = [new Map<Spot, number>(), new Map<Spot, number>()];
  const heightOf = (spot: Spot) => (drops.get(spot) ?? 0) + (heights.get(spot) as number);
  for (const spot of spots.toReversed()) {
    const { children, lead, block } = spot;
    const largest = children.find((child) => child.children.length > 0 && isDominant(child, spot));
    if (largest) {
      const others = Math.max(0, ...children.filter((child) => child !== largest).map(heightOf));
      drops.set(largest, Math.max(0, others + 2 - heightToFork(largest, gapBelow)));
    }
    heights.set(
      spot,
      lead + block.height + (children.length > 0 ? gapBelow(spot) + Math.max(...children.map(heightOf)) : 0),
    );
  }
  return drops;
}

function heightToFork(spot: Spot, gapBelow: (spot: Spot) => number): number {
  let height = spot.lead + spot.block.height;
  for (; spot.children.length === 1; spot = spot.children[0])
    height += gapBelow(spot) + spot.children[0].lead + spot.children[0].block.height;
  return height;
}

/** Gives each spot its height. What comes after an inner search goes below all of its frame. Returns where frames end. */
function stackDown(
  spots: readonly Spot[],
  gapBelow: (spot: Spot) => number,
  drops: ReadonlyMap<Spot, number>,
): Map<Frame, number> {
  const heights = new Map<Frame, number>();
  for (;;) {
    const [tops, bottoms] = [new Map<Frame, number>(), new Map<Frame, number>()];
    let isSettled = true;
    for (const spot of spots) {
      const { parent, item, block } = spot;
      const left = frameLeft(spot);
      const below = left
        ? Math.max(bottoms.get(left) ?? 0, (tops.get(left) ?? 0) + (heights.get(left) ?? 0)) + 5
        : 0;
      spot.y =
        Math.max(
          below,
          parent ? parent.y + parent.block.height + gapBelow(parent) + (drops.get(spot) ?? 0) : 0,
        ) + spot.lead;
      item.frames.forEach((frame, i) => {
        if (!tops.has(frame)) tops.set(frame, spot.y);
        bottoms.set(frame, Math.max(bottoms.get(frame) ?? 0, spot.y + block.height + paddingOf(spot, i)));
      });
    }
    // A later branch of a frame may reach lower than an earlier one that leaves it. Its height is known the next time.
    for (const spot of spots) {
      const left = frameLeft(spot);
      if (left && spot.y - spot.lead < (bottoms.get(left) as number)) isSettled = false;
    }
    if (isSettled) return bottoms;
    for (const [frame, bottom] of bottoms) heights.set(frame, bottom - (tops.get(frame) as number));
  }
}

interface Subtree {
  readonly contour: Contour;
  /** For each frame around its root, how far that must reach to hold the subtree's share of it. */
  readonly reaches: readonly { left: number; right: number }[];
}

function packAcross(
  spots: readonly Spot[],
  gapBelow: (spot: Spot) => number,
  frameBottoms: Map<Frame, number>,
  lean: number,
): void {
  const subtrees = new Map<Spot, Subtree>();
  for (const spot of spots.toReversed()) {
    const { item, block, children, parent, y, lead } = spot;
    const below = children.map((child) => subtrees.get(child) as Subtree);
    const shifts = packed(below.map(({ contour }) => contour));
    const centre = (shifts[0] + shifts[shifts.length - 1]) / 2;
    const largest = children.findIndex((child) => isDominant(child, spot));
    const middle = shifts[mainChild(spot)] ?? centre + lean * ((shifts[largest] ?? centre) - centre);
    // For now each x is from the parent.
    children.forEach((child, i) => (child.x = shifts[i] - middle));

    const right = Math.max(block.right, spot.titleRight);
    const reaches = item.frames.map((_, i) => ({
      left: -block.left - paddingOf(spot, i),
      right: right + paddingOf(spot, i),
    }));
    const bottom = y + block.height;
    const arrival = parent ? parent.y + parent.block.height + gapBelow(parent) : y - lead;
    let contour = union(
      [{ top: arrival, bottom: y, left: -4, right: 4 }],
      [{ top: y - lead, bottom, left: -block.left, right }],
    );
    children.forEach((child, i) => {
      const fan = {
        top: bottom,
        bottom: bottom + gapBelow(spot),
        left: Math.min(0, child.x) - 1,
        right: Math.max(0, child.x) + 1,
      };
      contour = union(union(contour, [fan]), below[i].contour, child.x);
      reaches.forEach((reach, index) => {
        if (child.item.frames[index] !== item.frames[index]) return;
        reach.left = Math.min(reach.left, below[i].reaches[index].left + child.x);
        reach.right = Math.max(reach.right, below[i].reaches[index].right + child.x);
      });
    });
    if (lead > 0) {
      const { left, right } = reaches[reaches.length - 1];
      const frameBottom = frameBottoms.get(item.frames[item.frames.length - 1]) as number;
      contour = union(contour, [
        { top: y - lead, bottom: frameBottom + 2, left: left - 3, right: right + 3 },
      ]);
    }
    subtrees.set(spot, { contour, reaches });
  }
  for (const spot of spots) spot.x += spot.parent?.x ?? 0;
}

/** The index of the child that is to be right below its parent, or -1 if the parent is to be in the middle. */
function mainChild(spot: Spot): number {
  const { children } = spot;
  const rows = children.filter((child) => child.item.level === "row");
  if (rows.length === 0) return -1;
  return rows.length === 1
    ? children.indexOf(rows[0])
    : children.findIndex((child) => isDominant(child, spot));
}

function isDominant({ item: { piece: child } }: Spot, { item: { piece: parent } }: Spot): boolean {
  return child.end - child.id >= DOMINANT * (parent.end - parent.id - 1);
}

/** Moving blocks further apart makes no overlap. */
function spread(
  spots: readonly Spot[],
  axis: "x" | "y",
  side: keyof Size,
  limit: number,
  most: number,
): void {
  const places = spots.map((spot) => spot[axis]);
  const fitsAt = (factor: number) => {
    spots.forEach((spot, i) => (spot[axis] = places[i] * factor));
    return boundsOf(spots)[side] <= limit;
  };
  if (most === 1 || fitsAt(most)) return;
  let [low, high] = [1, most];
  while (high - low > 0.02) {
    const factor = (low + high) / 2;
    if (fitsAt(factor)) low = factor;
    else high = factor;
  }
  fitsAt(low);
}

function edgeTo(spot: Spot): Curve {
  const parent = spot.parent as Spot;
  const start: Point = [parent.x, parent.y + parent.block.outlet];
  const foot: Point = [spot.x, spot.y + spot.block.inlet];
  if (parent.item.level === "dot" || parent.x === spot.x) return straightCurve(start, foot);
  // It bends only between its parent's block and the highest of the children's, where no text is.
  const from = parent.y + parent.block.height;
  const to = Math.min(...parent.children.map(({ y, lead }) => y - lead));
  const middle = (from + to) / 2;
  return [start, [parent.x, from], [parent.x, middle + 2], [spot.x, middle - 3], [spot.x, to], foot];
}
