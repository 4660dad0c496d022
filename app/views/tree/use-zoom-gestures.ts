import { useEffect, useEffectEvent, type RefObject } from "react";
import type { Point } from "../../../engine/protocol.ts";

/** How far a wheel or a pinch must magnify for one level, as a power of two. */
const NOTCH = 0.19;
/** A gesture goes on for longer than it is meant to, so levels come no faster than this. */
const PAUSE_MS = 280;
/** The magnification for each pixel, line and page that a wheel reports. */
const WHEEL = [0.002, 0.05, 1];

const spread = ([a, b]: TouchList) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/** Turns the wheel and pinching into steps in, at a point, and out. */
export function useZoomGestures(
  svg: RefObject<SVGSVGElement | null>,
  onZoom: (at: Point | null) => void,
): void {
  const report = useEffectEvent(onZoom);
  useEffect(() => {
    const element = svg.current as SVGSVGElement;
    let [sum, reportedAt, apart] = [0, -Infinity, 0];
    const magnify = (by: number, event: Event, { clientX, clientY }: Touch | WheelEvent) => {
      event.preventDefault();
      sum = event.timeStamp - reportedAt < PAUSE_MS ? 0 : sum + by;
      if (Math.abs(sum) < NOTCH) return;
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(element.getScreenCTM()?.inverse());
      report(sum > 0 ? [x, y] : null);
      [sum, reportedAt] = [0, event.timeStamp];
    };
    const onWheel = (event: WheelEvent) => {
      // On somebody's page, the wheel is for scrolling that page. A pinch on a touchpad comes with Ctrl.
      if (event.ctrlKey || window === top)
        magnify(-event.deltaY * WHEEL[event.deltaMode] * (event.ctrlKey ? 10 : 1), event, event);
    };
    const onTouch = (event: TouchEvent) => {
      const before = event.type === "touchmove" ? apart : 0;
      apart = event.touches.length === 2 ? spread(event.touches) : 0;
      if (before > 0 && apart > 0) magnify(Math.log2(apart / before), event, event.touches[0]);
    };
    const listening = new AbortController();
    const options = { passive: false, signal: listening.signal };
    element.addEventListener("wheel", onWheel, options);
    element.addEventListener("touchstart", onTouch, options);
    element.addEventListener("touchmove", onTouch, options);
    return () => listening.abort();
  }, [svg]);
}
