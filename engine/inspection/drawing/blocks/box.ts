// A node in a box, with its edge's label above and its outcome below.

import { code } from "../../../session/prose.ts";
import { isNode } from "../../views/tree/source.ts";
import { wrapInto } from "../../views/tree/wrapping.ts";
import { DETAIL, type Item } from "../items.ts";
import { LINE, widthOf } from "../measures.ts";
import { box, text, textLines, type Shape } from "../shapes.ts";
import {
  badgeName,
  edgePieces,
  goalLines,
  noteOf,
  pillShapes,
  pillWidth,
  summaryOf,
  waitingWidth,
  type Block,
  type Setting,
} from "./block.ts";
import { diamond } from "./dot.ts";

const MOST_SUBGOALS = 6;
const GOAL_WIDTH = 44;
const LABEL_WIDTH = 24;
const NARROW_LABEL_WIDTH = 12;
const ROOMY = { padding: { x: 6, y: 2 }, space: 4 };
const TIGHT = { padding: { x: 3, y: 1 }, space: 2 };

export function boxBlock(item: Item, setting: Setting): Block {
  const { piece, detail, parent } = item;
  const { entry, kind } = piece;
  const { words, room, isTight } = setting;
  const { padding, space } = isTight ? TIGHT : ROOMY;
  const width = Math.min(GOAL_WIDTH, room);
  // The query and the answers are what a reader looks for first.
  const isFull = entry.kind === "answer" || (!setting.isFirstOnly && (!parent || detail >= DETAIL.goal));
  const { lines, isWhole } =
    kind === "entry"
      ? goalLines(entry, isFull ? MOST_SUBGOALS : 1, width, 2 * width, words)
      : { lines: [summaryOf(piece, setting.tally)], isWhole: false };
  const pieces = edgePieces(entry, detail >= DETAIL.bindings && kind === "entry", LABEL_WIDTH - 4, words);
  const label = wrapInto(
    detail >= DETAIL.reasons || setting.isNarrow ? 3 : 2,
    pieces,
    Math.min(setting.isNarrow ? NARROW_LABEL_WIDTH : LABEL_WIDTH, room),
  );
  const badge = badgeName(item);
  const hasBadge = badge !== null && detail >= DETAIL.bindings && !isTight;

  const boxWidth = lines.length > 0 ? widthOf(...lines) + 2 * padding.x : 0;
  const top = Math.max(label.length * LINE, hasBadge ? LINE - 2 : 0, entry.kind === "untried" ? LINE : 0);
  const body = {
    x: -boxWidth / 2,
    y: top,
    width: boxWidth,
    height: lines.length > 0 ? lines.length * LINE + 2 * padding.y : 0,
  };
  const bottom = top + body.height;
  const note = noteOf(isTight ? { ...item, detail: Math.min(detail, DETAIL.bindings) } : item, setting);
  const labelTop = top - label.length * LINE;
  const shapes: Shape[] = [
    ...label.map((each, i) => text("label", each, -widthOf(each) / 2, labelTop + (i + 0.5) * LINE)),
    ...(lines.length > 0 ? [box(kind === "entry" ? "box" : "wedge", body, 5)] : []),
    ...textLines(kind === "entry" ? "words" : "aside", lines, body.x + padding.x, top + padding.y),
    ...(note?.at(-note.width / 2, bottom + LINE / 2 + (isNode(entry) ? 1 : 0)) ?? []),
  ];

  const badgeWidth = hasBadge ? pillWidth(badge) : 0;
  const badgeLeft = Math.max(boxWidth / 2 - badgeWidth + 3, widthOf(label.at(-1) ?? code(" ")) / 2 + 3);
  const half = Math.max(boxWidth, widthOf(...label), note?.width ?? 0, waitingWidth(item, setting)) / 2;
  const height = bottom + (note ? LINE + 1 : 0);
  return {
    left: half + space,
    right: Math.max(half, hasBadge ? badgeLeft + badgeWidth : 0) + space,
    height,
    inlet: entry.kind === "untried" ? 0 : labelTop,
    outlet: height,
    body,
    shapes,
    pill: [0, (entry.kind === "untried" ? 0 : labelTop) + LINE / 2],
    badge: hasBadge
      ? pillShapes("badge", badge, [badgeLeft + badgeWidth / 2, top - 6])
      : badge
        ? [diamond([boxWidth / 2 - 1, top + 1])]
        : [],
    isWhole,
  };
}
