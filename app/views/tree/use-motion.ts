import { useLayoutEffect, useRef, type RefObject } from "react";
import type { Mark, TreeView } from "../../../engine/protocol.ts";

/** Steps that come faster than this are shown at once: motion that never finishes explains nothing. */
const HURRIED_MS = 120;
const MOTION_MS = 280;
/** Over more steps than this the cursor has jumped, and the picture is replaced. */
const MOST_STEPS = 8;
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

const identityOf = ({ key, step }: Mark) => `${key} ${step}`;
const translation = ([x, y]: readonly number[]) => `translate(${x}px, ${y}px)`;

/** From one mark to the next. On backtracking, that leads from node to node up to the choice point. */
function wayBetween(left: Mark, current: Mark, marks: readonly Mark[]): Mark[] {
  const isAboveLeft = ({ id, end }: Mark) => id <= left.id && left.id < end;
  const climbed = marks.filter(
    (each) => isAboveLeft(each) && each.depth < left.depth && each.depth > current.depth,
  );
  return [left, ...(isAboveLeft(current) ? climbed.reverse() : []), current];
}

/** A new child grows from its parent, and the marker travels to the current node. */
export function useMotion(svg: RefObject<SVGSVGElement | null>, view: TreeView | null): void {
  const shown = useRef<{ view: TreeView | null; at: number }>({ view: null, at: 0 });
  useLayoutEffect(() => {
    const { view: before, at } = shown.current;
    shown.current = { view, at: performance.now() };
    const element = svg.current;
    if (!element || !view || !before) return;
    const known = new Set(before.marks.map(identityOf));
    const added = view.marks.filter((mark) => !known.has(identityOf(mark)));
    const [left, current] = [before, view].map(({ marks }) => marks.find(({ isCurrent }) => isCurrent));
    if (added.length === 0 && String(left?.anchor) === String(current?.anchor)) return;

    for (const animation of element.getAnimations({ subtree: true })) animation.cancel();
    const isJump = view.layout !== before.layout || Math.abs(view.cursor - before.cursor) > MOST_STEPS;
    if (reducedMotion.matches || isJump || shown.current.at - at < HURRIED_MS) return;
    const timing = { duration: MOTION_MS, easing: "ease-out" };
    for (const { key, parent, anchor } of added) {
      const origin = view.marks.find((each) => each.key === parent)?.anchor ?? anchor;
      const start = translation([origin[0] - anchor[0], origin[1] - anchor[1]]);
      element
        .querySelector(`[data-key="${key}"]`)
        ?.animate({ transform: [start, "none"], opacity: [0, 1] }, timing);
    }
    if (!left || !current) return;
    const way = wayBetween(left, current, view.marks).map(({ anchor }) => translation(anchor));
    element
      .querySelector(".marker")
      ?.animate(
        { transform: way },
        { ...timing, duration: MOTION_MS * Math.min(2, Math.sqrt(way.length - 1)) },
      );
  }, [svg, view]);
}
