import { LocateFixed, Maximize, Minus, Plus } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, type ReactNode } from "react";
import type { TreeItem } from "../../../engine/protocol.ts";
import { goTo, unfold } from "../../state/run/actions.ts";
import { point, usePointed } from "../../state/run/pointing.ts";
import { useRun } from "../../state/run/store.ts";
import { IconButton } from "../../ui/IconButton.tsx";
import { TreeDrawing, type TreeEvents } from "./drawing.ts";
import { follow, stopFollowing, useFollowing } from "../../state/following.ts";
import "./tree.css";

const ZOOM_STEP = 1.25;

interface TreeCanvasProps {
  items: readonly TreeItem[];
  /** A proof is read from its root, and is as wide as it needs. */
  isProof?: boolean;
  /** What a click does, if not the usual. It must not change from one render to the next. */
  events?: Partial<TreeEvents>;
  /** How many times its usual size it is to be. */
  scale?: number;
  /** Further tools. */
  children?: ReactNode;
}

/** A tree that can be panned and zoomed, under its row of tools. */
export function TreeCanvas({ items, isProof = false, events, scale = 1, children }: TreeCanvasProps) {
  const svg = useRef<SVGSVGElement>(null);
  const drawing = useRef<TreeDrawing>(null);
  const isFollowing = useFollowing((state) => state.isFollowing);

  useLayoutEffect(() => {
    const element = svg.current as SVGSVGElement;
    const made = (drawing.current = new TreeDrawing(element, {
      onChoose: ({ step }) => step !== undefined && goTo(step),
      onOpen: unfold,
      onPoint: (item) => point(item ?? {}),
      onPan: stopFollowing,
      ...events,
    }));
    const resizes = new ResizeObserver(() => {
      made.resize();
      if (useFollowing.getState().isFollowing) made.follow(false, isProof);
    });
    resizes.observe(element);
    const unsubscribe = usePointed.subscribe((pointed) => made.light(pointed));
    return () => {
      resizes.disconnect();
      unsubscribe();
      made.destroy();
    };
  }, [events, isProof]);

  useEffect(() => {
    follow();
    return useRun.subscribe((run, before) => run.source !== before.source && follow());
  }, []);
  useLayoutEffect(() => drawing.current?.draw(items, !isProof, scale), [items, isProof, scale]);
  useLayoutEffect(() => {
    if (isFollowing) drawing.current?.follow(true, isProof);
  }, [items, isFollowing, isProof, scale]);

  const move = (change: (drawing: TreeDrawing) => void) => {
    stopFollowing();
    if (drawing.current) change(drawing.current);
  };
  return (
    <>
      <div className="view-tools">
        {children}
        <div className="end">
          <IconButton name="Zoom out" onClick={() => move((each) => each.zoomBy(1 / ZOOM_STEP))}>
            <Minus />
          </IconButton>
          <IconButton name="Zoom in" onClick={() => move((each) => each.zoomBy(ZOOM_STEP))}>
            <Plus />
          </IconButton>
          <IconButton name="Fit" onClick={() => move((each) => each.fit())}>
            <Maximize />
          </IconButton>
          <IconButton
            name="Follow"
            shortcut="F"
            aria-pressed={isFollowing}
            onClick={isFollowing ? stopFollowing : follow}
          >
            <LocateFixed />
          </IconButton>
        </div>
      </div>
      <div className="tree-canvas">
        <svg ref={svg} className="tree" role="tree" aria-label="Nodes" tabIndex={0} />
        {items.length === 0 && <p className="view-message">The tree grows here as the query runs.</p>}
      </div>
    </>
  );
}
