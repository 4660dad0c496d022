// Lays a tree out for one of the sizes of paper.

import { asBoxes, type Room } from "../drawing/attempts.ts";
import { fit, withWords, type Fit } from "../drawing/fit.ts";
import { DETAIL } from "../drawing/items.ts";
import { UNIT_FONT } from "../drawing/measures.ts";
import { piecesOf } from "../drawing/pieces.ts";
import { largestFirst, nearestFirst } from "../drawing/selection.ts";
import { sheetOf, type Sheet } from "../drawing/sheet.ts";
import type { Subject } from "../drawing/subject.ts";

/**
 * In points. LaTeX's typewriter font is narrower than the layout counts on, and is set 1.14 times as large, so a font of
 * 5.3 is 6 pt on a slide. A slide's room is what Beamer leaves below a title, and a page's is the text of an article.
 */
const ROOMS = {
  "16:9": { width: 436, height: 206, font: 5.3 },
  "4:3": { width: 346, height: 222, font: 5.3 },
  page: { width: 345, height: 520, font: 6 },
};
export type PaperSize = "natural" | keyof typeof ROOMS;
export const PAPER_SIZES: readonly PaperSize[] = ["natural", "16:9", "4:3", "page"];

export const POINTS_PER_PIXEL = 0.45;
/** A small tree is set in up to this many points. */
const LARGEST_FONT = 9;
/** A larger tree is never drawn whole. */
export const MOST_NODES = 1000;
/** In pixels. A picture that is longer, and also `ratio` times as long as it is broad, is a strip. */
const STRIP = { length: 1400, ratio: 5 };
const LONGEST = 5000;
const UNBOUNDED: Room = { width: Infinity, height: Infinity, font: UNIT_FONT };

const wholeOf = ({ tally }: Subject) => ({ id: 0, end: tally.entries.length });

/** Every node in a box, however much room that takes. Of a vast tree, it is the nodes nearest the root. */
export function unbounded(subject: Subject): Sheet {
  const { tally } = subject;
  const isWhole = tally.nodesIn(wholeOf(subject)) <= MOST_NODES;
  const wanted = isWhole
    ? tally.entries
    : [...nearestFirst(tally, [tally.entries[0]], 200), ...largestFirst(tally, wholeOf(subject), 200)];
  const layout = asBoxes(subject, piecesOf(tally, wanted), UNBOUNDED, { details: [DETAIL.reasons] });
  return sheetOf(subject, { ...(layout as Fit), extent: isWhole ? "words" : "summary" }, UNBOUNDED);
}

/** As large as it needs to be for every node to keep its words, but never a strip. */
function natural(subject: Subject): Sheet {
  let room = { width: 1200, height: 900, font: UNIT_FONT };
  if (subject.tally.nodesIn(wholeOf(subject)) <= MOST_NODES) {
    const sheet = unbounded(subject);
    const [long, short] = [sheet.size.width, sheet.size.height].sort((a, b) => b - a);
    if (long <= STRIP.length || (long <= LONGEST && long <= STRIP.ratio * short)) return sheet;
    for (; room.width <= LONGEST; room = { ...room, width: room.width * 1.4, height: room.height * 1.4 }) {
      const layout = withWords(subject, room, wholeOf(subject), 1);
      if (layout && !isStrip(layout)) return sheetOf(subject, { ...layout, extent: "words" }, room);
    }
  }
  room = { width: 1600, height: 1000, font: UNIT_FONT };
  return sheetOf(subject, fit(subject, room, wholeOf(subject), 1), room);
}

function isStrip({ width, height }: Fit | Omit<Fit, "extent">): boolean {
  return Math.max(width, height) > Math.max(STRIP.length, STRIP.ratio * Math.min(width, height));
}

/** @param share the part of the width that it may have, where several trees stand side by side */
export function onPaper(subject: Subject, size: PaperSize, share: number): Sheet {
  if (size === "natural") return natural(subject);
  const { width, height, font } = ROOMS[size];
  const room = {
    width: (width * share) / POINTS_PER_PIXEL - 2 * MARGIN,
    height: height / POINTS_PER_PIXEL - 2 * MARGIN,
    font: font / POINTS_PER_PIXEL,
  };
  return sheetOf(subject, fit(subject, room, wholeOf(subject), LARGEST_FONT / font), room);
}

/** In pixels, around each tree. */
export const MARGIN = 6;
