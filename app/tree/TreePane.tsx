import { LocateFixed, Minus, Plus } from "lucide-react";
import { useEffect, useRef } from "react";
import { goTo, unfold } from "../run/actions.ts";
import { point, useIsOutOfDate, usePointed, useRun } from "../run/store.ts";
import { TreeDrawing } from "./drawing.ts";
import { follow, stopFollowing, useFollowing } from "./following.ts";
import "./tree.css";

const ZOOM_STEP = 1.25;

function connect(element: SVGSVGElement): { drawing: TreeDrawing; disconnect: () => void } {
  const drawing = new TreeDrawing(element, {
    onChoose({ step, kind, key }) {
      if (step !== undefined) goTo(step);
      else if (kind === "summary" || kind === "gap") unfold(key);
    },
    onPoint: (item) => point({ node: item?.key, range: item?.range }),
    onPan: stopFollowing,
  });
  const keepUp = (isAnimated: boolean) => useFollowing.getState().isFollowing && drawing.follow(isAnimated);
  const show = () => {
    drawing.draw(useRun.getState().snapshot?.tree ?? []);
    keepUp(true);
  };
  const resizes = new ResizeObserver(() => keepUp(false));
  resizes.observe(element);
  const unsubscribers = [
    useRun.subscribe((run, before) => {
      if (run.source !== before.source) follow();
      if (run.snapshot !== before.snapshot) show();
    }),
    useFollowing.subscribe(() => keepUp(true)),
    usePointed.subscribe(({ node }) => drawing.light(node)),
  ];
  show();
  const disconnect = () => {
    resizes.disconnect();
    for (const unsubscribe of unsubscribers) unsubscribe();
    drawing.destroy();
  };
  return { drawing, disconnect };
}

export function TreePane() {
  const svg = useRef<SVGSVGElement>(null);
  const drawing = useRef<TreeDrawing>(null);
  const isFollowing = useFollowing((state) => state.isFollowing);
  const isEmpty = useRun((run) => run.snapshot === null);
  const isOutOfDate = useIsOutOfDate();

  useEffect(() => {
    const connection = connect(svg.current as SVGSVGElement);
    drawing.current = connection.drawing;
    return connection.disconnect;
  }, []);

  const zoomBy = (factor: number) => {
    stopFollowing();
    drawing.current?.zoomBy(factor);
  };
  return (
    <section className="tree-pane" aria-label="Search tree" data-out-of-date={isOutOfDate}>
      <div className="tree-head">
        <h2 className="pane-title">Search tree</h2>
        <button
          className="button quiet small"
          aria-label="Zoom out"
          title="Zoom out"
          onClick={() => zoomBy(1 / ZOOM_STEP)}
        >
          <Minus />
        </button>
        <button
          className="button quiet small"
          aria-label="Zoom in"
          title="Zoom in"
          onClick={() => zoomBy(ZOOM_STEP)}
        >
          <Plus />
        </button>
        <button
          className="button quiet small"
          aria-pressed={isFollowing}
          title="Keep the current node in view (F)"
          onClick={isFollowing ? stopFollowing : follow}
        >
          <LocateFixed /> Follow
        </button>
      </div>
      <div className="tree-canvas">
        <svg ref={svg} className="tree" />
        {isEmpty && <p className="tree-message faint">The tree grows here as the query runs.</p>}
        {isOutOfDate && !isEmpty && (
          <p className="tree-message out-of-date">Out of date. Run or Step starts again with your changes.</p>
        )}
      </div>
    </section>
  );
}
