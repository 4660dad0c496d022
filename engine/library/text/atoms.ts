import type { Machine } from "../../core/machine/machine.ts";
import { numberText } from "../../core/syntax/constants.ts";
import { domainError, syntaxError } from "../../core/terms/errors.ts";
import { listOf, unchain } from "../../core/terms/list.ts";
import { atom, Var, type Term } from "../../core/terms/term.ts";
import { aList, aNumber, anyTerm, aPartialList, checked, optional } from "../checks.ts";
import { builtin, iso } from "../declare.ts";
import { concatenation, lengthOf, subText } from "./slicing.ts";
import {
  aCharacter,
  aCode,
  aConstantText,
  aListText,
  anAtomText,
  anyText,
  isSpelledOut,
  numberOfText,
  termOfText,
} from "./text.ts";

type ListForm = "chars" | "codes";
const ELEMENTS = { chars: "one-character atoms", codes: "character codes" };

/** Unifies a list that may be partly known with a text, after checking what is known of it. */
function spell(machine: Machine, list: Term, text: string, form: ListForm): boolean {
  if (machine.world.flags.isLenient)
    return isSpelledOut(list) ? anyText(list) === text : machine.unify(list, termOfText(text, form));
  for (const item of unchain(aPartialList(list)).items)
    optional(form === "chars" ? aCharacter : aCode)(item, machine);
  return machine.unify(list, termOfText(text, form));
}

function atomSpelling(form: ListForm) {
  return builtin(
    `atom_${form}(?Atom, ?List)`,
    `List spells Atom in ${ELEMENTS[form]}.`,
    [optional(anAtomText), anyTerm],
    (machine, text, list) =>
      text instanceof Var
        ? machine.unify(text, atom(aListText(list, form, machine)))
        : spell(machine, list, text, form),
  );
}

function numberSpelling(form: ListForm) {
  return builtin(
    `number_${form}(?Number, ?List)`,
    `List spells Number in ${ELEMENTS[form]}.`,
    [optional(aNumber), anyTerm],
    (machine, number, list) => {
      if (!(number instanceof Var) && !isSpelledOut(list))
        return spell(machine, list, numberText(number), form);
      const text = aListText(list, form, machine);
      const value = numberOfText(text, machine.world.notation.isLenient);
      if (value === null) throw syntaxError("illegal_number", `“${text.slice(0, 60)}” is not a number.`);
      return machine.unify(number, value);
    },
  );
}

function joinOrSplit(machine: Machine, parts: Term, separator: string, whole: Term): boolean {
  if (isSpelledOut(parts) || whole instanceof Var)
    return machine.unify(whole, termOfText(aList(parts).map(aConstantText).join(separator), "atom"));
  if (separator === "") throw domainError("non_empty_atom", atom(separator));
  return machine.unify(parts, listOf(aConstantText(whole).split(separator).map(atom)));
}

export const atoms = [
  ...iso(
    lengthOf("atom_length", anAtomText),
    concatenation("atom_concat", anAtomText, "atom"),
    subText("sub_atom", anAtomText, "atom"),
    atomSpelling("chars"),
    atomSpelling("codes"),
    numberSpelling("chars"),
    numberSpelling("codes"),
    builtin(
      "char_code(?Character, ?Code)",
      "Code is the Unicode number of Character.",
      [checked(optional(aCharacter)), checked(optional(aCode))],
      (machine, character, code) =>
        character instanceof Var
          ? machine.unify(character, atom(aCode(code)))
          : machine.unify(code, aCharacter(character).codePointAt(0) as number),
    ),
  ),
  builtin(
    "name(?Constant, ?Codes)",
    "Codes spells Constant, which is a number if they can be read as one.",
    [optional(aConstantText), anyTerm],
    (machine, text, codes) =>
      text instanceof Var
        ? machine.unify(text, numberOfText(anyText(codes), false) ?? atom(anyText(codes)))
        : machine.unify(codes, termOfText(text, "codes")),
  ),
  builtin(
    "atom_number(?Atom, ?Number)",
    "Atom spells Number. It fails if Atom spells no number.",
    [optional(aConstantText), anyTerm],
    (machine, text, number) => {
      if (text instanceof Var) return machine.unify(text, atom(numberText(aNumber(number))));
      const value = /^\s/.test(text) ? null : numberOfText(text, true);
      return value !== null && machine.unify(number, value);
    },
  ),
  builtin(
    "upcase_atom(+Text, ?Upper)",
    "Upper is Text in capitals, as an atom.",
    [aConstantText, anyTerm],
    (machine, text, upper) => machine.unify(upper, atom(text.toUpperCase())),
  ),
  builtin(
    "downcase_atom(+Text, ?Lower)",
    "Lower is Text in small letters, as an atom.",
    [aConstantText, anyTerm],
    (machine, text, lower) => machine.unify(lower, atom(text.toLowerCase())),
  ),
  builtin(
    "atomic_list_concat(+Parts, ?Atom)",
    "Atom is the constants in Parts, joined.",
    [aList, anyTerm],
    (machine, parts, whole) => machine.unify(whole, termOfText(parts.map(aConstantText).join(""), "atom")),
  ),
  builtin(
    "atomic_list_concat(?Parts, +Separator, ?Atom)",
    "Atom is Parts joined with Separator between. If Parts is unknown, Atom is split.",
    [anyTerm, aConstantText, anyTerm],
    joinOrSplit,
  ),
];
