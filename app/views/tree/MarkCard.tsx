import { useCallback, type CSSProperties } from "react";
import type { Code, Description, Mark, Rect } from "../../../engine/protocol.ts";
import { Spans, Terms } from "../../panes/Text.tsx";
import { useProjection } from "../../state/run/use-projection.ts";
import type { TreeName } from "../../worker/trees.ts";

const ADVICE: Partial<Record<Mark["kind"], string>> = {
  waiting: "This alternative waits on ChPSt.",
  next: "This alternative is tried next.",
  cut: "A cut or an exception removed this alternative, so it is never tried. Click to go to that step.",
};
const GAP = 8;

const bare = (code: Code) => code.map(({ text }) => text.replaceAll(" ", "")).join("");

function adviceOnBadge({ label }: Mark): string | undefined {
  const number = /; choice point (\d+)$/.exec(label)?.[1];
  return number && `CHP${number} is a choice point: Prolog can come back here to try another way.`;
}

function saysMore({ goal, bindings, note, more }: Description, { shapes }: Mark): boolean {
  const shown = shapes.map((shape) => (shape.type === "text" ? bare(shape.code) : "")).join("");
  return more > 0 || [...goal, ...bindings, note?.text ?? []].some((piece) => !shown.includes(bare(piece)));
}

/** On the side of the mark that has more room. */
function placeBeside({ x, y, width, height }: Rect, room: { width: number; height: number }): CSSProperties {
  const middle = x + width / 2;
  const isBelow = y + height / 2 < 0.6 * room.height;
  return {
    ...(isBelow ? { top: y + height + GAP } : { bottom: room.height - y + GAP }),
    left: middle,
    // It slides with the mark from its own left end to its right, and so never leaves the room.
    translate: `${(-100 * middle) / room.width}%`,
  };
}

interface MarkCardProps {
  mark: Mark;
  name: TreeName;
  revealed: number;
  room: { width: number; height: number };
}

/** A mark in full, if that is more than it shows by itself. A screen reader has the mark's label instead. */
export function MarkCard({ mark, name, revealed, room }: MarkCardProps) {
  const { id, entry, kind } = mark;
  const description = useProjection(
    useCallback((engine) => engine.describeMark(name, id, entry, revealed), [name, id, entry, revealed]),
  );
  const isFolded = kind === "wedge" || kind === "gap";
  const advice = isFolded
    ? `${mark.label.replace(/^folded; /, "")}. Click to open.`
    : (ADVICE[kind] ?? adviceOnBadge(mark));
  if (description === undefined || (!advice && !(description && saysMore(description, mark)))) return null;
  return (
    <div className="mark-card" aria-hidden style={placeBeside(mark.body, room)}>
      {description && !ADVICE[kind] && (
        <>
          <p className="faint">
            <code>{description.edge}</code> <Terms terms={description.bindings} />
          </p>
          {description.goal.map((subgoal, i) => (
            <code key={i} className={i === 0 ? "first" : undefined}>
              <Spans code={subgoal} />
            </code>
          ))}
          {description.more > 0 && (
            <p className="faint">and {description.more === Infinity ? "many" : description.more} more</p>
          )}
          {description.note && !isFolded && (
            <code className={description.note.tone}>
              <Spans code={description.note.text} />
            </code>
          )}
        </>
      )}
      {advice && <p>{advice}</p>}
    </div>
  );
}
