// All of a drawing that is the same at every step, which is why nodes stay where they are.

import type { Room } from "./attempts.ts";
import { answerLabels, choiceLabel } from "./callouts.ts";
import type { Fit } from "./fit.ts";
import { placeFrames, placeMarks, type PlacedFrame, type PlacedMark } from "./marks.ts";
import { Occupancy } from "./occupancy.ts";
import { areaOf, type Point, type Rect, type Shape, type Size } from "./shapes.ts";
import type { Subject } from "./subject.ts";

export interface Sheet {
  readonly subject: Subject;
  readonly fit: Fit;
  /** The room, in the units of the layout. */
  readonly size: Size;
  /** Depth first. */
  readonly marks: readonly PlacedMark[];
  readonly frames: readonly PlacedFrame[];
}

/** What the current node's card would like to have, beside the tree or below it. */
const CARD_ROOM = { width: 250, height: 70 };
const MOST_CHOICE_LABELS = 60;

/** Those of a mark's shapes that no words may cover. */
export function solidsOf(shapes: readonly Shape[]): Rect[] {
  return shapes
    .filter(({ role }) => role !== "row" && role !== "frame" && role !== "leader")
    .map((shape) => areaOf(shape));
}

export function sheetOf(subject: Subject, fit: Fit, room: Room): Sheet {
  const side = (pixels: number, own: number) =>
    pixels === Infinity ? own : Math.max(own, pixels / fit.scale);
  const size = { width: side(room.width, fit.width), height: side(room.height, fit.height) };
  const spare = size.width - fit.width;
  const needsCard =
    fit.height > size.height - CARD_ROOM.height &&
    fit.spots.some(({ item, block }) => item.level === "row" && !block.isWhole);
  const corner: Point = [
    needsCard ? Math.max(0, Math.min(spare / 2, spare - CARD_ROOM.width)) : spare / 2,
    0,
  ];
  const frames = placeFrames(fit, corner);
  const marks = placeMarks(fit, subject, corner);
  return {
    subject,
    fit,
    size,
    frames,
    marks: fit.extent === "words" ? marks : labelled(marks, subject, size),
  };
}

function labelled(
  marks: readonly PlacedMark[],
  { tally, source: { words } }: Subject,
  size: Size,
): PlacedMark[] {
  const occupancy = new Occupancy(
    size,
    marks.flatMap(({ shapes, badge }) => solidsOf([...shapes, ...badge])),
    marks.flatMap(({ edge }) => edge),
  );
  const labels = answerLabels(marks, tally, words, occupancy);
  const chosen = marks.filter(
    ({ item: { level, parent } }) => level === "dot" && parent?.children.length !== 1,
  );
  for (const mark of chosen.sort((a, b) => a.depth - b.depth).slice(0, MOST_CHOICE_LABELS)) {
    const label = choiceLabel(
      mark,
      marks.filter(({ parent }) => parent === mark.parent),
      words,
      occupancy,
    );
    if (label) labels.set(mark, label);
  }
  const made = new Map<PlacedMark | null, PlacedMark>();
  for (const mark of marks) {
    made.set(mark, { ...mark, parent: made.get(mark.parent) ?? null, callout: labels.get(mark)?.shapes });
  }
  return [...made.values()];
}
