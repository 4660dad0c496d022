// Sticky patterns for the character classes. Letters of any script count; one without case starts an atom.

export const LAYOUT = /\s+/y;
export const VARIABLE = /[\p{Lu}\p{Lt}_][\p{L}\p{N}\p{M}_]*/uy;
export const WORD = /[\p{Ll}\p{Lo}\p{Lm}][\p{L}\p{N}\p{M}_]*/uy;
export const SYMBOLS = /(?:[+\-*/\\^<>=~:.?@#&$]|(?![\0-\x7f])[\p{Sm}\p{Sc}\p{So}])+/uy;

const ALPHANUMERIC = /[\p{L}\p{N}\p{M}_]/uy;

/** The letter after a backslash, and the character that the two stand for. */
export const CONTROL_ESCAPES = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);

/** The text that a sticky pattern matches at `at`, or "". */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

export function isAlphanumeric(character: string): boolean {
  return matchAt(ALPHANUMERIC, character, 0) !== "";
}

export function isSymbolic(character: string): boolean {
  return matchAt(SYMBOLS, character, 0) !== "";
}
