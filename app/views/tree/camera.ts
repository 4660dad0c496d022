import { areasOf, boundsOf, type Bounds, type Layout, type Placed } from "../../../engine/pure.ts";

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
/** Below this the tree is an overview, with shapes and no text. */
export const TEXT_SCALE = 0.7;
const LARGEST_SCALE = 1.1;
const MARGIN = 20;
const MINIMAP_ROOM = 80;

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

function scaleToFit({ left, right, top, bottom }: Bounds, { width, height }: Viewport): number {
  return Math.min(
    (width - 2 * MARGIN) / (right - left),
    (height - 2 * MARGIN) / (bottom - top),
    LARGEST_SCALE,
  );
}

export function cameraOnAll(layout: Layout, viewport: Viewport): Camera {
  const all = boundsOf(areasOf(layout));
  const k = scaleToFit(all, viewport);
  return { k, x: (viewport.width - (all.left + all.right) * k) / 2, y: MARGIN - all.top * k };
}

/** Shows the whole tree if it is legible that way, and otherwise the part around `current`. */
export function cameraOn(current: Placed, layout: Layout, viewport: Viewport): Camera {
  const { width, height } = viewport;
  const areas = areasOf(layout);
  const all = boundsOf(areas);
  const k = Math.max(scaleToFit(all, viewport), LEGIBLE_SCALE);
  const fitsDown = (all.bottom - all.top) * k <= height - 2 * MARGIN + 1;
  const y = fitsDown
    ? MARGIN - all.top * k
    : offset(all.top * k, all.bottom * k, current.y * k, height * 0.6, height);

  const { left, right } = boundsOf(
    areas.filter(({ top, bottom }) => bottom * k + y > 0 && top * k + y < height),
  );
  const spare = width - 2 * MARGIN - (right - left) * k;
  // The minimap shows when the tree does not fit, so the tree keeps clear of it if it can.
  if (spare >= -1)
    return { k, y, x: MARGIN + Math.max(spare / 2, fitsDown ? 0 : Math.min(spare, MINIMAP_ROOM)) - left * k };
  // What has just happened to the current node hangs below it, so its last child should be in view too.
  const lastChild = layout.items.findLast(({ parent }) => parent === current) ?? current;
  const slack = Math.max(0, (width / k - current.columnWidth) / 2 - MARGIN);
  const focus = clamp((current.x + lastChild.x) / 2, current.x - slack, current.x + slack);
  return { k, y, x: offset(left * k, right * k, focus * k, width / 2, width) };
}

/** Whether the item, with its label and its note, is neither above nor below what the camera shows. */
export function isLevelWith({ y, height }: Placed, camera: Camera, viewport: Viewport): boolean {
  const slack = 3 * MARGIN;
  return (
    (y + height + slack) * camera.k + camera.y > 0 && (y - slack) * camera.k + camera.y < viewport.height
  );
}
