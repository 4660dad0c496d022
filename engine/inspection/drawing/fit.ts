// Fits a tree to its room by saying less. Type is never set smaller than the room's font.

import type { Entry } from "../views/tree/source.ts";
import {
  asAnswerRows,
  asBoxes,
  asOutline,
  asRows,
  asShape,
  longestFitting,
  type Layout,
  type Room,
} from "./attempts.ts";
import { DETAIL } from "./items.ts";
import { piecesOf, type Piece } from "./pieces.ts";
import { largestFirst, nearestFirst, within } from "./selection.ts";
import type { Subject } from "./subject.ts";
import type { Span } from "./tally.ts";

/** In `words` every node has at least its first subgoal. A `shape` has every branch, and a `summary` has wedges or gaps. */
export type Extent = "words" | "shape" | "summary";

export interface Fit extends Layout {
  readonly extent: Extent;
}

const { bare, bindings, goal, reasons } = DETAIL;
const ALL_DETAILS = [reasons, goal, bindings, bare];
/** The font that is used where it costs no words, as a multiple of the least. */
export const USUAL = 12 / 11;
/** In ems: the least that a row of an outline takes. */
const ROW = { width: 15, height: 1.33 };
/** In ems. */
const CARD = { width: 20, height: 6 };
/** Nodes for each leaf. */
const BUSHY = 2.6;
const MOST_LEAVES = 450;
const CLOSE_CHARACTERS = 44;
/** A close-up that has this share of its nodes, or of its room's height, is good enough. */
const FULL = 0.7;
const MOST_RANKED = 600;
/** A tree with no more dead ends and answers has no shape to speak of. */
const FEW_LEAVES = 6;

/** @param growth how many times the room's font a tree may be set in, if it fits in full */
export function fit(subject: Subject, room: Room, window: Span, growth: number): Fit {
  const worded = withWords(subject, room, window, growth);
  if (worded) return { ...worded, extent: "words" };
  const usual = { ...room, font: room.font * USUAL };
  // The shape of a proof says little, so its top keeps its words instead.
  const thin = subject.source.isConjunctive
    ? aroundSeeds(subject, usual, [subject.tally.entries[window.id]], false)
    : isThin(subject, window)
      ? withGaps(subject, usual, window)
      : null;
  if (thin) return { ...thin, extent: "summary" };
  const shape = asWholeShape(subject, usual, window);
  return shape ? { ...shape, extent: "shape" } : { ...withWedges(subject, usual, window), extent: "summary" };
}

export function withWords(subject: Subject, room: Room, window: Span, growth: number): Layout | null {
  const columns = Math.max(1, Math.floor(room.width / room.font / ROW.width));
  if (subject.tally.nodesIn(window) > (1.5 * columns * room.height) / room.font / ROW.height) return null;
  const root = piecesOf(subject.tally, within(subject.tally, window));
  for (const layout of wordedLayouts(subject, root, room, columns, growth)) if (layout) return layout;
  return null;
}

/** From the most that can be said to the least. */
function* wordedLayouts(
  subject: Subject,
  root: Piece,
  least: Room,
  columns: number,
  growth: number,
): Generator<Layout | null> {
  const usual = { ...least, font: least.font * USUAL };
  const larger: Room[] = [];
  for (let times = growth; times > USUAL + 0.01; times /= 1.08)
    larger.push({ ...least, font: least.font * times });
  for (const room of larger) yield asBoxes(subject, root, room, { details: [reasons, goal] });
  yield asBoxes(subject, root, usual, { details: [reasons, goal] });
  yield asBoxes(subject, root, least, { details: [reasons, goal] });
  for (const room of [usual, least])
    yield asBoxes(subject, root, room, { details: [reasons, goal], isTucked: true });
  for (const isTucked of [false, true])
    yield asBoxes(subject, root, least, { details: [goal], isTight: true, isTucked });
  yield asBoxes(subject, root, least, { details: [goal], isTight: true, isNarrow: true });
  function* briefBoxes() {
    yield asBoxes(subject, root, usual, { details: [goal, bindings] });
    yield asBoxes(subject, root, least, { details: [goal, bindings] });
    yield asBoxes(subject, root, least, { details: [goal, bindings], isTucked: true });
    for (const isTucked of [false, true])
      yield asBoxes(subject, root, least, { details: [goal, bindings, bare], isTight: true, isTucked });
  }
  // Rows suit long chains, and boxes suit a tree that keeps branching.
  const isBushy = BUSHY * subject.tally.leavesIn(root) >= subject.tally.nodesIn(root);
  if (isBushy) yield* briefBoxes();
  const rows = asRows(subject, root, usual, { details: [reasons, goal, bindings] });
  if (rows) yield* fullerRows(subject, root, [...larger, usual]);
  yield rows;
  yield asRows(subject, root, least, { details: [goal, bindings] });
  if (!isBushy) yield* briefBoxes();
  yield asRows(subject, root, least, { details: [bindings, bare] });
  yield asOutline(subject, root, usual, 1, { details: ALL_DETAILS, stubs: "tries" });
  for (const characters of [undefined, 24]) {
    for (let count = 1; count <= Math.max(1, columns - 1); count++) {
      for (const room of [usual, least])
        yield asOutline(subject, root, room, count, { details: ALL_DETAILS, characters });
    }
  }
}

/** Rows that go on with the rest of their Goals, as long as that leaves a place for the current node's card. */
function* fullerRows(subject: Subject, root: Piece, rooms: readonly Room[]): Generator<Layout | null> {
  for (const rest of [64, 52, 40, 0]) {
    for (const room of rooms) {
      const style = { details: [reasons], rest };
      yield asRows(subject, root, { ...room, height: room.height - CARD.height * room.font }, style);
      yield asRows(subject, root, { ...room, width: room.width - CARD.width * room.font }, style);
    }
  }
}

function isThin({ tally }: Subject, window: Span): boolean {
  return (
    tally.leavesIn(window) <= FEW_LEAVES ||
    (tally.nodesIn(window) < 4 * Math.min(tally.depth, window.end - window.id) && tally.depth > 60)
  );
}

const inWindow = (entries: readonly Entry[], { id, end }: Span) =>
  entries.filter((each) => id <= each.id && each.id < end);

/** A deep recursion keeps its beginning and its ends. */
function withGaps(subject: Subject, room: Room, window: Span): Layout | null {
  const { tally } = subject;
  const [leaves, answers] = [inWindow(tally.leaves, window), inWindow(tally.answers, window)];
  const last = tally.entries.findLast((entry) => entry.id < window.end && tally.nodesIn(entry) > 0) as Entry;
  for (const ends of [leaves, answers, [...answers.slice(0, 1), ...answers.slice(-1)]]) {
    if (ends.length > 2 * FEW_LEAVES) continue;
    const seeds = [...new Set([tally.entries[window.id], ...ends, last])];
    const layout = aroundSeeds(subject, room, seeds, false);
    if (layout) return layout;
  }
  return null;
}

/** The seeds as rows, with as many of their neighbours as there is room for. */
export function aroundSeeds(
  subject: Subject,
  room: Room,
  seeds: readonly Entry[],
  prefersChoices: boolean,
): Layout | null {
  const { tally } = subject;
  const ranked = nearestFirst(tally, seeds, (1.2 * room.height) / room.font, prefersChoices);
  const narrow = Math.min(CLOSE_CHARACTERS, Math.floor(room.width / room.font / 0.6) - 22);
  const placers = [
    (root: Piece, details: number[]) =>
      asRows(subject, root, room, { details, characters: CLOSE_CHARACTERS }),
    ...[...new Set([CLOSE_CHARACTERS, narrow])].map(
      (characters) => (root: Piece, details: number[]) =>
        asOutline(subject, root, room, 1, { details, characters }),
    ),
  ];
  let best: { found: Layout; finish: () => Layout | null } | null = null;
  for (const detail of [bindings, bare]) {
    for (const place of placers) {
      const found = longestFitting(ranked, seeds.length, (wanted) =>
        place(piecesOf(tally, wanted), [detail]),
      );
      if (!found) continue;
      const finish = () =>
        place(
          found.spots[0].item.piece,
          ALL_DETAILS.filter((each) => each >= detail),
        );
      const isFull =
        found.spots.length >= ranked.length * FULL || found.height * found.scale >= room.height * FULL;
      if (isFull) return finish();
      // It is the width that has cut this one short, and another way may say more.
      if (!best || found.spots.length > best.found.spots.length + 1) best = { found, finish };
    }
  }
  return best?.finish() ?? null;
}

function asWholeShape(subject: Subject, room: Room, window: Span): Layout | null {
  const { tally } = subject;
  if (tally.leavesIn(window) > MOST_LEAVES) return null;
  const leaves = inWindow(tally.leaves, window);
  const root = piecesOf(tally, leaves);
  const answers = inWindow(tally.answers, window);
  const ways = new Set<Entry>();
  for (const answer of answers)
    for (let each: Entry | null = answer; each && !ways.has(each); each = each.parent) ways.add(each);
  const mayHaveRows = answers.length > 0 && ways.size < (2 * room.height) / room.font;
  return (
    (mayHaveRows
      ? asAnswerRows(subject, piecesOf(tally, [...leaves, ...ways]), room, {
          details: [bindings, bare],
          characters: 36,
        })
      : null) ??
    asShape(subject, root, room, tally.entries.length, false) ??
    asShape(subject, root, room, tally.entries.length, true)
  );
}

function withWedges(subject: Subject, room: Room, window: Span): Layout {
  const { tally } = subject;
  const ranked = largestFirst(tally, window, MOST_RANKED);
  return (
    longestFitting(ranked, 1, (wanted) =>
      asShape(subject, piecesOf(tally, wanted), room, tally.nodesIn(window), false),
    ) ??
    // A room that has no place even for the query gets that all the same.
    (asShape(subject, piecesOf(tally, []), { ...room, width: Infinity, height: Infinity }, 1, true) as Layout)
  );
}
