// The tokens of a language whose names may end in primes, so that it has no quoted atoms.

import { INTEGER_TOO_LONG } from "../terms/errors.ts";
import { Float } from "../terms/term.ts";
import { composed, matchAt, VARIABLE, WORD } from "./characters.ts";
import { integerFrom, scanQuoted } from "./literals.ts";
import type { Token, TokenKind } from "./tokenizer.ts";

const NAME = `${WORD.source}'*`;
const SYMBOLS = String.raw`(?:(?!/\*)[-+*/\\^<>=~:@&$|;%\p{Sm}]\u0338?)+`;
const SPACE = String.raw`[^\S\r\n]`;
/** More operators may follow the first, if the line holds nothing else. */
const DECLARATION = String.raw`#(?:in|pre)fix\d${SPACE}+(?:${NAME}|${SYMBOLS})(?:(?:${SPACE}+(?!--\s|:-)(?:${NAME}|${SYMBOLS}))+(?=${SPACE}*(?:--\s|/\*|[\r\n]|$)))?`;

const RULES = (
  [
    ["comment", String.raw`--(?=\s|$)[^\r\n]*`],
    ["end", String.raw`(?::-\s*)?\.|\?`],
    ["punctuation", "[(),]"],
    ["number", String.raw`\d+(?:\.\d+)?`],
    ["name", `!|${NAME}|${SYMBOLS}`],
    ["variable", `${VARIABLE.source}'*`],
    ["declaration", DECLARATION],
  ] satisfies [TokenKind, string][]
).map(([kind, pattern]) => [kind, new RegExp(pattern, "uy")] as const);

const INVALID_CHARACTERS: Record<string, string> = {
  "[": "Lists have no square brackets here. Write 1:2:nil, or X:XS.",
  "'": "A prime can only end a name. Put text between double quotes.",
  "#": "A declaration is #infix or #prefix with a digit, then a space and the operator.",
};

/** Null for a character that starts no token, and that has no advice of its own. */
export function primedTokenAt(source: string, from: number): Token | null {
  const first = source[from];
  if (first === '"') {
    const { value, to, fault } = scanQuoted(source, from, false);
    return fault ? { kind: "invalid", text: fault, from, to } : { kind: "string", text: value, from, to };
  }
  for (const [kind, pattern] of RULES) {
    const text = matchAt(pattern, source, from);
    if (text === "") continue;
    const value =
      kind !== "number" ? undefined : text.includes(".") ? new Float(Number(text)) : integerFrom(text);
    if (value === null) return { kind: "invalid", text: INTEGER_TOO_LONG, from, to: from + text.length };
    return { kind, text: composed(text), from, to: from + text.length, value };
  }
  return Object.hasOwn(INVALID_CHARACTERS, first)
    ? { kind: "invalid", text: INVALID_CHARACTERS[first], from, to: from + 1 }
    : null;
}

/** A higher digit binds tighter, and all bind tighter than `not`. */
export function priorityOfLevel(level: number): number {
  return 800 - 50 * level;
}
