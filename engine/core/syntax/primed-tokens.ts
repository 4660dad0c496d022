// The tokens of a language whose names may end in primes, so that it has no quoted atoms.

import { INTEGER_TOO_LONG } from "../terms/errors.ts";
import { Float } from "../terms/term.ts";
import { composed, matchAt } from "./characters.ts";
import { describeLookalike } from "./invalid-characters.ts";
import { integerFrom } from "./literals.ts";
import type { Token, TokenKind } from "./tokenizer.ts";

const TAIL = String.raw`[\p{L}\p{M}\p{N}_']*`;
const SIGN = String.raw`[-+*/\\^<>=~:@&$|;%!\p{Sm}]`;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_START = String.raw`(?<=^[^\S\r\n]*)`;
/** Stars and dashes alone make no symbol that a program would use, and many comments open with a row of them. */
const BLOCK_COMMENT = new RegExp(String.raw`/\*+/?(?!${SIGN})|${LINE_START}/\*|/\*\*/`, "umy");

const RULES = (
  [
    ["comment", String.raw`(?:--(?!${SIGN})|${LINE_START}---+(?!${SIGN}))[^\r\n]*`],
    ["end", "[.?]"],
    ["punctuation", String.raw`\[\||\|\]|[()[\]{},]`],
    ["number", String.raw`-?\d+(?:\.\d+)?`],
    ["variable", String.raw`[\p{Lu}\p{Lt}]${TAIL}|_(?![\p{L}\p{N}_])`],
    ["name", String.raw`\p{L}${TAIL}|(?:${SIGN}\u0338?)+`],
    ["declaration", String.raw`#\p{L}${TAIL}`],
  ] satisfies [TokenKind, string][]
).map(([kind, pattern]) => [kind, new RegExp(pattern, "umy")] as const);

/** A character that starts no token is a comment of its own, unless a word processor has put it there. */
export function primedTokenAt(source: string, from: number): Token {
  const through = (closer: string, start: number, kind: TokenKind, fault: string): Token => {
    const at = source.indexOf(closer, start);
    const text =
      kind === "string"
        ? composed(source.slice(start, at).replace(/\r\n?/g, "\n"))
        : source.slice(from, at + closer.length);
    return at < 0
      ? { kind: "invalid", text: fault, from, to: kind === "string" ? start : source.length }
      : { kind, text, from, to: at + closer.length };
  };
  if (source[from] === '"')
    return through(
      '"',
      from + 1,
      "string",
      describeLookalike(matchAt(REST_OF_LINE, source, from)) ?? 'This " is never closed.',
    );
  if (matchAt(BLOCK_COMMENT, source, from))
    return through("*/", from + 2, "comment", "This comment is never closed with */.");
  for (const [kind, pattern] of RULES) {
    const text = matchAt(pattern, source, from);
    if (text === "") continue;
    const to = from + text.length;
    if (kind !== "number") return { kind, text: composed(text), from, to };
    const size = text.includes(".") ? new Float(Number(text)) : integerFrom(text.replace("-", ""));
    if (size === null) return { kind: "invalid", text: INTEGER_TOO_LONG, from, to };
    const isNegated = text[0] === "-" && !(size instanceof Float) && size !== 0;
    return { kind, text, from, to, value: isNegated ? -size : size };
  }
  const text = String.fromCodePoint(source.codePointAt(from) as number);
  const fault = describeLookalike(text);
  return { kind: fault ? "invalid" : "comment", text: fault ?? text, from, to: from + text.length };
}
