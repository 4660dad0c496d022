// Lines from a cut to the branches that it has removed.

import type { Mark } from "../../../engine/protocol.ts";

export interface Ties {
  /** The keys of the node with the cut, and of the lost branches. */
  readonly keys: ReadonlySet<string>;
  readonly path: string;
}

/** How far a line swings out, so that it passes beside the nodes between its ends. */
const SWING = 26;

/** For the cut that is made in `step`. */
export function tiesAt(step: number | undefined, marks: readonly Mark[]): Ties | null {
  const lost = marks.filter((mark) => mark.kind === "cut" && mark.step === step);
  const made = marks.filter((mark) => mark.kind !== "cut" && step !== undefined && mark.from <= step);
  const latest = made.reduce<Mark | undefined>(
    (last, mark) => (last && last.from > mark.from ? last : mark),
    undefined,
  );
  // The node that the step has made comes after the one with the cut, unless one edge stands for both.
  const cut =
    latest?.from === step && latest?.level !== "dot"
      ? marks.find(({ key }) => key === latest?.parent)
      : latest;
  if (!cut || lost.length === 0) return null;
  const lines = lost.map(({ body }) => {
    const isLeft = body.x + body.width / 2 < cut.body.x;
    const start = [
      cut.body.x + (isLeft ? 0 : cut.body.width),
      cut.body.y + Math.min(cut.body.height / 2, 10),
    ];
    const end = [body.x + body.width / 2, body.y + body.height];
    const side = isLeft ? Math.min(start[0] - SWING, end[0]) : Math.max(start[0] + SWING, end[0]);
    return `M${start}C${side} ${start[1]} ${end[0]} ${(start[1] + end[1]) / 2} ${end}`;
  });
  return { keys: new Set([cut, ...lost].map(({ key }) => key)), path: lines.join("") };
}
