// What a drawing is made of. A shape says what it is for, and the page and each export choose how that looks.

import type { Code } from "../../session/prose.ts";
import type { Tone } from "../views/tree/source.ts";
import { LINE, widthOf } from "./measures.ts";

export type Point = readonly [x: number, y: number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

/**
 * A node's text is `words`, in a `box` or on a `row`. A `label` belongs to an edge, and an `aside` is any other quiet text.
 * A `pill` stands for an alternative that has not been tried, and a `card` holds words that the layout had no place for.
 * A `plate` lies behind a label that may cross an edge.
 */
export type Role =
  | Tone
  | "box"
  | "row"
  | "words"
  | "label"
  | "aside"
  | "dot"
  | "tick"
  | "wedge"
  | "pill"
  | "snip"
  | "badge"
  | "card"
  | "plate"
  | "leader"
  | "frame";

/** `from` is the step at which it appears, if that is later than its mark. One that `isApart` lies beside the mark. */
export type Shape = {
  readonly role: Role;
  readonly from?: number;
  readonly isAhead?: boolean;
  readonly isApart?: boolean;
} & (
  | ({ readonly type: "box"; readonly radius: number } & Rect)
  | { readonly type: "line"; readonly points: readonly Point[]; readonly isClosed: boolean }
  /** At the left end of the line, halfway up. */
  | { readonly type: "text"; readonly x: number; readonly y: number; readonly code: Code }
);

export function box(role: Role, { x, y, width, height }: Rect, radius: number, from?: number): Shape {
  return { type: "box", role, x, y, width, height, radius, from };
}

export function circle(role: Role, [x, y]: Point, radius: number, from?: number): Shape {
  return box(role, { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius, from);
}

export function line(role: Role, points: readonly Point[], isClosed = false, from?: number): Shape {
  return { type: "line", role, points, isClosed, from };
}

export function text(role: Role, code: Code, x: number, y: number, from?: number): Shape {
  return { type: "text", role, code, x, y, from };
}

/** One below the other, from `top`. */
export function textLines(
  role: Role,
  lines: readonly Code[],
  x: number,
  top: number,
  from?: number,
): Shape[] {
  return lines.map((code, i) => text(role, code, x, top + (i + 0.5) * LINE, from));
}

export const apart = (shapes: readonly Shape[]): Shape[] =>
  shapes.map((shape) => ({ ...shape, isApart: true }));

/** @param scale that of its type */
export function areaOf(shape: Shape, scale = 1): Rect {
  if (shape.type === "box") return shape;
  if (shape.type === "text")
    return {
      x: shape.x,
      y: shape.y - (scale * LINE) / 2,
      width: scale * widthOf(shape.code),
      height: scale * LINE,
    };
  return around(shape.points.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
}

export function around(rects: readonly Rect[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function padded({ x, y, width, height }: Rect, across: number, down = across): Rect {
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
}

export function shifted<Thing extends Rect>(rect: Thing, dx: number, dy: number): Thing {
  return { ...rect, x: rect.x + dx, y: rect.y + dy };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Moves a shape, and then scales it. */
export function transformed(shape: Shape, dx: number, dy: number, scale = 1): Shape {
  const at = (value: number) => rounded(value * scale);
  if (shape.type === "line")
    return { ...shape, points: shape.points.map(([x, y]) => [at(x + dx), at(y + dy)]) };
  const moved = { ...shape, x: at(shape.x + dx), y: at(shape.y + dy) };
  return moved.type === "text"
    ? moved
    : { ...moved, width: at(moved.width), height: at(moved.height), radius: at(moved.radius) };
}

/** An edge runs straight, along one Bézier curve, and straight again. */
export type Curve = readonly [
  start: Point,
  bend: Point,
  first: Point,
  second: Point,
  end: Point,
  foot: Point,
];

export function straightCurve(from: Point, to: Point): Curve {
  return [from, from, from, to, to, to];
}

export function pathOf([start, bend, first, second, end, foot]: Curve): string {
  return `M${start}L${bend}C${first} ${second} ${end}L${foot}`;
}

export function outlineOf({ points, isClosed }: Extract<Shape, { type: "line" }>): string {
  return `M${points.join("L")}${isClosed ? "Z" : ""}`;
}

/** WebKit and slide programs do not follow `dominant-baseline`, so the baseline is placed by hand. */
export function baselineOf(middle: number, font: number): number {
  return rounded(middle + 0.35 * font);
}
