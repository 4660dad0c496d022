import { useMemo } from "react";
import type { Mark, TreeView } from "../../../engine/protocol.ts";
import { pathOf } from "../../../engine/pure.ts";
import { Shapes } from "./Shapes.tsx";
import { tiesAt } from "./ties.ts";
import { classOf, TreeMark } from "./TreeMark.tsx";

interface TreeSceneProps {
  view: TreeView;
  /** Makes the id of a mark's element. */
  idOf: (key: string) => string;
  activeKey: string | null;
  askableKey: string | null;
  /** The step whose cut is tied to what it has removed. */
  cutStep: number | undefined;
}

const layerOf = ({ isOnPath, isWaiting, isAhead }: Mark) => (isOnPath ? 3 : isWaiting ? 2 : isAhead ? 0 : 1);

export function TreeScene({ view, idOf, activeKey, askableKey, cutStep }: TreeSceneProps) {
  const { marks, frames, font } = view;
  const contents = useMemo(() => marks.map((mark) => JSON.stringify(mark)), [marks]);
  // Edges that look alike are one path, and the lit ones come last, to lie on top.
  const edges = useMemo(() => {
    const paths = new Map<string, string>();
    for (const mark of marks.toSorted((a, b) => layerOf(a) - layerOf(b)))
      paths.set(classOf(mark), (paths.get(classOf(mark)) ?? "") + mark.edge.map(pathOf).join(""));
    return [...paths];
  }, [marks]);
  const ties = tiesAt(cutStep, marks);
  const current = marks.find(({ isCurrent }) => isCurrent);
  return (
    <>
      <g className="frames" aria-hidden>
        {frames.map(({ key, shapes }) => (
          <Shapes key={key} shapes={shapes} font={font} />
        ))}
      </g>
      <g className="edges">
        {edges.map(([className, path]) => (
          <path key={className} className={className} d={path} />
        ))}
      </g>
      <g className="ties">{ties && <path d={ties.path} />}</g>
      <g className="items">
        {marks.map((mark, i) => (
          <TreeMark
            key={mark.key}
            mark={mark}
            content={contents[i]}
            id={idOf(mark.key)}
            font={font}
            isActive={mark.key === activeKey}
            isTied={ties?.keys.has(mark.key) ?? false}
            canAsk={mark.key === askableKey}
          />
        ))}
      </g>
      {current && <Marker mark={current} font={font} />}
    </>
  );
}

/** In ems. On a dot it is a ring, which leaves the dot's sign in sight. */
const MARKER_RADII = { box: 0.3, stub: 0.3, row: 0.55, dot: 0.78 };

function Marker({ mark: { level, anchor }, font }: { mark: Mark; font: number }) {
  const className = level === "row" || level === "dot" ? "marker ring" : "marker";
  return (
    <circle
      className={className}
      r={MARKER_RADII[level] * font}
      style={{ transform: `translate(${anchor[0]}px, ${anchor[1]}px)` }}
    />
  );
}
