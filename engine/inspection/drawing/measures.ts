// How wide text will be, without asking the browser. Layout can then be computed, and tested, anywhere.

import { codeText, type Code } from "../../session/prose.ts";

/** Advances of the monospaced font at 13 and 12 pixels. */
export const CHARACTER = 7.8;
export const SMALL_CHARACTER = 7.2;

/** A tree is laid out for type of this size, and then scaled as a whole. */
export const UNIT_FONT = 12;
export const LINE = 16;

/** Characters that the font lacks come from another, in which they may be twice as wide. */
const WIDE = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\uffef]/g;

export function columns(text: string): number {
  return text.length + (text.match(WIDE)?.length ?? 0);
}

export function codeWidth(lines: readonly Code[], character = CHARACTER): number {
  return Math.max(0, ...lines.map((line) => columns(codeText(line)) * character));
}

/** In the type of a tree. */
export function widthOf(...lines: Code[]): number {
  return codeWidth(lines, SMALL_CHARACTER);
}
