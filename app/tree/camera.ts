import { boundsOf, type Placed } from "./layout.ts";

export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly k: number;
}

export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** The camera never makes the smallest text less than about 10 pixels high. */
const LEGIBLE_SCALE = 0.85;
const LARGEST_SCALE = 1.1;
const MARGIN = 20;

/** The widest tree that a viewport of this width shows whole. */
export function roomFor(width: number): number {
  return (width - 2 * MARGIN) / LEGIBLE_SCALE;
}

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** The offset that brings `focus` to `wanted` on one axis, without showing more emptiness than it must. */
function offset(from: number, to: number, focus: number, wanted: number, room: number): number {
  return clamp(wanted - focus, room - MARGIN - to, MARGIN - from);
}

/** Shows the whole tree if it is legible that way, and otherwise the part around `current`. */
export function cameraOn(current: Placed, placed: readonly Placed[], { width, height }: Viewport): Camera {
  const all = boundsOf(placed);
  const fitting = Math.min(
    (width - 2 * MARGIN) / (all.right - all.left),
    (height - 2 * MARGIN) / (all.bottom - all.top),
  );
  const k = clamp(fitting, LEGIBLE_SCALE, LARGEST_SCALE);
  const fitsAcross = (all.right - all.left) * k <= width - 2 * MARGIN + 1;
  const fitsDown = (all.bottom - all.top) * k <= height - 2 * MARGIN + 1;
  // What has just happened to the current node hangs below it, so its last child should be in view too.
  const lastChild = placed.findLast(({ parent }) => parent === current) ?? current;
  const slack = Math.max(0, (width / k - current.columnWidth) / 2 - MARGIN);
  const focus = clamp((current.x + lastChild.x) / 2, current.x - slack, current.x + slack);
  return {
    k,
    x: fitsAcross
      ? (width - (all.left + all.right) * k) / 2
      : offset(all.left * k, all.right * k, focus * k, width / 2, width),
    y: fitsDown
      ? MARGIN - all.top * k
      : offset(all.top * k, all.bottom * k, current.y * k, height * 0.5, height),
  };
}
