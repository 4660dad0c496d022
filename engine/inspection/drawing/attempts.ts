// The ways to draw a tree. Each gives null if the result would not fit its room.

import type { Entry } from "../views/tree/source.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Setting } from "./blocks/block.ts";
import { spotsOf } from "./blocks/index.ts";
import { DETAIL, itemsOf, type Item, type Levels } from "./items.ts";
import { LINE, SMALL_CHARACTER, UNIT_FONT } from "./measures.ts";
import { placeAsOutline } from "./outline.ts";
import { preorder, type Piece } from "./pieces.ts";
import type { Size } from "./shapes.ts";
import type { Subject } from "./subject.ts";
import type { Tally } from "./tally.ts";
import { loosened, placeTidily } from "./tidy.ts";

/** In pixels. */
export interface Room extends Size {
  readonly font: number;
}

export interface Layout extends Arrangement {
  /** From the units of the arrangement to pixels. */
  readonly scale: number;
}

export interface Style {
  /** The details to try, from the most. */
  readonly details: readonly number[];
  /** The characters after which a subgoal is cut short. */
  readonly characters?: number;
  readonly rest?: Setting["rest"];
  readonly isTight?: boolean;
  readonly isNarrow?: boolean;
  readonly isTucked?: boolean;
  readonly stubs?: Levels["stubs"];
}

const MOST_CHARACTERS = 64;
/** How often a group of items that cannot all say more is halved. */
const HALVINGS = { few: 5, many: 3 };
const FEW_ITEMS = 24;
const MOST_INDENTS = 6;
/** Below a shape, this is left for the words of its answers. */
const FOOT = 38;

function limitOf({ width, height, font }: Room): Size {
  return { width: (width * UNIT_FONT) / font, height: (height * UNIT_FONT) / font };
}

function settingOf(
  { source, tally, isFirstOnly, remarkOn }: Subject,
  width: number,
  characters = MOST_CHARACTERS,
): Setting {
  const room = Math.max(8, Math.min(characters, Math.floor(width / SMALL_CHARACTER) - 8));
  return { words: source.words, tally, isFirstOnly, remarkOn, room, width };
}

const scaled = (arrangement: Arrangement | null, { font }: Room): Layout | null =>
  arrangement && { ...arrangement, scale: font / UNIT_FONT };

/** Finds the most detail that all items can have, and then gives more to those that there is room for. */
function mostDetailed(
  items: readonly Item[],
  details: readonly number[],
  tally: Tally,
  place: () => Arrangement | null,
): Arrangement | null {
  const halvings = items.length <= FEW_ITEMS ? HALVINGS.few : HALVINGS.many;
  let best: Arrangement | null = null;
  /** Leaves the group as it was unless it fits. */
  const tryWith = (group: readonly Item[], detail: number): boolean => {
    const all = group.flatMap((each) => [each, ...each.stubs]);
    const before = all.map((item) => item.detail);
    for (const item of all) item.detail = detail;
    const placed = place();
    if (placed) best = placed;
    else all.forEach((item, i) => (item.detail = before[i]));
    return placed !== null;
  };
  const raise = (group: readonly Item[], detail: number, left: number): void => {
    if (group.length === 0 || tryWith(group, detail) || left === 0 || group.length === 1) return;
    raise(group.slice(0, group.length >> 1), detail, left - 1);
    raise(group.slice(group.length >> 1), detail, left - 1);
  };
  const leadsToAnswer = ({ piece }: Item) => tally.answersIn(piece) > 0;
  if (!tryWith(items, details[details.length - 1])) return null;
  for (const detail of details.slice(0, -1).reverse()) {
    if (tryWith(items, detail)) continue;
    // Reasons that are long in some places and short in others look like different reasons.
    if (detail === DETAIL.reasons) break;
    raise(items.filter(leadsToAnswer), detail, halvings);
    raise(
      items.filter((item) => !leadsToAnswer(item)),
      detail,
      halvings,
    );
    if (items.length > FEW_ITEMS) break;
  }
  return best;
}

/** The least that an item takes, from the top of its parent to its own top. */
const LEAST_PITCH = { box: LINE + 9, row: LINE, stub: 0, dot: 10 };

/** Saves measuring the words of a tree that is plainly too deep. */
function mayFit(items: readonly Item[], { height }: Size): boolean {
  const bottoms = new Map<Item | null, number>();
  return items.every(
    (item) =>
      (bottoms.set(item, (bottoms.get(item.parent) ?? 0) + LEAST_PITCH[item.level]).get(item) as number) <=
      height + LINE,
  );
}

function tidily(
  subject: Subject,
  root: Piece,
  room: Room,
  levels: Levels,
  { details, characters, rest, isTight, isNarrow, isTucked }: Style,
): Layout | null {
  const limit = limitOf(room);
  const setting = { ...settingOf(subject, limit.width, characters), rest, isTight, isNarrow };
  const items = preorder(itemsOf(root, levels, subject.tally));
  if (!mayFit(items, limit)) return null;
  const place = () => placeTidily(spotsOf(items, setting), limit, { pitches: [11, 11], isTucked });
  const stretch = levels.root === "row" ? { across: 1.15, down: 1.4 } : { across: 1.2, down: 1.35 };
  const packed = mostDetailed(items, details, subject.tally, place);
  return scaled(packed && loosened(packed, limit, stretch), room);
}

export function asBoxes(subject: Subject, root: Piece, room: Room, style: Style): Layout | null {
  return tidily(subject, root, room, { root: "box", of: () => "box" }, style);
}

export function asRows(subject: Subject, root: Piece, room: Room, style: Style): Layout | null {
  return tidily(subject, root, room, { root: "row", of: () => "row", stubs: "dead ends" }, style);
}

/** The ways to the answers keep their words, and all else is a shape. */
export function asAnswerRows(subject: Subject, root: Piece, room: Room, style: Style): Layout | null {
  const of = (piece: Piece) => (subject.tally.answersIn(piece) > 0 ? "row" : "dot");
  return tidily(subject, root, room, { root: "row", of, stubs: "dead ends" }, style);
}

export function asOutline(
  subject: Subject,
  root: Piece,
  room: Room,
  columns: number,
  { details, characters, stubs = "dead ends" }: Style,
): Layout | null {
  const limit = limitOf(room);
  const {
    tally,
    source: { isConjunctive = false },
  } = subject;
  const setting = { ...settingOf(subject, limit.width / columns, characters), isOutline: true };
  const items = preorder(itemsOf(root, { root: "row", of: () => "row", stubs }, tally));
  if (items.length * LINE > columns * limit.height) return null;
  const indentsAll = isConjunctive || forksDeep(items) <= MOST_INDENTS;
  const place = () => placeAsOutline(spotsOf(items, setting), limit, columns, indentsAll);
  return scaled(mostDetailed(items, details, tally, place), room);
}

function forksDeep(items: readonly Item[]): number {
  const depths = new Map<Item | null, number>();
  for (const item of items)
    depths.set(item, (depths.get(item.parent) ?? 0) + Number(item.children.length > 1));
  return Math.max(...depths.values());
}

/** @param nodes how many are in view, by which wedges are sized */
export function asShape(
  subject: Subject,
  root: Piece,
  room: Room,
  nodes: number,
  isTight: boolean,
): Layout | null {
  const { width, height } = limitOf(room);
  const limit = { width, height: height - Math.min(FOOT, height / 8) };
  const items = preorder(itemsOf(root, { root: "box", of: () => "dot" }, subject.tally));
  const setting = {
    ...settingOf(subject, width),
    isTight,
    wedge: { reach: Math.min(width, 1600) / 6, nodes },
  };
  const packed = placeTidily(spotsOf(items, setting), limit, { pitches: [isTight ? 2 : 6, 88] });
  return scaled(packed && loosened(packed, limit, { across: 4, down: 1 }), room);
}

/** The layout of the longest start of a ranking that fits, from `least` entries on. */
export function longestFitting(
  ranked: readonly Entry[],
  least: number,
  attempt: (wanted: readonly Entry[]) => Layout | null,
): Layout | null {
  let best: Layout | null = null;
  let [low, high] = [Math.min(least, ranked.length), ranked.length];
  while (low <= high) {
    // A large count is not worth finding exactly.
    const count: number = best ? (low + high + 1) >> 1 : low;
    const layout = attempt(ranked.slice(0, count));
    if (!layout && !best) return null;
    if (layout) [best, low] = [layout, count + 1 + (count >> 4)];
    else high = count - 1 - (count >> 4);
  }
  return best;
}
