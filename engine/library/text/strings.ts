import type { Machine } from "../../core/machine/machine.ts";
import { numberText } from "../../core/syntax/constants.ts";
import type { QuoteMeaning } from "../../core/syntax/notation.ts";
import { listOf } from "../../core/terms/list.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { Atom, deref, Str, Var, type Term } from "../../core/terms/term.ts";
import { aNatural, aNumber, anyTerm, optional } from "../checks.ts";
import { builtin } from "../declare.ts";
import { concatenation, lengthOf, subText } from "./slicing.ts";
import { anyText, charactersOf, numberOfText, termOfText } from "./text.ts";

/** SWI-Prolog takes a result that is given in another form of text for the same. */
function isText(machine: Machine, result: Term, text: string, form: QuoteMeaning): boolean {
  const isOtherForm =
    (form === "string" ? result instanceof Atom && result !== NIL : result instanceof Str) &&
    machine.world.flags.isLenient;
  return isOtherForm ? anyText(result) === text : machine.unify(result, termOfText(text, form));
}

/** A predicate that holds between the same text in two forms. */
function conversion(usage: string, left: QuoteMeaning, right: QuoteMeaning) {
  return builtin(usage, "Both arguments are the same text.", [anyTerm, anyTerm], (machine, a, b) =>
    a instanceof Var ? machine.unify(a, termOfText(anyText(b), left)) : isText(machine, b, anyText(a), right),
  );
}

function mapping(usage: string, help: string, map: (text: string) => string) {
  return builtin(usage, help, [anyText, anyTerm], (machine, text, result) =>
    isText(machine, result, map(text), "string"),
  );
}

/** Padding is skipped at both ends of each part, so a separator that is also padding can repeat. */
function split(text: string, separators: string, padding: string): Term[] {
  const characters = Array.from(text);
  const [isSeparator, isPadding] = [new Set(separators), new Set(padding)].map(
    (set) => (at: number) => set.has(characters[at]),
  );
  const parts: Term[] = [];
  let end = characters.length;
  while (end > 0 && isPadding(end - 1)) end--;
  for (let start = 0; ;) {
    while (start < end && isPadding(start)) start++;
    let stop = start;
    while (stop < end && !isSeparator(stop)) stop++;
    let last = stop;
    while (last > start && isPadding(last - 1)) last--;
    parts.push(new Str(characters.slice(start, last).join("")));
    if (stop >= end) return parts;
    start = stop + 1;
  }
}

export const strings = [
  lengthOf("string_length", anyText),
  concatenation("string_concat", anyText, "string"),
  subText("sub_string", anyText, "string"),
  conversion("string_chars(?String, ?Characters)", "string", "chars"),
  conversion("string_codes(?String, ?Codes)", "string", "codes"),
  conversion("string_to_atom(?String, ?Atom)", "string", "atom"),
  conversion("atom_string(?Atom, ?String)", "atom", "string"),
  mapping("text_to_string(+Text, ?String)", "String is Text as a string.", (text) => text),
  mapping("string_upper(+Text, ?Upper)", "Upper is Text in capitals, as a string.", (text) =>
    text.toUpperCase(),
  ),
  mapping("string_lower(+Text, ?Lower)", "Lower is Text in small letters, as a string.", (text) =>
    text.toLowerCase(),
  ),
  builtin(
    "string_code(+Index, +Text, ?Code)",
    "Code is that of the character at Index, counted from 1.",
    [aNatural, anyText, anyTerm],
    (machine, index, text, code) => {
      const character = charactersOf(text)[Number(index) - 1] as string | undefined;
      return character !== undefined && machine.unify(code, character.codePointAt(0) as number);
    },
  ),
  builtin(
    "number_string(?Number, ?String)",
    "String spells Number. It fails if String spells no number.",
    [anyTerm, optional(anyText)],
    (machine, number, text) => {
      if (text instanceof Var) return machine.unify(text, new Str(numberText(aNumber(deref(number)))));
      const value = numberOfText(text.trim(), true);
      return value !== null && machine.unify(number, value);
    },
  ),
  builtin(
    "split_string(+Text, +Separators, +Padding, ?Parts)",
    "Cuts Text at each of the Separators, and strips the Padding characters from both ends of each part.",
    [anyText, anyText, anyText, anyTerm],
    (machine, text, separators, padding, parts) =>
      machine.unify(parts, listOf(split(text, separators, padding))),
  ),
];
