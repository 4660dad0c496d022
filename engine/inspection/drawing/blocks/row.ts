// A node as one line of a chain: a dot on the rail, its first subgoal, and beside it the clause that it went on with.

import { code, joinCode, type Code } from "../../../session/prose.ts";
import { isNode } from "../../views/tree/source.ts";
import { wrapInto } from "../../views/tree/wrapping.ts";
import { DETAIL, nextRow, type Item } from "../items.ts";
import { LINE, SMALL_CHARACTER, widthOf } from "../measures.ts";
import { box, circle, line, text, textLines, type Point, type Shape } from "../shapes.ts";
import {
  badgeName,
  edgePieces,
  faint,
  goalLine,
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

const INDENT = 13;
/** A row is measured before it is known how far in it stands. */
const USUAL_INDENT = 4 * INDENT;
const SPACE = 8;
const LABEL_WIDTH = 30;
const STUBS_WIDTH = 36 * SMALL_CHARACTER;
const MOST_BINDINGS = 6;

/** What is left of the column of labels. Rows of one chain have their labels in one column, so it is measured first. */
export interface RowStart {
  readonly shapes: readonly Shape[];
  readonly badge: readonly Shape[];
  readonly top: number;
  readonly lines: number;
  readonly width: number;
  readonly right: number;
  readonly isWhole: boolean;
}

/** In an outline labels and Goals share their lines, so the labels are faint. */
function labelOf({ piece, detail }: Item, { words, isOutline }: Setting, mostPieces = Infinity): Code {
  const pieces = edgePieces(
    piece.entry,
    detail >= DETAIL.bindings && piece.kind === "entry",
    LABEL_WIDTH - 8,
    words,
  );
  const label = joinCode(wrapInto(1, pieces.slice(0, mostPieces), LABEL_WIDTH), " ");
  return isOutline ? faint(label) : label;
}

export function rowStart(item: Item, setting: Setting): RowStart {
  const { piece, parent, detail } = item;
  const { entry, kind } = piece;
  const { words, room, isOutline } = setting;
  const isFull = entry.kind === "answer" || !parent;
  const { lines, isWhole } =
    kind !== "entry"
      ? { lines: [summaryOf(piece, setting.tally)], isWhole: false }
      : isFull
        ? goalLines(entry, MOST_BINDINGS, room, 2 * room, words)
        : goalLine(entry, setting.isFirstOnly ? 0 : (setting.rest ?? 0), room, words);
  // After a fork the parent's row has no one edge to tell of, so each child tells of its own. In an outline all do.
  const own =
    parent && (isOutline || nextRow(parent) !== item)
      ? labelOf(
          isOutline && entry.kind === "answer" ? { ...item, detail: DETAIL.bare } : item,
          setting,
          isOutline ? 1 : Infinity,
        )
      : [];
  const top = own.length > 0 && !isOutline ? LINE : 0;
  const start = INDENT + (own.length > 0 && isOutline ? widthOf(own) + SPACE : 0);
  const middle = top + LINE / 2;
  const shapes = [
    ...(own.length > 0 ? [text("label", own, INDENT, LINE / 2)] : []),
    ...(kind === "gap" ? [-4, 0, 4].map((dy) => circle("aside", [0, middle + dy], 1.2)) : []),
    ...(kind === "wedge" ? [smallWedge([0, middle])] : []),
    ...(kind === "entry" ? [circle("dot", [0, middle], 3.2)] : []),
    ...textLines(kind === "entry" ? "words" : "aside", lines, start, top),
  ];
  let right = start + widthOf(...lines);
  const width = right;
  const note = noteOf(item, setting);
  if (note) shapes.push(...note.at(right + SPACE, middle));
  if (note) right += SPACE + note.width;
  const name = badgeName(item);
  const badge = name ? [diamond([0, middle])] : [];
  if (name && detail >= DETAIL.goal) {
    badge.push(...pillShapes("badge", name, [right + SPACE + pillWidth(name) / 2, middle]));
    right += SPACE + pillWidth(name);
  }
  return { shapes, badge, top, lines: Math.max(1, lines.length), width, right, isWhole };
}

function smallWedge([x, y]: Point): Shape {
  return line(
    "wedge",
    [
      [x, y - 5],
      [x + 5.5, y + 5],
      [x - 5.5, y + 5],
    ],
    true,
  );
}

/** @param column where the labels of its chain begin */
export function rowBlock(item: Item, start: RowStart, column: number, setting: Setting): Block {
  const { top, isWhole, badge } = start;
  const middle = top + LINE / 2;
  const next = setting.isOutline ? null : nextRow(item);
  const label = next ? labelOf(next, setting) : [];
  const end = label.length > 0 ? column + 2 * SPACE + widthOf(label) : start.right;
  const beside = placeStubs(item, setting, top, setting.isOutline ? end + SPACE : null);
  const isTooWide =
    setting.isOutline && beside.some(({ x, block }) => x + block.right > setting.width - USUAL_INDENT);
  const stubs = isTooWide ? placeStubs(item, setting, top + start.lines * LINE, INDENT) : beside;
  const body = { x: INDENT - 4, y: top, width: end - INDENT + 8, height: start.lines * LINE };
  const waiting = waitingWidth(item, setting);
  const ownLabel =
    start.shapes[0].role === "label" && start.shapes[0].type === "text"
      ? INDENT + widthOf(start.shapes[0].code)
      : 0;
  return {
    left: Math.max(SPACE, ...stubs.map(({ x }) => -x)) + 4,
    right: Math.max(end, ownLabel, waiting, ...stubs.map(({ x, block }) => x + block.right)) + SPACE,
    height: Math.max(top + body.height, ...stubs.map(({ y }) => y + LINE)),
    inlet: middle - (item.piece.kind === "entry" ? 0 : 6),
    outlet: middle + (item.piece.kind === "entry" ? 0 : 6),
    body,
    shapes: [
      box("row", body, 4),
      ...start.shapes,
      ...(next && label.length > 0 ? [text("label", label, column + 2 * SPACE, middle, next.top.step)] : []),
    ],
    pill: [Math.max(0, waiting / 2 - SPACE), middle],
    badge,
    isWhole,
    stubs,
  };
}

/** In lines to the left of the rail, or from `after` on to the right of the row. */
function placeStubs(
  { stubs }: Item,
  setting: Setting,
  top: number,
  after: number | null,
): NonNullable<Block["stubs"]> {
  const lines: Block[][] = [];
  const widthIn = (blocks: Block[]) => blocks.reduce((sum, { right }) => sum + right + SPACE, 0);
  const most = Math.min(STUBS_WIDTH, (setting.room * SMALL_CHARACTER) / 2);
  for (const block of stubs.map((stub) => stubBlock(stub, setting))) {
    const last = lines.at(-1);
    if (last && widthIn([...last, block]) <= most) last.push(block);
    else lines.push([block]);
  }
  return lines.flatMap((blocks, row) => {
    const y = top + row * LINE;
    const tick: [Point, Point] =
      after === null
        ? [
            [0, top + LINE / 2],
            [-INDENT - 3, y + LINE / 2],
          ]
        : [
            [after, y],
            [after, y],
          ];
    return blocks.map((block, i) => ({
      x:
        after === null ? -INDENT + 2 - widthIn(blocks.slice(i)) : after + SPACE + widthIn(blocks.slice(0, i)),
      y,
      block,
      tick,
    }));
  });
}

/** A stub's origin is its top left corner. */
function stubBlock(item: Item, setting: Setting): Block {
  const { piece, detail } = item;
  const { entry, kind } = piece;
  const { words, room } = setting;
  const hasName = words.edge(entry, LABEL_WIDTH).name !== "";
  const label = joinCode(
    edgePieces(
      entry,
      kind === "entry" &&
        (hasName ? detail >= DETAIL.reasons && !setting.isOutline : detail >= DETAIL.bindings),
      12,
      words,
    ),
  );
  const isGoal = kind === "entry" && isNode(entry);
  const { lines, isWhole } = isGoal
    ? goalLines(entry, 1, Infinity, room, words)
    : { lines: kind === "wedge" ? [summaryOf(piece, setting.tally)] : [], isWhole: false };
  const shapes: Shape[] = [];
  let right = 0;
  const add = (width: number, ...made: Shape[]) => {
    shapes.push(...made);
    right += width + 5;
  };
  if (label.length > 0) add(widthOf(label), text("label", label, right, LINE / 2));
  if (kind === "wedge") add(11, smallWedge([right + 5.5, LINE / 2]));
  if (lines.length > 0) add(widthOf(lines[0]), text(isGoal ? "words" : "aside", lines[0], right, LINE / 2));
  // A node's own text says what failed, so its reason is the first thing to go.
  const note = noteOf(
    isGoal && detail < DETAIL.reasons
      ? { ...item, detail: DETAIL.bare }
      : { ...item, detail: Math.min(detail, DETAIL.goal) },
    setting,
  );
  if (note) add(note.width, ...note.at(right, LINE / 2));
  const waiting = waitingWidth(item, setting);
  const width = Math.max(right - 5, waiting, widthOf(code(" ")));
  const body = { x: -3, y: 0, width: width + 6, height: LINE };
  return {
    left: 0,
    right: width,
    height: LINE,
    inlet: 0,
    outlet: 0,
    body,
    shapes: [box("row", body, 4), ...shapes],
    pill: [setting.isOutline ? waiting / 2 : width - waiting / 2, LINE / 2],
    badge: [],
    isWhole,
  };
}
