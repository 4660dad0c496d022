import { pointer, select } from "d3-selection";
import { zoom, type D3ZoomEvent } from "d3-zoom";
import { useEffect, useEffectEvent, type RefObject } from "react";
import type { Point } from "../../../engine/protocol.ts";

/** How far a wheel or a pinch must magnify for one level. */
const NOTCH = 1.14;
/** A gesture goes on for longer than it is meant to, so levels come no faster than this. */
const PAUSE_MS = 280;

/** Turns the wheel and pinching into steps in, at a point, and out. */
export function useZoomGestures(
  svg: RefObject<SVGSVGElement | null>,
  onZoom: (at: Point | null) => void,
): void {
  const report = useEffectEvent(onZoom);
  useEffect(() => {
    const element = svg.current as SVGSVGElement;
    let last = { scale: 1, at: -Infinity };
    const gestures = zoom<SVGSVGElement, unknown>()
      // On somebody's page, the wheel is for scrolling that page.
      .filter((event: WheelEvent | TouchEvent) =>
        event.type === "wheel" ? event.ctrlKey || window === top : event.type === "touchstart",
      )
      .on("zoom", ({ transform: { k }, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        const event = sourceEvent as WheelEvent | TouchEvent;
        if (event.timeStamp - last.at < PAUSE_MS) last.scale = k;
        if (Math.abs(Math.log(k / last.scale)) < Math.log(NOTCH)) return;
        report(k > last.scale ? pointer("touches" in event ? event.touches[0] : event, element) : null);
        last = { scale: k, at: event.timeStamp };
      });
    select(element).call(gestures).on("dblclick.zoom", null);
    return () => void select(element).on(".zoom", null);
  }, [svg]);
}
