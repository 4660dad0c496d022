// Sticky patterns for the character classes. Letters of any script count; one without case starts an atom.

/** Persian and the scripts of India have invisible joiners inside words. */
const REST_OF_WORD = String.raw`[\p{L}\p{N}\p{M}_]*(?:(?<=[\p{Lo}\p{M}])[\u200c\u200d]\p{Lo}[\p{L}\p{N}\p{M}_]*)*`;

/** It takes in no-break spaces and the byte order mark. */
export const LAYOUT = /\s+/y;
export const VARIABLE = new RegExp(String.raw`[\p{Lu}\p{Lt}_]${REST_OF_WORD}`, "uy");
export const WORD = new RegExp(String.raw`[\p{Ll}\p{Lo}\p{Lm}]${REST_OF_WORD}`, "uy");
/** U+0338 is the stroke of a decomposed ≠ or ∉. */
export const SYMBOLS = /(?:(?:[+\-*/\\^<>=~:.?@#&$]|(?![\0-\x7f])[\p{Sm}\p{Sc}\p{So}])\u0338?)+/uy;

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

/** An accent may be saved as part of its letter or after it. Both are read as the first. */
export function composed(text: string): string {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) >= 0x300) return text.normalize();
  return text;
}

/** Tests the first character of a text. The writer asks for each token, so ASCII is looked up. */
function startsWith(pattern: RegExp): (text: string) => boolean {
  const matches = (text: string) => matchAt(pattern, text, 0) !== "";
  const ascii = Array.from({ length: 128 }, (_, code) => matches(String.fromCharCode(code)));
  return (text) => (text.charCodeAt(0) < 128 ? ascii[text.charCodeAt(0)] : matches(text));
}

export const isAlphanumeric = startsWith(ALPHANUMERIC);
export const isSymbolic = startsWith(SYMBOLS);
