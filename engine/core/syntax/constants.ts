// How atoms and numbers are spelled.

import { Float, type Numeric } from "../terms/term.ts";
import { composed, CONTROL_ESCAPES, matchAt, SYMBOLS, WORD } from "./characters.ts";

const SOLO_NAMES = new Set(["[]", "{}", "!", ";"]);
const ESCAPE_LETTERS = new Map(Array.from(CONTROL_ESCAPES, ([letter, character]) => [character, letter]));

/** The name in a form that reads back as the same atom. */
export function quotedName(name: string): string {
  const isOneToken = name !== "" && (matchAt(WORD, name, 0) || matchAt(SYMBOLS, name, 0)) === name;
  const isPlain = SOLO_NAMES.has(name) || (isOneToken && name !== "." && !name.startsWith("/*"));
  return isPlain && composed(name) === name ? name : quote(name, "'");
}

export function quote(text: string, mark: string): string {
  const escaped = text.replace(/[\\'"\p{Cc}]/gu, (character) => {
    if (character === mark || character === "\\") return `\\${character}`;
    if (character === "'" || character === '"') return character;
    return `\\${ESCAPE_LETTERS.get(character) ?? `${character.charCodeAt(0).toString(8)}\\`}`;
  });
  if (composed(escaped) === escaped) return mark + escaped + mark;
  // The reader would compose these accents, but not their escapes.
  const spelled = (character: string) => `\\x${character.codePointAt(0)?.toString(16)}\\`;
  return mark + escaped.replace(/[\u0300-\u{10ffff}]/gu, spelled) + mark;
}

export function numberText(number: Numeric): string {
  if (!(number instanceof Float)) return String(number);
  const { value } = number;
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  if (Object.is(value, -0)) return "-0.0";
  const size = Math.abs(value);
  const text = size >= 1e15 || (size < 1e-4 && size > 0) ? value.toExponential() : String(value);
  return text.includes(".") ? text : text.replace(/e|$/, ".0$&");
}

/** A, B, ... Z, A1, B1, ... */
export function letterName(index: number): string {
  return String.fromCharCode(65 + (index % 26)) + (index < 26 ? "" : Math.floor(index / 26));
}
