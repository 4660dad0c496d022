import { offer } from "../../core/machine/alternative.ts";
import { domainError } from "../../core/terms/errors.ts";
import { argumentsOf, atom, deref, functorOf, isInteger, Var, type Term } from "../../core/terms/term.ts";
import { aCallable, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";
import { aCharacter, aCode, aConstantText } from "./text.ts";

const CLASSES = new Map(
  Object.entries({
    alnum: /[\p{L}\p{Nd}]/u,
    alpha: /\p{L}/u,
    csym: /[\p{L}\p{Nd}_]/u,
    csymf: /[\p{L}_]/u,
    ascii: /\p{ASCII}/u,
    digit: /\d/,
    decimal: /\p{Nd}/u,
    white: /[ \t]/,
    space: /\s/,
    cntrl: /\p{Cc}/u,
    lower: /\p{Ll}/u,
    upper: /\p{Lu}/u,
    punct: /[\p{P}\p{S}]/u,
    graph: /[^\s\p{C}]/u,
    print: /\P{C}/u,
    newline: /\n/,
    end_of_line: /[\n\r]/,
    period: /[.!?]/,
    quote: /['"`]/,
    prolog_var_start: /[\p{Lu}_]/u,
    prolog_atom_start: /[\p{Ll}\p{Lo}]/u,
    prolog_identifier_continue: /[\p{L}\p{Nd}_]/u,
    prolog_symbol: /[-+*/\\^<>=~:.?@#&$]/,
    paren: /[()[\]{}]/,
  }),
);

const otherCase = (character: string, other: string) =>
  other.length === character.length ? other : character;
const upperOf = (character: string) => otherCase(character, character.toUpperCase());
const lowerOf = (character: string) => otherCase(character, character.toLowerCase());

/** The types with an argument, and its value for a character of that type. */
const RELATIONS = new Map<string, (character: string) => string | number | null>([
  ["digit", (character) => (/\d/.test(character) ? Number(character) : null)],
  ["xdigit", (character) => (/[\da-f]/i.test(character) ? parseInt(character, 16) : null)],
  ["upper", (character) => (lowerOf(character) === character ? null : lowerOf(character))],
  ["lower", (character) => (upperOf(character) === character ? null : upperOf(character))],
  ["to_lower", upperOf],
  ["to_upper", lowerOf],
]);

const LATIN_1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
const characterIn = (term: Term) => (isInteger(term) ? aCode(term) : aCharacter(atom(aConstantText(term))));

function classification(name: string, termOf: (character: string) => Term) {
  const help = `The character has a type: ${[...CLASSES.keys()].join(", ")}, or ${[...RELATIONS.keys()].map((each) => `${each}(X)`).join(", ")}.`;
  return builtin(`${name}(?Character, +Type)`, help, [anyTerm, aCallable], (machine, given, type) => {
    if (given === -1) return type === atom("end_of_file");
    const { name: kind, arity } = functorOf(type);
    const [argument] = argumentsOf(type).map(deref);
    const [pattern, relation] = [
      arity === 0 ? CLASSES.get(kind) : undefined,
      arity === 1 ? RELATIONS.get(kind) : undefined,
    ];
    if (!pattern && !relation && type !== atom("end_of_file")) throw domainError("char_type", type);

    const known =
      !relation || argument instanceof Var ? null : kind.endsWith("digit") ? argument : characterIn(argument);
    if (given instanceof Var && typeof known === "string" && kind.startsWith("to_"))
      return machine.unify(given, termOf((kind === "to_lower" ? lowerOf : upperOf)(known)));
    const candidates = !(given instanceof Var)
      ? [characterIn(given)]
      : typeof known === "string"
        ? [...new Set([lowerOf(known), upperOf(known)])]
        : LATIN_1;
    const fits = (character: string) =>
      relation
        ? relation(character) !== null && (known === null || relation(character) === known)
        : pattern?.test(character);
    return offer(machine, candidates.filter(fits), (character) => {
      const value = relation?.(character) ?? null;
      if (given instanceof Var && !machine.unify(given, termOf(character))) return false;
      return (
        value === null ||
        known !== null ||
        machine.unify(argument, typeof value === "string" ? termOf(value) : value)
      );
    });
  });
}

export const characters = [
  classification("char_type", atom),
  classification("code_type", (character) => character.codePointAt(0) as number),
];
