import type { Frame } from "../views/tree/source.ts";
import type { Spot } from "./blocks/index.ts";
import { around, padded, type Curve, type Rect } from "./shapes.ts";

/** The space between a frame and what it holds. */
export const FRAME_PADDING = 3;

export interface FrameBox extends Rect {
  readonly frame: Frame;
  /** The first spot in it. */
  readonly first: Spot;
}

/** Where everything is, from the top left corner of the drawing. */
export interface Arrangement {
  /** Parents first. */
  readonly spots: readonly Spot[];
  /** The edge that leads to each. It is in several parts if it goes on in another column. */
  readonly edges: ReadonlyMap<Spot, readonly Curve[]>;
  readonly frames: readonly FrameBox[];
  readonly width: number;
  readonly height: number;
}

/** How many paddings lie between the spot and the edge of its frame number `index`. */
export function paddingOf({ item }: Spot, index: number): number {
  return (item.frames.length - index) * FRAME_PADDING;
}

export function areaOfSpot({ x, y, block, lead, titleRight }: Spot): Rect {
  return {
    x: x - block.left,
    y: y - lead,
    width: block.left + Math.max(block.right, titleRight),
    height: lead + block.height,
  };
}

/** The box of each frame that holds any of these spots, the outer ones first. */
export function framesAround(spots: readonly Spot[]): FrameBox[] {
  const boxes = new Map<Frame, FrameBox>();
  for (const spot of spots) {
    spot.item.frames.forEach((frame, i) => {
      const known = boxes.get(frame);
      const area = padded(areaOfSpot(spot), paddingOf(spot, i));
      // The top is the first spot's own, which has the title.
      const top = known?.y ?? spot.y - spot.lead + (spot.lead > 0 ? 3 : -1);
      const { x, y, width, height } = around(known ? [known, area] : [area]);
      boxes.set(frame, { frame, first: known?.first ?? spot, x, y: top, width, height: y + height - top });
    });
  }
  return [...boxes.values()];
}
