// The marks of a fitted tree, each with all that it can ever show. A scene picks from that for one step.

import { code, codeText, joinCode } from "../../session/prose.ts";
import type { Entry } from "../views/tree/source.ts";
import type { Layout } from "./attempts.ts";
import { summaryOf, type Block } from "./blocks/block.ts";
import { TITLE_INDENT, type Spot } from "./blocks/index.ts";
import type { Item } from "./items.ts";
import { LINE } from "./measures.ts";
import {
  box,
  shifted,
  straightCurve,
  text,
  transformed,
  type Curve,
  type Point,
  type Rect,
  type Shape,
} from "./shapes.ts";
import type { Subject } from "./subject.ts";
import type { Span } from "./tally.ts";

/** In the units of the layout, from the top left corner of the room. */
export interface PlacedMark extends Span {
  readonly key: string;
  readonly item: Item;
  readonly parent: PlacedMark | null;
  readonly depth: number;
  readonly body: Rect;
  /** Where the marker rests. */
  readonly anchor: Point;
  readonly shapes: readonly Shape[];
  /** Words that have been found a place nearby. The current node has its card instead. */
  readonly callout?: readonly Shape[];
  readonly edge: readonly Curve[];
  readonly pill: Point;
  readonly badge: readonly Shape[];
  readonly isWhole: boolean;
  /** What a screen reader says of it, before and after its outcome is known. */
  readonly words: string;
  readonly outcome: string;
}

export interface PlacedFrame {
  readonly key: string;
  readonly from: number;
  readonly shapes: readonly Shape[];
}

const SPOKEN_ROOM = 60;

function spoken(
  { piece }: Item,
  { source: { words }, tally, remarkOn }: Subject,
): { words: string; outcome: string } {
  const { entry, kind } = piece;
  if (kind !== "entry") return { words: "folded", outcome: codeText(summaryOf(piece, tally)) };
  const { name, bindings } = words.edge(entry, SPOKEN_ROOM);
  const { pieces, more } = words.content(entry, 4, SPOKEN_ROOM);
  const parts = [
    `${name} ${codeText(joinCode(bindings))}`.trim(),
    codeText(joinCode(pieces)) + (more > 0 ? ` and ${more === Infinity ? "many" : more} more` : ""),
    remarkOn(entry),
  ];
  return { words: parts.filter(Boolean).join("; "), outcome: codeText(words.note(entry).long) };
}

export function placeMarks(layout: Layout, subject: Subject, [dx, dy]: Point): PlacedMark[] {
  const marks: PlacedMark[] = [];
  const bySpot = new Map<Spot | null, PlacedMark>();
  const place = (
    item: Item,
    block: Block,
    [x, y]: Point,
    edge: readonly Curve[],
    parent: PlacedMark | null,
  ) => {
    const { piece, top, level } = item;
    const body = shifted(block.body, x, y);
    const middle = body.y + body.height / 2;
    const mark: PlacedMark = {
      key: (piece.kind === "entry" ? "" : `${piece.kind}-`) + subject.source.keyOf(piece.entry),
      id: top.id,
      end: Math.max(top.end, piece.end),
      item,
      parent,
      depth: (parent?.depth ?? 0) + 1,
      body,
      anchor:
        level === "row" ? [x, body.y + LINE / 2] : level === "dot" ? [x, middle] : [body.x - 1.5, middle],
      shapes: block.shapes.map((shape) => transformed(shape, x, y)),
      edge,
      pill: [x + block.pill[0], y + block.pill[1]],
      badge: block.badge.map((shape) => transformed(shape, x, y)),
      isWhole: block.isWhole,
      ...spoken(item, subject),
    };
    marks.push(mark);
    return mark;
  };
  for (const spot of layout.spots) {
    const [x, y] = [spot.x + dx, spot.y + dy];
    const edge = (layout.edges.get(spot) ?? []).map((curve) => movedCurve(curve, dx, dy));
    const mark = place(spot.item, spot.block, [x, y], edge, bySpot.get(spot.parent) ?? null);
    bySpot.set(spot, mark);
    spot.block.stubs?.forEach((stub, i) =>
      place(
        spot.item.stubs[i],
        stub.block,
        [x + stub.x, y + stub.y],
        [movedCurve(straightCurve(...stub.tick), x, y)],
        mark,
      ),
    );
  }
  return marks.sort((a, b) => a.id - b.id || a.depth - b.depth);
}

export function movedCurve(curve: Curve, dx: number, dy: number, scale = 1): Curve {
  const at = (value: number) => Math.round(value * scale * 100) / 100;
  const [a, b, c, d, e, f] = curve.map(([x, y]): Point => [at(x + dx), at(y + dy)]);
  return [a, b, c, d, e, f];
}

export function placeFrames({ frames }: Layout, [dx, dy]: Point): PlacedFrame[] {
  return frames.map(({ frame, first, ...rect }, i) => {
    const hasTitle = first.lead > 0 && first.item.frames.at(-1) === frame;
    const title = text(
      "aside",
      code(frame.title),
      first.x + TITLE_INDENT,
      first.y - first.lead + 4 + LINE / 2,
    );
    const shapes = [box("frame", rect, 7), ...(hasTitle ? [title] : [])];
    return {
      key: `${frame.key}-${i}`,
      from: first.item.top.step,
      shapes: shapes.map((shape) => transformed(shape, dx, dy)),
    };
  });
}

/** The step from which the mark's own node is there. That of a chain comes after its edge. */
export function stepOf({ item }: PlacedMark): Entry["step"] {
  return item.piece.entry.step;
}
