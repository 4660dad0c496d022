// Scans numbers and quoted text, which share the escape sequences.

import { INTEGER_TOO_LONG } from "../terms/errors.ts";
import { Float, integer, type Numeric } from "../terms/term.ts";
import { composed, CONTROL_ESCAPES, matchAt } from "./characters.ts";
import { describeUnclosed } from "./invalid-characters.ts";

export interface Scanned<T> {
  readonly value: T;
  readonly to: number;
  /** Why the text up to `to` is not a valid literal. */
  readonly fault?: string;
}

const NUMERIC_ESCAPE = /(?:[0-7]+|x[\da-fA-F]+)\\/y;
const LENIENT_NUMERIC_ESCAPE = /(?:[0-7]+|x[\da-fA-F]+)\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;
const SKIPPED_LAYOUT = /c\s*/y;
const MAX_QUOTED_LINES = 100;
const LINE_END = /\r\n?|\n/y;
const PLAIN_TEXT = /[^\\'"`\t\r\n]+/y;
/** With its accents, or with the rest of its Korean syllable. */
const CHARACTER = /[ -\u{10ffff}][\p{M}\u1160-\u11ff]*/uy;

/** Scans the escape sequence whose backslash is at `at`. A backslash before a line end stands for nothing. */
function scanEscape(text: string, at: number, isLenient: boolean): Scanned<string> {
  const letter = text.charAt(at + 1);
  const simple = letter !== "" && "\\'\"`".includes(letter) ? letter : CONTROL_ESCAPES.get(letter);
  if (simple !== undefined) return { value: simple, to: at + 2 };
  const lineEnd = matchAt(LINE_END, text, at + 1);
  if (lineEnd) return { value: "", to: at + 1 + lineEnd.length };
  if (isLenient && (letter === "e" || letter === "s"))
    return { value: letter === "e" ? "\x1b" : " ", to: at + 2 };
  const gap = isLenient ? matchAt(SKIPPED_LAYOUT, text, at + 1) : "";
  if (gap) return { value: "", to: at + 1 + gap.length };
  const digits = matchAt(isLenient ? LENIENT_NUMERIC_ESCAPE : NUMERIC_ESCAPE, text, at + 1);
  if (!digits) {
    return {
      value: "",
      to: at + 1,
      fault: `\\${letter} is not an escape sequence. Write \\\\ for a backslash.`,
    };
  }
  const code = "xuU".includes(letter) ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
  const to = at + 1 + digits.length;
  if (code > 0x10ffff) return { value: "", to, fault: `No character has the code \\${digits}.` };
  return { value: String.fromCodePoint(code), to };
}

/** Scans the quoted text that opens at `from`. An unclosed one ends with its line. */
export function scanQuoted(
  text: string,
  from: number,
  isLenient: boolean,
): Scanned<string> & { closed: boolean } {
  const quote = text[from];
  let value = "";
  let fault: string | undefined;
  const lineEnds: number[] = [];
  for (let at = from + 1; ;) {
    const character = text.charAt(at);
    if (character === "\n" || character === "\r") lineEnds.push(at);
    if (character === "" || lineEnds.length > (isLenient ? MAX_QUOTED_LINES : 0)) {
      const to = lineEnds[0] ?? at;
      return { value, to, closed: false, fault: describeUnclosed(quote, text.slice(from, to)) };
    }
    if (character === "\\") {
      const escape = scanEscape(text, at, isLenient);
      value += escape.value;
      fault ??= escape.fault;
      at = escape.to;
    } else if (character === quote && text[at + 1] !== quote) {
      return { value, to: at + 1, closed: true, fault };
    } else if (character === "\n" || character === "\r") {
      value += "\n";
      at += matchAt(LINE_END, text, at).length;
    } else {
      if (character === "\t" && !isLenient) fault ??= "A tab cannot stand between quotes. Write \\t instead.";
      // Escapes are left as they are, so that any text can still be spelled.
      const run = matchAt(PLAIN_TEXT, text, at) || character;
      value += composed(run);
      at += character === quote ? 2 : run.length;
    }
  }
}

const PREFIXED_INTEGER = /0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)/y;
const FLOAT = /\d+\.\d+(?:[eE][+-]?\d+)?/y;
const LENIENT_FLOAT = /\d+(?:\.\d+)?[eE][+-]?\d+|\d+\.\d+(?:Inf|NaN)?/y;
const DIGITS = /\d+/y;
const GROUPED_DIGITS = /\d+(?:_\d+)*/y;

/** Null if the host cannot hold it. */
export function integerFrom(digits: string): Numeric | null {
  try {
    return digits.length < 14 ? Number(digits) : integer(BigInt(digits));
  } catch {
    return null;
  }
}

/** Scans the longest number that starts with the digit at `from`. */
export function scanNumber(text: string, from: number, isLenient: boolean): Scanned<Numeric> {
  const float = matchAt(isLenient ? LENIENT_FLOAT : FLOAT, text, from);
  if (float) {
    const value = Number(float);
    const fault = value === Infinity ? `${float} is too large for a float.` : undefined;
    return { value: new Float(float.endsWith("Inf") ? Infinity : value), to: from + float.length, fault };
  }
  const written =
    matchAt(PREFIXED_INTEGER, text, from) || matchAt(isLenient ? GROUPED_DIGITS : DIGITS, text, from);
  const to = from + written.length;
  const digits = written.replaceAll("_", "");
  const value = integerFrom(digits);
  if (value === null) return { value: 0, to, fault: INTEGER_TOO_LONG };
  if (text[to] !== "'") return { value, to };
  if (digits === "0") return scanCharacterCode(text, to + 1, isLenient) ?? { value, to };
  return (isLenient ? scanInRadix(text, to + 1, Number(value)) : null) ?? { value, to };
}

/** Scans what follows `0'`. */
function scanCharacterCode(text: string, at: number, isLenient: boolean): Scanned<number> | null {
  if (text[at] === "\\") {
    const { value, to, fault } = scanEscape(text, at, isLenient);
    return value === "" && !fault ? null : { value: value.codePointAt(0) ?? 0, to, fault };
  }
  if (text[at] === "'")
    return text[at + 1] === "'" ? { value: 39, to: at + 2 } : isLenient ? { value: 39, to: at + 1 } : null;
  const written = matchAt(CHARACTER, text, at);
  if (written === "") return null;
  const [character, ...others] = composed(written);
  const value = character.codePointAt(0) as number;
  if (others.length === 0) return { value, to: at + written.length };
  return {
    value,
    to: at + written.length,
    fault: `${written} is more than one character, so it has no code.`,
  };
}

/** Scans what follows `16'` and its like. */
function scanInRadix(text: string, from: number, radix: number): Scanned<Numeric> | null {
  if (radix < 2 || radix > 36) return null;
  let to = from;
  while (!Number.isNaN(parseInt(text.charAt(to), radix))) to++;
  let value = 0n;
  try {
    for (const digit of text.slice(from, to)) value = value * BigInt(radix) + BigInt(parseInt(digit, radix));
  } catch {
    return { value: 0, to, fault: INTEGER_TOO_LONG };
  }
  return to === from ? null : { value: integer(value), to };
}
