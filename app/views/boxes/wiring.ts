// Lays out procedure boxes and the wires between their ports.
// Control goes right along the upper track, from Call to Exit, and comes back along the lower, from Redo to Fail.

import type { BoxElement, BoxRow, TokenPosition } from "../../../engine/protocol.ts";
import { codeWidth } from "../../../engine/pure.ts";

export type Point = readonly [x: number, y: number];

export interface Shape {
  readonly part: BoxElement;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** It is in a row that is not being tried. */
  readonly isIdle: boolean;
}

export interface Wire {
  readonly kind: "forward" | "back" | "cut";
  readonly points: readonly Point[];
  readonly isIdle: boolean;
  /** It ends at a port, and so has an arrowhead. */
  readonly arrives: boolean;
}

export interface Wiring {
  readonly width: number;
  readonly height: number;
  /** The outer ones first. */
  readonly shapes: readonly Shape[];
  readonly wires: readonly Wire[];
}

/** How far below the top of a part its tracks are. */
export const UPPER = 11;
export const LOWER = 27;
const LEAF_HEIGHT = 38;
export const TITLE_HEIGHT = 38;
const GAP = 20;
const ROW_GAP = 20;
/** The room for the vertical wires on each side of the rows. */
const BUS = 30;
const FOOT = 16;

interface Size {
  readonly width: number;
  readonly height: number;
}

function rowSize({ parts }: BoxRow): Size {
  const sizes = parts.map(sizeOf);
  return {
    width: sizes.reduce((sum, { width }) => sum + width + GAP, -GAP),
    height: Math.max(LEAF_HEIGHT, ...sizes.map(({ height }) => height)),
  };
}

/** Branches have no title, so their first row is on the tracks of the row that holds them. */
function headOf({ kind }: BoxElement): number {
  return kind === "branches" ? 0 : TITLE_HEIGHT;
}

export function sizeOf(part: BoxElement): Size {
  const text = codeWidth([part.text]);
  if (!part.rows) return { width: text + 20, height: LEAF_HEIGHT };
  const rows = part.rows.map(rowSize);
  return {
    width: Math.max(text + 48, ...rows.map(({ width }) => width)) + 2 * BUS,
    height: headOf(part) + rows.reduce((sum, { height }) => sum + height + ROW_GAP, FOOT - ROW_GAP),
  };
}

export function pointOf({ x, y, width, height }: Shape, port: TokenPosition["port"]): Point {
  if (port === "inside") return [x + width / 2, y];
  if (port === "exception") return [x + width / 2, y + height];
  return [
    port === "call" || port === "fail" ? x : x + width,
    y + (port === "call" || port === "exit" ? UPPER : LOWER),
  ];
}

export function wire(root: BoxElement): Wiring {
  const shapes: Shape[] = [];
  const wires: Wire[] = [];

  /** `cutTo` is the wire down which the box that a cut here belongs to fails. */
  function place(part: BoxElement, x: number, y: number, isIdle: boolean, cutTo: number): Shape {
    const shape = { part, x, y, isIdle, ...sizeOf(part) };
    shapes.push(shape);
    if (part.rows) connect(shape, part.rows, part.kind === "branches" ? cutTo : x + 8);
    return shape;
  }

  function connect(
    { part, x, y, width, height, isIdle: isAllIdle }: Shape,
    rows: readonly BoxRow[],
    cutTo: number,
  ): void {
    const [failBus, callBus, exitBus, redoBus] = [x + 8, x + 17, x + width - 17, x + width - 8];
    let top = y + headOf(part);
    let comingFrom: Point[] = [
      [x, y + UPPER],
      [callBus, y + UPPER],
    ];
    const add = (kind: Wire["kind"], isIdle: boolean, arrives: boolean, ...points: Point[]) =>
      wires.push({ kind, isIdle, arrives, points });

    rows.forEach((row, i) => {
      const isIdle = isAllIdle || !row.isCurrent;
      const [upper, lower, under] = [top + UPPER, top + LOWER, top + rowSize(row).height + 7];
      add(i === 0 ? "forward" : "back", isIdle, true, ...comingFrom, [callBus, upper], [x + BUS, upper]);
      let right = x + BUS;
      row.parts.forEach((each, j) => {
        const left = j === 0 ? right : right + GAP;
        const isCut = each.kind === "cut" || (each.kind === "commit" && each.text[0].text === "->");
        if (j > 0) add("forward", isIdle, true, [right, upper], [left, upper]);
        if (j > 0 && !isCut) add("back", isIdle, true, [left, lower], [right, lower]);
        if (isCut)
          add(
            "cut",
            isIdle,
            true,
            [left, lower],
            [left - 8, lower],
            [left - 8, under],
            [each.kind === "cut" ? cutTo : failBus, under],
          );
        right = left + place(each, left, top, isIdle, cutTo).width;
      });
      add(
        "forward",
        isIdle,
        false,
        [right, upper],
        [exitBus, upper],
        [exitBus, y + UPPER],
        [x + width, y + UPPER],
      );
      add(
        "back",
        isIdle,
        true,
        [x + width, y + LOWER],
        [redoBus, y + LOWER],
        [redoBus, lower],
        [right, lower],
      );
      comingFrom = [
        [x + BUS, lower],
        [callBus, lower],
      ];
      top += rowSize(row).height + ROW_GAP;
    });
    const foot = y + height - FOOT + 7;
    add(
      "back",
      isAllIdle,
      false,
      ...comingFrom,
      [callBus, foot],
      [failBus, foot],
      [failBus, y + LOWER],
      [x, y + LOWER],
    );
  }

  const { width, height } = place(root, 0, 0, false, 0);
  return { width, height, shapes, wires };
}
