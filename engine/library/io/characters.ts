// Input and output of characters, codes and bytes.

import type { Machine } from "../../core/machine/machine.ts";
import { representationError, typeError } from "../../core/terms/errors.ts";
import { atom, Atom, isInteger, type Term } from "../../core/terms/term.ts";
import { anExpression } from "../arithmetic/index.ts";
import { whole } from "../arithmetic/numbers.ts";
import { anInteger, anyTerm, bound, checked, optional } from "../checks.ts";
import { builtin, iso, type Check } from "../declare.ts";
import { aCharacter, aCode, charactersOf, termOfText } from "../text/text.ts";
import { aStreamFor, checkNotPastEnd, onStream } from "./stream-checks.ts";
import { END_OF_FILE, type Stream } from "./stream.ts";

/** The next character, or "" at the end. */
function peek(stream: Stream): string {
  checkNotPastEnd(stream);
  stream.await("line", () => stream.position < stream.text.length);
  const code = stream.text.codePointAt(stream.position);
  return code === undefined ? "" : String.fromCodePoint(code);
}

function take(stream: Stream): string {
  const character = peek(stream);
  stream.position += character.length;
  stream.isPastEnd = character === "";
  return character;
}

const asCharacter = (character: string) => (character === "" ? END_OF_FILE : atom(character));
const asCode = (character: string) => character.codePointAt(0) ?? -1;

function anInCharacter(term: Term): void {
  if (!(term instanceof Atom && (term === END_OF_FILE || charactersOf(term.name).length === 1)))
    throw typeError("in_character", term);
}

function anInCode(term: Term): void {
  if (anInteger(term) < -1 || anInteger(term) > 0x10ffff) throw representationError("in_character_code");
}

function aByteFrom(least: number, type: string): Check<string> {
  return (term) => {
    if (!isInteger(bound(term)) || Number(term) < least || Number(term) > 255) throw typeError(type, term);
    return String.fromCharCode(Number(term));
  };
}

function reading(
  unit: string,
  type: "text" | "binary",
  check: Check<unknown>,
  termOf: (character: string) => Term,
) {
  const [checks, what] = [[checked(optional(check))] as [Check<Term>], unit === "char" ? "character" : unit];
  return [
    ...onStream(
      "input",
      type,
      `get_${unit}(?Next)`,
      `Reads the next ${what}.`,
      checks,
      (machine, stream, next) => machine.unify(next, termOf(take(stream))),
    ),
    ...onStream(
      "input",
      type,
      `peek_${unit}(?Next)`,
      `Looks at the next ${what}, and leaves it to be read.`,
      checks,
      (machine, stream, next) => machine.unify(next, termOf(peek(stream))),
    ),
  ];
}

/** Takes characters up to the first that is wanted. Nothing is taken until it is there, as the step may have to wait. */
function takeThrough(stream: Stream, wanted: RegExp): string {
  const find = () => ((wanted.lastIndex = stream.position), wanted.exec(stream.text));
  stream.await("line", () => find() !== null);
  const [start, found] = [stream.position, find()];
  stream.position = found ? found.index + found[0].length : stream.text.length;
  return stream.text.slice(start, stream.position);
}

export function readLine(form: "string" | "codes") {
  return (machine: Machine, stream: Stream, line: Term) => {
    const text = takeThrough(stream, /\n/g);
    return machine.unify(line, text === "" ? END_OF_FILE : termOfText(text.replace(/\r?\n$/, ""), form));
  };
}

const LINE_HELP = "Reads a line, without its line break, or end_of_file.";

export const characterIo = [
  ...iso(
    ...reading("char", "text", anInCharacter, asCharacter),
    ...reading("code", "text", anInCode, asCode),
    ...reading("byte", "binary", aByteFrom(-1, "in_byte"), asCode),
    ...onStream(
      "output",
      "text",
      "put_char(+Character)",
      "Writes a character.",
      [aCharacter],
      (_, stream, character) => stream.write(character),
    ),
    ...onStream(
      "output",
      "text",
      "put_code(+Code)",
      "Writes the character that has this code.",
      [aCode],
      (_, stream, character) => stream.write(character),
    ),
    ...onStream(
      "output",
      "binary",
      "put_byte(+Byte)",
      "Writes a byte.",
      [aByteFrom(0, "byte")],
      (_, stream, byte) => stream.write(byte),
    ),
    ...onStream("output", "text", "nl", "Starts a new line.", [], (_, stream) => stream.write("\n")),
  ),
  ...onStream("output", "text", "tab(+Count)", "Writes Count spaces.", [anExpression], (_, stream, count) =>
    stream.write(" ".repeat(Math.max(0, Number(whole(count))))),
  ),
  ...onStream(
    "output",
    "text",
    "put(+Code)",
    "Writes the character that has this code.",
    [bound],
    (machine, stream, code) =>
      stream.write(code instanceof Atom ? aCharacter(code) : aCode(anExpression(code, machine))),
  ),
  ...onStream(
    "input",
    "text",
    "get0(?Code)",
    "Reads the code of the next character.",
    [anyTerm],
    (machine, stream, code) => machine.unify(code, asCode(take(stream))),
  ),
  ...onStream(
    "input",
    "text",
    "get(?Code)",
    "Reads the code of the next character that is not layout.",
    [anyTerm],
    (machine, stream, code) => machine.unify(code, asCode(takeThrough(stream, /\S/gu).trim())),
  ),
  ...onStream(
    "input",
    "text",
    "skip_line",
    "Reads up to and past the next line break.",
    [],
    (_, stream) => void takeThrough(stream, /\n/g),
  ),
  ...onStream("input", "text", "read_line(?Codes)", LINE_HELP, [anyTerm], readLine("codes")),
  builtin(
    "read_line_to_codes(+Stream, ?Codes)",
    LINE_HELP,
    [aStreamFor("input", "text"), anyTerm],
    readLine("codes"),
  ),
  builtin(
    "read_line_to_string(+Stream, ?String)",
    LINE_HELP,
    [aStreamFor("input", "text"), anyTerm],
    readLine("string"),
  ),
  builtin("ttyflush", "Succeeds: output is never held back.", [], () => true),
];
