// Scenes as a list of coloured shapes, in pixels from the top left corner. SVG and TikZ only spell it out.

import type { Span } from "../../session/prose.ts";
import { movedCurve } from "../drawing/marks.ts";
import { UNIT_FONT } from "../drawing/measures.ts";
import type { Mark, Scene } from "../drawing/scene.ts";
import {
  areaOf,
  around,
  transformed,
  type Curve,
  type Rect,
  type Role,
  type Shape,
} from "../drawing/shapes.ts";
import { MARGIN } from "./paper.ts";

export const COLOURS = {
  ink: "1A2030",
  faint: "616B82",
  paper: "FFFFFF",
  shade: "E9ECF2",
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

/** `from` is the step at which it appears, and `font` is that of its tree. A text has the colour of its pen's fill. */
export type Part = (Shape | { readonly type: "edge"; readonly curve: Curve }) & {
  readonly from: number;
  readonly pen: Pen;
  readonly font: number;
};

export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly parts: readonly Part[];
}

const TEXT_COLOURS: Partial<Record<Role, Colour>> = {
  aside: "faint",
  failure: "failure",
  error: "failure",
  success: "success",
  reason: "faint",
  tick: "paper",
  badge: "choice",
};

export function boxPen({ kind, isCurrent, isOnPath }: Mark): Pen {
  if (kind === "answer") return { stroke: "success", fill: "solved" };
  if (isCurrent || kind === "next") return { stroke: "accent", fill: "current", isThick: isCurrent };
  if (kind === "cut") return { stroke: "failure", fill: "paper", isDashed: true };
  return {
    stroke: kind === "waiting" ? "choice" : isOnPath ? "accent" : "faint",
    fill: "paper",
    isDashed: kind === "wedge" || kind === "gap",
  };
}

export function edgePen({ kind, isOnPath, isWaiting }: Mark): Pen {
  return {
    stroke: isOnPath ? "accent" : isWaiting ? "choice" : "faint",
    isDashed: isWaiting || kind === "cut",
    isThick: isOnPath,
  };
}

/** Null for what only the screen needs. */
function penOf({ role, type }: Shape, mark?: Mark): Pen | null {
  if (type === "text")
    return { fill: TEXT_COLOURS[role] ?? (role === "words" && mark?.kind === "answer" ? "success" : "ink") };
  if (!mark) return { stroke: "faint", isDashed: true };
  switch (role) {
    case "box":
    case "card":
    case "pill":
      return boxPen(mark);
    case "row":
      return mark.isCurrent || mark.kind === "answer" ? { fill: boxPen(mark).fill } : null;
    case "dot":
      return { fill: mark.kind === "answer" ? "success" : mark.isOnPath ? "accent" : "faint" };
    case "wedge":
      return { stroke: "faint", fill: "shade" };
    case "badge":
      return { stroke: "choice", fill: "paper" };
    case "plate":
      return { fill: "paper" };
    case "snip":
      return { stroke: "failure" };
    default:
      return { [type === "line" ? "stroke" : "fill"]: TEXT_COLOURS[role] ?? "faint" };
  }
}

export function spanColour({ isVariable, part }: Span, colour: Colour): Colour {
  return colour !== "ink" ? colour : part === "answer" ? "faint" : isVariable ? "variable" : colour;
}

function boundsOf({ marks, frames, font }: Scene): Rect {
  const shapes = [...marks, ...frames].flatMap(({ shapes }) => shapes);
  const corners = marks.flatMap(({ edge }) => edge.flat()).map(([x, y]) => ({ x, y, width: 0, height: 0 }));
  return around([...shapes.map((shape) => areaOf(shape, font / UNIT_FONT)), ...corners]);
}

/** The trees side by side, with no empty room around them. */
export function figureOf(scenes: readonly Scene[]): Figure {
  let [width, height] = [0, 0];
  const parts = scenes.flatMap((scene): Part[] => {
    const { font, marks, frames } = scene;
    const bounds = boundsOf(scene);
    const [dx, dy] = [width + MARGIN - bounds.x, MARGIN - bounds.y];
    width += bounds.width + 2 * MARGIN;
    height = Math.max(height, bounds.height + 2 * MARGIN);
    const partsOf = (shapes: readonly Shape[], from: number, mark?: Mark) =>
      shapes.flatMap((shape) => {
        const pen = penOf(shape, mark);
        // A node and its outcome come together, but a label beside a row belongs to the next.
        const isLater = shape.role === "label" || mark?.level === "dot";
        return pen
          ? [{ ...transformed(shape, dx, dy), from: (isLater ? shape.from : undefined) ?? from, pen, font }]
          : [];
      });
    return [
      ...frames.flatMap(({ shapes, from }) => partsOf(shapes, from)),
      ...marks.flatMap((mark) =>
        mark.edge.map((curve): Part => ({
          type: "edge",
          curve: movedCurve(curve, dx, dy),
          from: mark.from,
          pen: edgePen(mark),
          font,
        })),
      ),
      ...marks.flatMap((mark) => partsOf(mark.shapes, mark.from, mark)),
    ];
  });
  return { width: Math.ceil(width), height: Math.ceil(height), parts };
}
