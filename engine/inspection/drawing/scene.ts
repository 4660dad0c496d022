// A sheet as it looks at one step: plain data in pixels, which the page and the exports only spell out.

import type { Place } from "../views/places.ts";
import { contains, isSolved, NO_CHOICE, type Entry, type Moment } from "../views/tree/source.ts";
import { pillShapes } from "./blocks/block.ts";
import type { Extent } from "./fit.ts";
import { spotlight } from "./spotlight.ts";
import type { Level } from "./items.ts";
import { movedCurve, stepOf, type PlacedMark } from "./marks.ts";
import { UNIT_FONT } from "./measures.ts";
import {
  apart,
  areaOf,
  circle,
  line,
  overlaps,
  transformed,
  type Curve,
  type Point,
  type Rect,
  type Shape,
} from "./shapes.ts";
import type { Sheet } from "./sheet.ts";
import type { Span } from "./tally.ts";

/** An alternative is `waiting` on ChPSt, `next` to be tried, or `cut` away. */
export type MarkKind = "goal" | "answer" | "clash" | "wedge" | "gap" | "waiting" | "next" | "cut";

/** Its span has the ids of all that it stands for, and of all below that. */
export interface Mark extends Span, Place {
  readonly key: string;
  readonly parent: string | null;
  readonly depth: number;
  readonly kind: MarkKind;
  readonly level: Level;
  /** The entry that it shows. */
  readonly entry: number;
  /** The step at which it appears. */
  readonly from: number;
  readonly isCurrent: boolean;
  readonly isOnPath: boolean;
  /** It comes after the cursor. */
  readonly isAhead: boolean;
  /** It is an alternative on ChPSt, whether or not its node is known. */
  readonly isWaiting: boolean;
  /** It shows its whole Goal. */
  readonly isWhole: boolean;
  readonly label: string;
  readonly body: Rect;
  readonly anchor: Point;
  readonly shapes: readonly Shape[];
  readonly edge: readonly Curve[];
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly font: number;
  readonly extent: Extent;
  /** Parents first. */
  readonly marks: readonly Mark[];
  readonly frames: readonly {
    readonly key: string;
    readonly from: number;
    readonly shapes: readonly Shape[];
  }[];
}

/** What comes after `cursor` is pale, and what comes after `revealed` is not drawn. */
export interface Time {
  readonly cursor: number;
  readonly revealed: number;
  /** No node is current, as in a figure of a whole search. */
  readonly isStill?: boolean;
  /** The student is to say where backtracking goes, so nothing shows which nodes have a choice open. */
  readonly hidesChoices?: boolean;
}

const STATE_WORDS: Partial<Record<MarkKind, string>> = {
  waiting: "waiting",
  next: "up next",
  cut: "cut away",
};

function waitingAs(
  top: Entry,
  cursor: number,
  { current, hasChoicePoint, isAboutToReduce }: Moment,
): "next" | "waiting" | null {
  const { parent, waits, step, previousStep, cutAt } = top;
  if (!parent || !waits || step <= cursor || cutAt <= cursor) return null;
  if (parent === current && isAboutToReduce && previousStep <= cursor) return "next";
  return hasChoicePoint(parent) && (waits === "known" || previousStep <= cursor) ? "waiting" : null;
}

/** Two strokes through the edge, a little before its end. */
function snip([, , , second, end]: Curve, { x, y, height }: Rect): Shape[] {
  const isShort = Math.abs(end[0] - x) < 20 && Math.abs(end[1] - y - height / 2) < 4;
  const [across, down] = isShort
    ? [end[0] + (end[0] > x ? 2 : -4), y + height / 2]
    : [end[0], (second[1] + 3 * end[1]) / 4 - 3];
  return [-1.6, 1.6].map((shift) =>
    line("snip", [
      [across - 4, down + 3 + shift],
      [across + 4, down - 3 + shift],
    ]),
  );
}

function pill({ item, edge, pill: middle }: PlacedMark, name: string, isSnipped: boolean): Shape[] {
  const shapes = item.level === "dot" ? [circle("pill", middle, 3)] : pillShapes("pill", name, middle);
  return isSnipped ? [...shapes, ...snip(edge[edge.length - 1], areaOf(shapes[0]))] : shapes;
}

/** In the units of the layout. Null if it is not to be seen. */
function markAt(
  placed: PlacedMark,
  { subject: { source } }: Sheet,
  { cursor, revealed }: Time,
  moment: Moment,
): Mark | null {
  const { key, id, end, item, depth, body, anchor, edge, isWhole } = placed;
  const { top, piece } = item;
  const { entry } = piece;
  const waiting = waitingAs(top, cursor, moment);
  const isOnPath = moment.current !== null && contains(placed, moment.current);
  const common = {
    key,
    id,
    end,
    depth,
    edge,
    isWhole,
    isOnPath,
    level: item.level,
    entry: entry.id,
    parent: placed.parent?.key ?? null,
    isCurrent: false,
    isWaiting: waiting !== null,
  };

  if (top.step > revealed) {
    const isLeftOpen = top.kind === "untried" && top.previousStep <= revealed && cursor < top.previousStep;
    const kind = waiting ?? (top.cutAt <= revealed ? "cut" : isLeftOpen ? "waiting" : null);
    if (!kind) return null;
    const name = source.words.alternative(top);
    const loss = kind === "cut" ? source.words.loss?.(top) : undefined;
    const shapes = pill(placed, loss ?? name, kind === "cut" && (!loss || item.level === "dot"));
    const from = kind === "cut" ? top.cutAt : Math.min(cursor, top.previousStep);
    const isAhead = !waiting && top.cutAt > cursor;
    const label = `${name}; ${STATE_WORDS[kind]}`;
    return {
      ...common,
      range: source.placeOf(top).range,
      step: kind === "cut" ? top.cutAt : undefined,
      kind,
      from,
      isAhead,
      label,
      shapes,
      body: areaOf(shapes[0]),
      anchor: placed.pill,
    };
  }

  const isOver = (piece.kind === "entry" ? (entry.outcome?.step ?? Infinity) : entry.step) <= revealed;
  const callout =
    isOnPath && moment.current?.kind === "answer" && item.children.length === 0 ? [] : placed.callout;
  const hasBadge = piece.kind === "entry" && moment.hasChoicePoint(entry);
  const shapes = [...placed.shapes, ...apart(callout ?? []), ...(hasBadge ? placed.badge : [])].flatMap(
    (shape) => {
      const from = shape.from ?? stepOf(placed);
      return from > revealed ? [] : [{ ...shape, from, isAhead: from > cursor }];
    },
  );
  const kind =
    piece.kind !== "entry"
      ? piece.kind
      : entry.kind === "clash"
        ? "clash"
        : isSolved(entry) && isOver
          ? "answer"
          : "goal";
  const said = [
    placed.words,
    isOver && placed.outcome,
    waiting && STATE_WORDS[waiting],
    hasBadge && `choice point ${entry.choicePoint}`,
  ];
  return {
    ...common,
    ...source.placeOf(entry),
    kind,
    from: top.step,
    isAhead: top.step > cursor,
    label: said.filter(Boolean).join("; "),
    shapes,
    body,
    anchor,
  };
}

export function sceneAt(sheet: Sheet, time: Time): Scene {
  const {
    size,
    fit: { scale, extent },
  } = sheet;
  const { source } = sheet.subject;
  const moment = {
    ...(time.hidesChoices ? NO_CHOICE : source.momentAt(time.cursor)),
    current: time.isStill ? null : source.currentAt(time.cursor),
  };
  const shown = new Map<PlacedMark, Mark>();
  for (const placed of sheet.marks) {
    const above = placed.parent && shown.get(placed.parent);
    const isReachable =
      !placed.parent || (above !== undefined && placed.parent.item.top.step <= time.revealed);
    const mark = isReachable && markAt(placed, sheet, time, moment);
    if (mark) shown.set(placed, mark);
  }
  const frames = sheet.frames.filter(({ from }) => from <= time.revealed);
  const card =
    moment.current &&
    spotlight(
      shown,
      moment.current,
      sheet,
      frames.flatMap(({ shapes }) => shapes),
    );
  const isInSight = (shape: Shape) => shape.type !== "text" || !card || !overlaps(areaOf(shape), card);

  const inPixels = (shapes: readonly Shape[]) => shapes.map((shape) => transformed(shape, 0, 0, scale));
  return {
    width: size.width * scale,
    height: size.height * scale,
    font: Math.round(UNIT_FONT * scale * 100) / 100,
    extent,
    frames: frames.map((frame) => ({ ...frame, shapes: inPixels(frame.shapes.filter(isInSight)) })),
    marks: [...shown.values()].map(({ body: { x, y, width, height }, anchor, shapes, edge, ...mark }) => ({
      ...mark,
      body: { x: x * scale, y: y * scale, width: width * scale, height: height * scale },
      anchor: [anchor[0] * scale, anchor[1] * scale],
      shapes: inPixels(shapes),
      edge: edge.map((curve) => movedCurve(curve, 0, 0, scale)),
    })),
  };
}
