// How wide text will be, without asking the browser. Layout can then be computed, and tested, anywhere.

import type { Code, Prose } from "../../session/prose.ts";

/** Advances of the monospaced font at 13 and 12 pixels, and an upper estimate for the other at 12. */
export const CHARACTER = 7.8;
export const SMALL_CHARACTER = 7.2;
const PROSE_CHARACTER = 6.6;

/** Characters that the font lacks come from another, in which they may be twice as wide. */
const WIDE = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\uffef]/g;

export function columns(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

export function codeWidth(lines: readonly Code[], character = CHARACTER): number {
  return Math.max(0, ...lines.map((line) => columns(line.map(({ text }) => text).join("")) * character));
}

export function proseWidth(prose: Prose): number {
  return prose.reduce(
    (sum, part) =>
      sum + (typeof part === "string" ? columns(part) * PROSE_CHARACTER : codeWidth([part], SMALL_CHARACTER)),
    0,
  );
}
