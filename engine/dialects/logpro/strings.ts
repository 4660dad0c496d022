import type { Machine } from "../../core/machine/machine.ts";
import { SyntaxFault } from "../../core/syntax/faults.ts";
import { TokenStream } from "../../core/syntax/token-stream.ts";
import { domainError, instantiationError, typeError } from "../../core/terms/errors.ts";
import { Str, Var, type Term } from "../../core/terms/term.ts";
import { anInteger, anyTerm, bound, needRoom } from "../../library/checks.ts";
import { builtin } from "../../library/declare.ts";
import { textOfTerm } from "../../library/io/term-text.ts";
import { termOfText } from "../../library/text/text.ts";
import { prefixLayout } from "./layout.ts";
import { Parser } from "./parser.ts";

function aString(term: Term): string {
  if (!(bound(term) instanceof Str)) throw typeError("string", term);
  return (term as Str).text;
}

const stringOf = (text: string) => termOfText(text, "string");
const firstOf = (text: string) => String.fromCodePoint(text.codePointAt(0) as number);

function join(machine: Machine, front: Term, back: Term, whole: Term): boolean {
  if (front instanceof Str && back instanceof Str) {
    needRoom(2 * (front.text.length + back.text.length), "The string");
    return machine.unify(whole, stringOf(front.text + back.text));
  }
  const [known, other] = front instanceof Str ? [front, back] : [back, front];
  const [part, all] = [
    aString(known),
    aString(whole instanceof Var && !(other instanceof Var) ? other : whole),
  ];
  return known === front
    ? all.startsWith(part) && machine.unify(back, stringOf(all.slice(part.length)))
    : all.endsWith(part) && machine.unify(front, stringOf(all.slice(0, all.length - part.length)));
}

function ascii(machine: Machine, text: Term, code: Term): boolean {
  if (text instanceof Str) {
    if (text.text === "") throw domainError("string_with_a_character", text);
    return machine.unify(code, text.text.codePointAt(0) as number);
  }
  if (text instanceof Var && code instanceof Var) throw instantiationError();
  const number = code instanceof Var ? Number(aString(text)) : anInteger(code);
  if (number !== 10 && (number < 32 || number > 127)) throw domainError("code_10_or_32_to_127", code);
  return machine.unify(text, stringOf(String.fromCharCode(Number(number))));
}

function formulaIn(text: string, { world: { notation } }: Machine): Term | null {
  try {
    const tokens = new TokenStream(text, notation);
    const { term } = new Parser(tokens, notation.operators).formula();
    return tokens.next.kind === "end-of-text" ? term : null;
  } catch (fault) {
    if (fault instanceof SyntaxFault) return null;
    throw fault;
  }
}

export const strings = [
  builtin("len(+String, ?N)", "String has N characters.", [aString, anyTerm], (machine, text, length) =>
    machine.unify(length, Array.from(text).length),
  ),
  builtin(
    "hd(+String, ?First)",
    "First is the first character, as a string.",
    [aString, anyTerm],
    (machine, text, first) => text !== "" && machine.unify(first, stringOf(firstOf(text))),
  ),
  builtin(
    "tl(+String, ?Rest)",
    "Rest is String without its first character.",
    [aString, anyTerm],
    (machine, text, rest) => text !== "" && machine.unify(rest, stringOf(text.slice(firstOf(text).length))),
  ),
  builtin(
    "cat(?Front, ?Back, ?Whole)",
    "Whole is the two strings joined. Any two must be known.",
    [anyTerm, anyTerm, anyTerm],
    join,
  ),
  builtin(
    "ascii(?String, ?Code)",
    "Code is that of the first character of String.",
    [anyTerm, anyTerm],
    ascii,
  ),
  builtin(
    "toString(?Term, ?String)",
    "String is Term, with each operator before its arguments.",
    [anyTerm, anyTerm],
    (machine, term, text) => {
      const notation = { ...machine.world.notation, layout: prefixLayout };
      return machine.unify(text, stringOf(textOfTerm(term, machine.world, { notation })));
    },
  ),
  builtin(
    "toFormula(+String, ?Term)",
    "Term is what String reads as. Fails if it is no formula.",
    [aString, anyTerm],
    (machine, text, term) => {
      const formula = formulaIn(text, machine);
      return formula !== null && machine.unify(term, formula);
    },
  ),
];
