// A drawing as a list of simple shapes, in pixels from its top left corner. SVG and TikZ only spell it out.

import { edgePoints, type Point } from "../drawing/edges.ts";
import {
  areasOf,
  boundsOf,
  isStub,
  LABEL_LINE_HEIGHT,
  layOut,
  LINE_HEIGHT,
  NOTE_HEIGHT,
  NOTE_SIGNS,
  STEM,
  type Layout,
  type Placed,
} from "../drawing/layout.ts";
import { proseWidth, SMALL_CHARACTER, columns } from "../drawing/measures.ts";
import { code, type Prose } from "../../session/prose.ts";
import type { TreeItem } from "../views/tree/items.ts";
import type { Tree } from "./trees.ts";

export const COLOURS = {
  ink: "1A2030",
  faint: "616B82",
  paper: "FFFFFF",
  accent: "2851C8",
  current: "E6ECFE",
  variable: "7B2FBF",
  choice: "A06000",
  failure: "B92318",
  success: "0F7350",
  solved: "E9F7F0",
};
export type Colour = keyof typeof COLOURS;

export interface Pen {
  readonly stroke?: Colour;
  readonly fill?: Colour;
  readonly isDashed?: boolean;
  readonly isThick?: boolean;
}

/** `from` is the step at which it appears. */
export type Shape = { readonly from: number } & (
  | {
      readonly type: "box";
      readonly at: Point;
      readonly width: number;
      readonly height: number;
      readonly radius: number;
      readonly pen: Pen;
    }
  | { readonly type: "edge" | "line"; readonly points: readonly Point[]; readonly pen: Pen }
  | {
      readonly type: "text";
      readonly at: Point;
      readonly words: Prose;
      readonly size: number;
      readonly colour: Colour;
    }
);

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

const MARGIN = 12;

export function boxPen({ kind, isCurrent, isOnPath, note }: TreeItem): Pen {
  if (kind === "answer" && note) return { stroke: "success", fill: "solved" };
  if (isCurrent || kind === "next") return { stroke: "accent", fill: "current", isThick: isCurrent };
  if (kind === "cut") return { stroke: "failure", fill: "paper", isDashed: true };
  return {
    stroke: kind === "waiting" ? "choice" : isOnPath ? "accent" : "faint",
    fill: "paper",
    isDashed: kind === "summary" || kind === "gap",
  };
}

export function edgePen(item: TreeItem): Pen {
  return {
    stroke: item.isOnPath ? "accent" : item.kind === "waiting" ? "choice" : "faint",
    isDashed: isStub(item),
    isThick: item.isOnPath,
  };
}

export function noteOf({ note }: TreeItem): Prose {
  return note ? [`${NOTE_SIGNS[note.tone]} `, ...note.text] : [];
}

function shapesOf(placed: Placed, from: number, shift: (point: Point) => Point): Shape[] {
  const { item, x, y, width, height, labelWidth } = placed;
  const box = (top: number, across: number, down: number, pen: Pen, radius = 0, middle = x): Shape => ({
    type: "box",
    from,
    at: shift([middle - across / 2, top]),
    width: across,
    height: down,
    radius,
    pen,
  });
  const text = (words: Prose, middle: number, size = 12, colour: Colour = "ink", centre = x): Shape => ({
    type: "text",
    from,
    at: shift([centre, middle]),
    words,
    size,
    colour,
  });
  const shapes: Shape[] = [];
  const labelTop = y - STEM - item.edge.length * LABEL_LINE_HEIGHT;
  if (item.edge.length > 0) shapes.push(box(labelTop, labelWidth, y - STEM - labelTop, { fill: "paper" }));
  item.edge.forEach((line, i) => shapes.push(text([line], labelTop + (i + 0.5) * LABEL_LINE_HEIGHT)));
  if (item.lines.length > 0) shapes.push(box(y, width, height, boxPen(item), isStub(item) ? height / 2 : 7));
  item.lines.forEach((line, i) =>
    shapes.push(text([line], y + height / 2 + (i + 0.5 - item.lines.length / 2) * LINE_HEIGHT, 13)),
  );
  if (item.kind === "cut")
    shapes.push({
      type: "line",
      from,
      points: [shift([x - width / 2, y + height - 2]), shift([x + width / 2, y + 2])],
      pen: { stroke: "failure" },
    });
  const foot = y + height + NOTE_HEIGHT / 2 + 1;
  if (item.note)
    shapes.push(text(noteOf(item), foot, 12, item.note.tone === "success" ? "success" : "failure"));
  if (item.reason)
    shapes.push(
      box(y + height + 3, proseWidth([item.reason]), LABEL_LINE_HEIGHT, { fill: "paper" }),
      text([item.reason], foot - 1, 12, "faint"),
    );
  if (item.choicePoint) {
    const name = `CHP${item.choicePoint}`;
    const across = 12 + name.length * 7.4;
    const middle = x + Math.max(width / 2 - across / 2 + 6, across / 2 + 4);
    shapes.push(
      box(y - 10, across, 16, { stroke: "choice", fill: "paper" }, 8, middle),
      text([name], y - 2, 11, "choice", middle),
    );
  }
  return shapes;
}

function shapesIn({ items, frames }: Layout, shift: (point: Point) => Point): Shape[] {
  // A summary or a stub has no step of its own, and comes with what is drawn before it or above it.
  const steps = new Map<Placed | null, number>();
  let latest = 0;
  for (const each of items) {
    const { step, cutAt } = each.item;
    latest = Math.max(latest, step ?? 0);
    steps.set(each, step ?? cutAt ?? (isStub(each.item) ? (steps.get(each.parent) ?? 0) : latest));
  }
  const fromOf = (each: Placed) => steps.get(each) ?? 0;
  return [
    ...frames.flatMap(({ key, title, left, right, top, bottom }): Shape[] => {
      const from = fromOf(
        items.find(({ item }) => item.frames?.some((frame) => frame.key === key)) as Placed,
      );
      const middle = left + 10 + (columns(title) * SMALL_CHARACTER) / 2;
      return [
        {
          type: "box",
          from,
          at: shift([left, top]),
          width: right - left,
          height: bottom - top,
          radius: 10,
          pen: { stroke: "faint", isDashed: true },
        },
        {
          type: "text",
          from,
          at: shift([middle, top + 13]),
          words: [code(title)],
          size: 12,
          colour: "faint",
        },
      ];
    }),
    ...items
      .filter(({ parent }) => parent)
      .map((each): Shape => ({
        type: "edge",
        from: fromOf(each),
        points: edgePoints(each).map(shift),
        pen: edgePen(each.item),
      })),
    ...items.flatMap((each) => shapesOf(each, fromOf(each), shift)),
  ];
}

/** The trees side by side. */
export function figureOf(trees: readonly Tree[]): Figure {
  let [width, height] = [0, 0];
  const shapes = trees.flatMap((tree) => {
    const layout = layOut(tree, Infinity);
    const { left, right, top, bottom } = boundsOf(areasOf(layout));
    const [dx, dy] = [width + MARGIN - left, MARGIN - top];
    width += right - left + 2 * MARGIN;
    height = Math.max(height, bottom - top + 2 * MARGIN);
    return shapesIn(layout, ([x, y]) => [rounded(x + dx), rounded(y + dy)]);
  });
  return { width: Math.ceil(width), height: Math.ceil(height), shapes };
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}
