import { useLayoutEffect, useMemo, useRef, type CSSProperties } from "react";
import type { TermNode, TreePicture } from "../../../../engine/protocol.ts";
import { CHARACTER, columns } from "../../../../engine/pure.ts";
import { layOutTerm } from "../../term-layout.ts";

const HEIGHT = 18;
const labelOf = ({ label, isTail }: TermNode) => (isTail ? `|${label}` : label);
/** Bare words, as a parse is drawn in a book. Boxes would take half as much room again. */
const SPACING = { widthOf: (node: TermNode) => columns(labelOf(node)) * CHARACTER, gap: 12, level: 32 };

export function Tree({ picture: { nodes }, name }: { picture: TreePicture; name: string }) {
  const tree = useMemo(() => layOutTerm(nodes, 0, SPACING), [nodes]);
  const { left, right, bottom } = tree.extents;
  const [width, height] = [right - left, bottom - SPACING.level + HEIGHT];
  const placed = tree.descendants();
  const svg = useRef<SVGSVGElement>(null);

  // A tree too wide to be read whole scrolls, and starts with its root in view.
  useLayoutEffect(() => {
    const frame = svg.current?.parentElement;
    frame?.scrollTo({ left: (-left / width) * frame.scrollWidth - frame.clientWidth / 2 });
  }, [left, width]);

  return (
    <svg
      ref={svg}
      className="picture-tree"
      role="img"
      aria-label={`${name} as a tree`}
      viewBox={`${left} 0 ${width} ${height}`}
      style={{ "--width": `${width}px`, "--ratio": width / height } as CSSProperties}
    >
      {placed.map(
        ({ parent, x, y, data }) =>
          parent && <line key={data.id} x1={parent.x} y1={parent.y + HEIGHT} x2={x} y2={y} />,
      )}
      {placed.map(({ x, y, data, children }) => (
        <text
          key={data.id}
          className={data.isVariable ? "unbound" : children ? "" : "leaf"}
          x={x}
          y={y + HEIGHT / 2}
        >
          {labelOf(data)}
        </text>
      ))}
    </svg>
  );
}
