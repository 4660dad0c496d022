// Scans numbers and quoted text, which share the escape sequences.

import { Float, integer, type Numeric } from "../terms/term.ts";
import { CONTROL_ESCAPES, matchAt } from "./characters.ts";

export interface Scanned<T> {
  readonly value: T;
  readonly to: number;
  /** Why the text up to `to` is not a valid literal. */
  readonly fault?: string;
}

const NUMERIC_ESCAPE = /(?:[0-7]+|x[\da-fA-F]+)\\/y;
const LINE_END = /\r\n?|\n/y;

/** Scans the escape sequence whose backslash is at `at`. A backslash before a line end stands for nothing. */
function scanEscape(text: string, at: number): Scanned<string> {
  const letter = text.charAt(at + 1);
  const simple = letter !== "" && "\\'\"`".includes(letter) ? letter : CONTROL_ESCAPES.get(letter);
  if (simple !== undefined) return { value: simple, to: at + 2 };
  const lineEnd = matchAt(LINE_END, text, at + 1);
  if (lineEnd) return { value: "", to: at + 1 + lineEnd.length };
  const digits = matchAt(NUMERIC_ESCAPE, text, at + 1);
  if (!digits) {
    return {
      value: "",
      to: at + 1,
      fault: `\\${letter} is not an escape sequence. Write \\\\ for a backslash.`,
    };
  }
  const code = letter === "x" ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
  const to = at + 1 + digits.length;
  if (code > 0x10ffff) return { value: "", to, fault: `No character has the code \\${digits}.` };
  return { value: String.fromCodePoint(code), to };
}

/** Scans the quoted text that opens at `from`. An unclosed one ends with its line. */
export function scanQuoted(text: string, from: number): Scanned<string> & { closed: boolean } {
  const quote = text[from];
  let value = "";
  let fault: string | undefined;
  for (let at = from + 1; ;) {
    const character = text.charAt(at);
    if (character === "" || character === "\n" || character === "\r") {
      return { value, to: at, closed: false, fault: `This ${quote} is not closed on its line.` };
    }
    if (character === "\\") {
      const escape = scanEscape(text, at);
      value += escape.value;
      fault ??= escape.fault;
      at = escape.to;
    } else if (character === quote && text[at + 1] !== quote) {
      return { value, to: at + 1, closed: true, fault };
    } else {
      if (character === "\t") fault ??= "A tab cannot stand between quotes. Write \\t instead.";
      value += character;
      at += character === quote ? 2 : 1;
    }
  }
}

const PREFIXED_INTEGER = /0(?:x[\da-fA-F]+|o[0-7]+|b[01]+)/y;
const FLOAT = /\d+\.\d+(?:[eE][+-]?\d+)?/y;
const DIGITS = /\d+/y;

/** Scans the longest number that starts with the digit at `from`. */
export function scanNumber(text: string, from: number): Scanned<Numeric> {
  const float = matchAt(FLOAT, text, from);
  if (float) {
    const value = Number(float);
    const fault = Number.isFinite(value) ? undefined : `${float} is too large for a float.`;
    return { value: new Float(value), to: from + float.length, fault };
  }
  const digits = matchAt(PREFIXED_INTEGER, text, from) || matchAt(DIGITS, text, from);
  const to = from + digits.length;
  const value = digits.length < 14 ? Number(digits) : integer(BigInt(digits));
  if (text[to] !== "'") return { value, to };
  return (
    (digits === "0" ? scanCharacterCode(text, to + 1) : scanInRadix(text, to + 1, Number(value))) ?? {
      value,
      to,
    }
  );
}

/** Scans what follows `0'`. */
function scanCharacterCode(text: string, at: number): Scanned<number> | null {
  if (text[at] === "\\") {
    const { value, to, fault } = scanEscape(text, at);
    return value === "" && !fault ? null : { value: value.codePointAt(0) ?? 0, to, fault };
  }
  if (text[at] === "'") return text[at + 1] === "'" ? { value: 39, to: at + 2 } : null;
  const code = text.codePointAt(at);
  return code === undefined || code < 32 ? null : { value: code, to: at + (code > 0xffff ? 2 : 1) };
}

/** Scans what follows `16'` and its like. */
function scanInRadix(text: string, from: number, radix: number): Scanned<Numeric> | null {
  if (radix < 2 || radix > 36) return null;
  let value = 0n;
  let to = from;
  for (let digit; !Number.isNaN((digit = parseInt(text.charAt(to), radix))); to++) {
    value = value * BigInt(radix) + BigInt(digit);
  }
  return to === from ? null : { value: integer(value), to };
}
