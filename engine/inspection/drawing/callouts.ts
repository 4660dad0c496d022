// Words for the marks that have none in the layout. They go where there is room, and so move nothing.

import { joinCode, type Code } from "../../session/prose.ts";
import { isSolved, type Entry, type Words } from "../views/tree/source.ts";
import { wrapInto, wrapped } from "../views/tree/wrapping.ts";
import { goalLines } from "./blocks/block.ts";
import type { PlacedMark } from "./marks.ts";
import { LINE, SMALL_CHARACTER, widthOf } from "./measures.ts";
import { distanceBetween, leaderBetween, type Occupancy, type Offer } from "./occupancy.ts";
import {
  around,
  areaOf,
  box,
  line,
  padded,
  textLines,
  type Point,
  type Rect,
  type Shape,
  type Size,
} from "./shapes.ts";
import type { Tally } from "./tally.ts";

export interface Callout {
  readonly rect: Rect;
  readonly shapes: readonly Shape[];
}

const LABEL_PADDING = { x: 3, y: 0 };
const CARD_PADDING = { x: 6, y: 2 };
const MOST_ANSWERS = 24;
const MOST_SUBGOALS = 8;
/** A callout that is further from its mark is tied to it by a line. */
const NEAR = 7;
/** How far along its edge a choice is written. */
const CHOICE_SHARE = 0.6;

function sizeOf(lines: readonly Code[], { x, y }: typeof LABEL_PADDING): Size {
  return { width: widthOf(...lines) + 2 * x, height: lines.length * LINE + 2 * y };
}

function leader(rect: Rect, anchor: Rect, from?: number): Shape[] {
  return distanceBetween(rect, anchor) <= NEAR
    ? []
    : [line("leader", leaderBetween(anchor, rect), false, from)];
}

function label(
  role: "success" | "label" | "words",
  lines: readonly Code[],
  rect: Rect,
  anchor: Rect,
  from?: number,
): Callout {
  const shapes = [
    ...leader(rect, anchor, from),
    box("plate", rect, 4, from),
    ...textLines(role, lines, rect.x + LABEL_PADDING.x, rect.y, from),
  ];
  return { rect, shapes };
}

function tickOf({ shapes }: PlacedMark): Rect {
  return areaOf(shapes.findLast(({ role, type }) => role === "success" && type === "box") ?? shapes[0]);
}

/** The bindings of each answer that is only a ✓. */
export function answerLabels(
  marks: readonly PlacedMark[],
  tally: Tally,
  words: Words,
  occupancy: Occupancy,
): Map<PlacedMark, Callout> {
  const labels = new Map<PlacedMark, Callout>();
  const answerOf = ({ item: { piece, level } }: PlacedMark) => {
    if (level !== "dot" || piece.kind === "gap") return undefined;
    if (piece.kind === "entry") return isSolved(piece.entry) ? piece.entry : undefined;
    return tally.answersIn(piece) === 1 ? tally.answers.find(({ id }) => id >= piece.id) : undefined;
  };
  // A few labels among many answers would only crowd the picture.
  const answered =
    marks
      .filter(({ item }) => item.level === "dot" && item.children.length === 0)
      .reduce((sum, each) => sum + tally.answersIn(each), 0) > MOST_ANSWERS
      ? []
      : marks.filter(answerOf);
  for (const mark of answered) {
    const answer = answerOf(mark) as Entry;
    const { pieces } = words.content(answer, 6, 32);
    // Among many answers, the name of the one variable says nothing new.
    const said =
      pieces.length === 1 && answered.length > 3 && pieces[0].length > 2 ? [pieces[0].slice(2)] : pieces;
    const anchor = tickOf(mark);
    const offers = [said.flatMap((piece) => wrapped([piece], 36)), wrapInto(4, said, 36)].map((lines) => {
      return {
        lines,
        offer: occupancy.nearest(sizeOf(lines, LABEL_PADDING), anchor, {
          reach: 110,
          lineCost: 3,
          aboveCost: 16,
          solidCost: Infinity,
        }),
      };
    });
    const best = cheapest(offers);
    // Straight under another answer's tick, it would be read as that answer.
    const isUnder = ({ x, y, width }: Rect) =>
      best &&
      best.rect.y > y &&
      best.rect.y - y < 3 * LINE &&
      Math.abs(x + width / 2 - best.rect.x - best.rect.width / 2) < best.rect.width / 2;
    if (!best || (!isUnder(anchor) && answered.map(tickOf).some(isUnder))) continue;
    const callout = label("success", best.lines, best.rect, anchor, answer.outcome?.step);
    for (const shape of callout.shapes)
      occupancy.take(padded(areaOf(shape), shape.role === "plate" ? 1 : 0, 0));
    labels.set(mark, callout);
  }
  return labels;
}

function cheapest(offers: { lines: Code[]; offer: Offer | null }[]): (Offer & { lines: Code[] }) | undefined {
  // Each further line costs a little, so that the plainest form wins where there is room for it.
  return offers
    .flatMap(({ lines, offer }, i) => (offer ? [{ ...offer, lines, cost: offer.cost + 8 * i }] : []))
    .sort((a, b) => a.cost - b.cost)
    .at(0);
}

/** What was chosen on the way to a dot, on its edge, if that is clear of its siblings' edges. */
export function choiceLabel(
  mark: PlacedMark,
  siblings: readonly PlacedMark[],
  words: Words,
  occupancy: Occupancy,
): Callout | null {
  const { name, label: decision, bindings } = words.edge(mark.item.top, 12);
  const lines = decision
    ? [decision]
    : bindings.length > 0
      ? bindings.slice(0, 1)
      : mark.depth <= 3
        ? [[{ text: name }]]
        : [];
  const { width, height } = sizeOf(lines, LABEL_PADDING);
  const along = ({ edge: [[start, , , , , foot]] }: PlacedMark, share: number): Point => [
    start[0] + (foot[0] - start[0]) * share,
    start[1] + (foot[1] - start[1]) * share,
  ];
  const [x, y] = along(mark, CHOICE_SHARE);
  const rect = { x: x - width / 2, y: y - height / 2, width, height };
  const isCrowded = siblings.some(
    (each) => each !== mark && Math.abs(along(each, CHOICE_SHARE)[0] - x) < width * 0.6 + 6,
  );
  if (widthOf(...lines) === 0 || isCrowded || !occupancy.isFree(rect)) return null;
  occupancy.take(rect);
  return label("label", lines, rect, rect);
}

/** The first subgoal of a dot on the lit path. */
export function pathLabel({ item, body }: PlacedMark, words: Words, occupancy: Occupancy): Callout | null {
  const { lines } = goalLines(item.piece.entry, 1, Infinity, 30, words);
  const offer = occupancy.nearest(sizeOf(lines, LABEL_PADDING), body, {
    reach: NEAR,
    lineCost: 0.6,
    solidCost: Infinity,
  });
  if (!offer) return null;
  occupancy.take(padded(offer.rect, 2, 6));
  return {
    rect: offer.rect,
    shapes: [
      box("box", offer.rect, 4),
      ...textLines("words", lines, offer.rect.x + LABEL_PADDING.x, offer.rect.y),
    ],
  };
}

/** The forms that a whole Goal can take, from a subgoal a line to all of them in a strip. */
function cardForms(entry: Entry, words: Words, { width }: Size): Code[][] {
  const most = Math.floor((width - 2 * CARD_PADDING.x) / SMALL_CHARACTER) - 5;
  const columns = [48, 32, 22].map((each) => Math.min(each, most));
  const strip = goalLines(entry, MOST_SUBGOALS, Infinity, 80, words).lines;
  return [
    ...columns.map((each) => goalLines(entry, MOST_SUBGOALS, each, 80, words).lines),
    wrapInto(4, [joinCode(strip)], most),
  ];
}

function card(lines: readonly Code[], rect: Rect): Shape[] {
  return [
    box("card", rect, 5),
    ...textLines("words", lines, rect.x + CARD_PADDING.x, rect.y + CARD_PADDING.y),
  ];
}

/** A node's Goal in full, over its own words. Null if that would cover any of `others`. */
export function cardInPlace(
  mark: PlacedMark,
  words: Words,
  room: Size,
  isFree: (rect: Rect) => boolean,
): Callout | null {
  const own = mark.shapes.filter(({ role }) => role === "words");
  if (own.length === 0) return null;
  const { x, y, width } = around(own.map((shape) => areaOf(shape)));
  const [lines] = cardForms(mark.item.piece.entry, words, room);
  const size = sizeOf(lines, CARD_PADDING);
  const left = mark.item.level === "box" ? x + width / 2 - size.width / 2 : x - CARD_PADDING.x;
  const rect = { x: left, y: y - CARD_PADDING.y, ...size };
  const isInside = rect.x >= 0 && rect.x + rect.width <= room.width && rect.y + rect.height <= room.height;
  return isInside && isFree(padded(rect, 0, -CARD_PADDING.y - 0.5))
    ? { rect, shapes: card(lines, rect) }
    : null;
}

/** The same at the nearest free place, or else where it covers least. */
export function cardBeside(
  entry: Entry,
  anchor: Rect,
  words: Words,
  room: Size,
  occupancy: Occupancy,
): Callout | null {
  const terms = { reach: Infinity, lineCost: 1, solidCost: 400 };
  const offers = cardForms(entry, words, room).map((lines) => ({
    lines,
    offer: occupancy.nearest(sizeOf(lines, CARD_PADDING), padded(anchor, 3), terms),
  }));
  const best = cheapest(offers);
  if (!best) return null;
  occupancy.take(padded(best.rect, 2));
  return { rect: best.rect, shapes: [...leader(best.rect, anchor), ...card(best.lines, best.rect)] };
}
