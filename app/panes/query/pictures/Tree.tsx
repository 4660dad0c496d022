import { useLayoutEffect, useMemo, useRef } from "react";
import type { TermNode } from "../../../../engine/protocol.ts";
import { LABEL_HEIGHT, labelOf, layOut, LEAST_SCALE, type Room } from "./fitting.ts";

interface Props {
  nodes: readonly TermNode[];
  name: string;
  room: Room;
  largestScale: number;
}

export function Tree({ nodes, name, room, largestScale }: Props) {
  const { placed, left, width, height } = useMemo(() => layOut(nodes), [nodes]);
  const scale = Math.max(LEAST_SCALE, Math.min(largestScale, room.width / width, room.height / height));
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
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
    >
      {placed.map(
        ({ parent, x, y, data }) =>
          parent && <line key={data.id} x1={parent.x} y1={parent.y + LABEL_HEIGHT} x2={x} y2={y} />,
      )}
      {placed.map(({ x, y, data, children }) => (
        <text
          key={data.id}
          className={data.isVariable ? "unbound" : children ? "" : "leaf"}
          x={x}
          y={y + LABEL_HEIGHT / 2}
        >
          {labelOf(data)}
        </text>
      ))}
    </svg>
  );
}
