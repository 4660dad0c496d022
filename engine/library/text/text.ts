// Text in its four forms: an atom, a string, a list of characters and a list of codes.

import type { Machine } from "../../core/machine/machine.ts";
import { numberText } from "../../core/syntax/constants.ts";
import type { QuoteMeaning } from "../../core/syntax/notation.ts";
import { textTerm } from "../../core/syntax/parsed.ts";
import { tokenAt } from "../../core/syntax/tokenizer.ts";
import { INTEGER_TOO_LONG, memoryError, representationError, typeError } from "../../core/terms/errors.ts";
import { BYTES } from "../../core/terms/heap.ts";
import { unchain } from "../../core/terms/list.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import {
  Atom,
  isInteger,
  isNumeric,
  match,
  Str,
  Struct,
  Var,
  type Numeric,
  type Term,
} from "../../core/terms/term.ts";
import { negate } from "../arithmetic/numbers.ts";
import { aList, anAtom, anInteger, bound, needRoom } from "../checks.ts";

const MAX_TEXT_LENGTH = 32_000_000;

export function termOfText(text: string, form: QuoteMeaning): Term {
  if (text.length > MAX_TEXT_LENGTH)
    throw memoryError("The text would have more than 32 million characters.");
  if (form === "chars" || form === "codes")
    needRoom(text.length * BYTES.listCell, "A list of all those characters");
  return textTerm(text, form);
}

/** Indexed by character. Most texts can stay as they are, since each of their characters is one UTF-16 unit. */
export function charactersOf(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? Array.from(text) : text;
}

export function sliceOf(characters: string | string[], from: number, to?: number): string {
  const part = characters.slice(from, to);
  return typeof part === "string" ? part : part.join("");
}

export function aCharacter(term: Term): string {
  if (!(bound(term) instanceof Atom) || charactersOf((term as Atom).name).length !== 1)
    throw typeError("character", term);
  return (term as Atom).name;
}

/** The character that has this code. */
export function aCode(term: Term): string {
  const code = anInteger(term);
  if (code < 0 || code > 0x10ffff) throw representationError("character_code");
  return String.fromCodePoint(Number(code));
}

export function aConstantText(term: Term): string {
  if (bound(term) instanceof Struct) throw typeError("atomic", term);
  return term instanceof Str ? term.text : isNumeric(term) ? numberText(term) : (term as Atom).name;
}

/** ISO wants an atom. A lenient dialect takes any constant. */
export function anAtomText(term: Term, { world }: Machine): string {
  return world.flags.isLenient ? aConstantText(term) : anAtom(term).name;
}

/** Text in any form, or a number. */
export function anyText(term: Term): string {
  if (term !== NIL && !match(term, CONS)) return aConstantText(term);
  return aList(term)
    .map((item) => (isInteger(item) ? aCode(item) : aCharacter(item)))
    .join("");
}

export function aListText(term: Term, form: "chars" | "codes", { world }: Machine): string {
  if (world.flags.isLenient) return anyText(term);
  return aList(term)
    .map(bound)
    .map(form === "chars" ? aCharacter : aCode)
    .join("");
}

export function isSpelledOut(term: Term): boolean {
  const { items, tail } = unchain(term);
  return !(tail instanceof Var) && !items.some((item) => item instanceof Var);
}

/** The number that a text spells, after any layout and with nothing behind it. */
export function numberOfText(text: string, isLenient: boolean): Numeric | null {
  const significantAt = (at: number) => {
    let token = tokenAt(text, at, { isLenient });
    while (token.kind === "comment") token = tokenAt(text, token.to, { isLenient });
    return token;
  };
  const first = significantAt(0);
  const sign = first.kind === "name" && (first.text === "-" || first.text === "+") ? first.text : "";
  const digits = sign ? significantAt(first.to) : first;
  if (isLenient ? sign && digits.from > first.to : sign === "+") return null;
  if (digits.kind === "invalid" && digits.text === INTEGER_TOO_LONG && digits.to === text.length)
    throw memoryError(INTEGER_TOO_LONG);
  if (digits.value === undefined || digits.to < text.length) return null;
  return sign === "-" ? negate(digits.value) : digits.value;
}
