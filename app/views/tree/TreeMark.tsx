import { memo } from "react";
import type { Mark } from "../../../engine/protocol.ts";
import { isPointedAt, usePointed } from "../../state/run/pointing.ts";
import { Shapes } from "./Shapes.tsx";

const REACH = 3;

export function classOf({ kind, level, isOnPath, isCurrent, isAhead, isWaiting }: Mark): string {
  return [
    `${kind}-item`,
    `as-${level}`,
    isOnPath && "on-path",
    isCurrent && "current",
    isAhead && "ahead",
    isWaiting && "waits",
  ]
    .filter(Boolean)
    .join(" ");
}

interface TreeMarkProps {
  mark: Mark;
  /** Every scene brings new objects, so this is what tells whether the mark has changed. */
  content: string;
  id: string;
  font: number;
  isActive: boolean;
  isTied: boolean;
  canAsk: boolean;
}

function Drawn({ mark, id, font, isActive, isTied, canAsk }: TreeMarkProps) {
  const { key, body } = mark;
  const isPointed = usePointed((pointed) => isPointedAt(mark, pointed));
  const callout = mark.shapes.filter(({ isApart }) => isApart);
  return (
    <>
      {" "}
      <g
        id={id}
        role="treeitem"
        aria-label={mark.label}
        aria-level={mark.depth}
        aria-current={mark.isCurrent}
        className={classOf(mark)}
        data-key={key}
        data-pointed={isPointed || undefined}
        data-tied={isTied || undefined}
        data-active={isActive || undefined}
      >
        <rect
          className="reach"
          x={body.x - REACH}
          y={body.y - 1}
          width={body.width + 2 * REACH}
          height={body.height + 2}
          rx={5}
        />
        <Shapes shapes={mark.shapes.filter(({ isApart }) => !isApart)} font={font} />
        {canAsk && (
          <g className="ask" transform={`translate(${body.x + body.width + 2} ${body.y + body.height - 2})`}>
            <title>Why not this clause?</title>
            <circle r={8} />
            <text y="0.35em">?</text>
          </g>
        )}
      </g>
      {callout.length > 0 && (
        <g className={`callout ${classOf(mark)}`} data-key={key} aria-hidden>
          <Shapes shapes={callout} font={font} />
        </g>
      )}
    </>
  );
}

export const TreeMark = memo(
  Drawn,
  (before, after) =>
    before.content === after.content &&
    before.isActive === after.isActive &&
    before.isTied === after.isTied &&
    before.canAsk === after.canAsk &&
    before.font === after.font,
);
