// Reading terms, from streams and from text.

import type { Machine } from "../../core/machine/machine.ts";
import { SyntaxFault } from "../../core/syntax/faults.ts";
import type { Notation, QuoteMeaning } from "../../core/syntax/notation.ts";
import type { NamedVariable } from "../../core/syntax/parser.ts";
import { hasSentence, Reader, readOnly, type Sentence } from "../../core/syntax/reader.ts";
import { syntaxError } from "../../core/terms/errors.ts";
import { BYTES, charge } from "../../core/terms/heap.ts";
import { listOf } from "../../core/terms/list.ts";
import { EQUALS } from "../../core/terms/symbols.ts";
import { atom, Struct, Var, type Term } from "../../core/terms/term.ts";
import { variablesOf } from "../../core/terms/walk.ts";
import { anyTerm } from "../checks.ts";
import { builtin, iso } from "../declare.ts";
import { anyText, termOfText } from "../text/text.ts";
import { checkNotPastEnd, onStream, optionName, optionsOf } from "./stream-checks.ts";
import { END_OF_FILE, type Stream } from "./stream.ts";
import { QUOTED, textOfTerm } from "./term-text.ts";

type Options = [string, Term][];

const readOptions = optionsOf("read_option", {
  variables: null,
  variable_names: null,
  singletons: null,
  syntax_errors: ["error", "fail", "quiet"],
  double_quotes: ["codes", "chars", "atom", "string"],
  // Operators are global, so it changes nothing.
  module: null,
});

function notationFor({ world: { notation } }: Machine, options: Options): Notation {
  const doubleQuotes = optionName(options, "double_quotes") as QuoteMeaning | undefined;
  return doubleQuotes ? { ...notation, doubleQuotes } : notation;
}

function accepted<T extends Sentence | null>(read: T | SyntaxFault): T {
  if (read instanceof SyntaxFault)
    throw syntaxError(read.code, `The text that was read has a syntax error. ${read.message}`);
  if (read) charge((read.to - read.from) * BYTES.variable);
  return read;
}

function bindingList(variables: readonly NamedVariable[]): Term {
  return listOf(variables.map(({ name, variable }) => Struct.of(EQUALS, [atom(name), variable])));
}

function deliver(
  machine: Machine,
  found: Sentence | SyntaxFault | null,
  term: Term,
  given: Options,
): boolean {
  if (found instanceof SyntaxFault && (optionName(given, "syntax_errors") ?? "error") !== "error")
    return false;
  const sentence = accepted(found);
  const options = given.filter(([name]) => name.startsWith("variable") || name === "singletons");
  const [read, named] = [sentence?.parsed.term ?? END_OF_FILE, sentence?.variables ?? []];
  const valueOf = (name: string) =>
    name === "variables"
      ? listOf(variablesOf([read]))
      : bindingList(named.filter(({ occurrences }) => name === "variable_names" || occurrences.length === 1));
  return machine.unifyAll(
    [term, ...options.map(([, wanted]) => wanted)],
    [read, ...options.map(([name]) => valueOf(name))],
  );
}

function readFrom(machine: Machine, stream: Stream, term: Term, options: Options = []): boolean {
  const notation = notationFor(machine, options);
  checkNotPastEnd(stream);
  stream.await("term", () => hasSentence(stream.text, notation, stream.position));
  const reader = new Reader(stream.text, notation, stream.position);
  const read = reader.read();
  stream.position = read ? reader.position : stream.text.length;
  stream.isPastEnd = read === null;
  // What a person types ends in a line break that they do not mean as input.
  if (
    machine.world.inputQueue.isInteractive &&
    stream.options.fileName === undefined &&
    stream.text.slice(stream.position) === "\n"
  )
    stream.position++;
  return deliver(machine, read, term, options);
}

function readText(machine: Machine, text: string, term: Term, options: Options = []): boolean {
  return deliver(machine, readOnly(text, notationFor(machine, options)), term, options);
}

function termConversion(usage: string, form: QuoteMeaning) {
  return builtin(
    usage,
    "The text is Term as writeq/1 writes it. If the text is given, it is read.",
    [anyTerm, anyTerm],
    (machine, term, text) =>
      text instanceof Var
        ? machine.unify(text, termOfText(textOfTerm(term, machine.world, QUOTED), form))
        : readText(machine, anyText(text), term),
  );
}

export const reading = [
  ...iso(
    ...onStream(
      "input",
      "text",
      "read(?Term)",
      "Reads a term up to its full stop, or end_of_file.",
      [anyTerm],
      (machine, stream, term) => readFrom(machine, stream, term),
    ),
    ...onStream<[Term, Options]>(
      "input",
      "text",
      "read_term(?Term, +Options)",
      "Like read/1, and gives its variables, variable_names or singletons. It also takes syntax_errors and double_quotes.",
      [anyTerm, readOptions],
      readFrom,
    ),
  ),
  termConversion("term_to_atom(?Term, ?Atom)", "atom"),
  termConversion("term_string(?Term, ?String)", "string"),
  builtin<[string, Term, Options]>(
    "read_term_from_atom(+Text, ?Term, +Options)",
    "Like read_term/2, from Text.",
    [anyText, anyTerm, readOptions],
    readText,
  ),
  builtin(
    "atom_to_term(+Text, ?Term, ?Bindings)",
    "Reads Text. Bindings has Name = Variable for each of its variables.",
    [anyText, anyTerm, anyTerm],
    (machine, text, term, bindings) => readText(machine, text, term, [["variable_names", bindings]]),
  ),
];
