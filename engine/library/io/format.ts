import type { Machine } from "../../core/machine/machine.ts";
import type { QuoteMeaning } from "../../core/syntax/notation.ts";
import { domainError, memoryError, PrologError } from "../../core/terms/errors.ts";
import { listOf } from "../../core/terms/list.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { atom, struct, Struct, type Term } from "../../core/terms/term.ts";
import { evaluate } from "../arithmetic/evaluate.ts";
import { toFloat } from "../arithmetic/numbers.ts";
import { aList, aNatural, anInteger, anyTerm, bound } from "../checks.ts";
import { builtin } from "../declare.ts";
import { aCode, aConstantText, anyText, termOfText } from "../text/text.ts";
import { Columns } from "./columns.ts";
import { argumentsIn, PIECE, postponeFormat } from "./format-goals.ts";
import { exponential, fixed, general, scaled } from "./format-numbers.ts";
import { aStream, aStreamFor } from "./stream-checks.ts";
import { streamsOf, TEXT_STREAM, type Stream } from "./stream.ts";
import { CANONICAL, QUOTED, textOfTerm } from "./term-text.ts";
import { textWithOptions } from "./writing.ts";

const MAX_COUNT = 1_000_000;

function formatError(cause: string): PrologError {
  return new PrologError(struct("format", atom(cause)), `format/2 has a problem with its text: ${cause}.`);
}

function formatted(machine: Machine, control: string, given: Term, column: number): string {
  const { world } = machine;
  const args = argumentsIn(given).reverse();
  const next = () => {
    if (args.length === 0) throw formatError("not enough arguments");
    return args.pop() as Term;
  };
  const value = () => evaluate(next(), world);
  const out = new Columns(column);

  const textFor = (letter: string, count: number | undefined): string | void => {
    switch (letter) {
      case "@": // One that has an argument was replaced beforehand.
      case "w":
        return textOfTerm(next(), world);
      case "p":
      case "q":
        return textOfTerm(next(), world, QUOTED);
      case "k":
        return textOfTerm(next(), world, CANONICAL);
      case "a":
        return aConstantText(next());
      case "s":
        return anyText(next());
      case "c":
        return aCode(next()).repeat(count ?? 1);
      case "d":
      case "D":
        return scaled(anInteger(world.flags.isLenient ? value() : next()), count ?? 0, letter === "D");
      case "I":
        return String(anInteger(next())).replace(new RegExp(`\\B(?=(\\d{${count || 3}})+$)`, "g"), "_");
      case "W":
        return textWithOptions(machine, next(), next());
      case "f":
        return fixed(value(), count ?? 6);
      case "e":
        return exponential(toFloat(value()), count ?? 6);
      case "g":
        return general(toFloat(value()), count ?? 6);
      case "r":
      case "R": {
        if (count === undefined || count < 2 || count > 36)
          throw formatError(`~${letter} needs a radix from 2 to 36`);
        const digits = anInteger(next()).toString(count);
        return letter === "R" ? digits.toUpperCase() : digits;
      }
      case "n":
        return "\n".repeat(count ?? 1);
      case "N":
        return out.column > 0 ? "\n" : "";
      case "~":
        return "~";
      case "i":
        return void next();
      case "t":
        return out.fill(String.fromCodePoint(count ?? 32));
      case "|":
        return out.stopAt(count ?? out.column);
      case "+":
        return out.stopAfter(count ?? 8);
      default:
        throw formatError(`there is no directive ~${letter}`);
    }
  };

  for (const [piece, prefix, letter] of control.matchAll(PIECE)) {
    const count = !prefix
      ? undefined
      : prefix === "*"
        ? Number(aNatural(next()))
        : prefix[0] === "`"
          ? prefix.codePointAt(1)
          : Number(prefix);
    if (count !== undefined && count > MAX_COUNT)
      throw memoryError("A count or a column of format/2 can be a million at most.");
    out.add(piece[0] === "~" ? (textFor(letter, count) ?? "") : piece);
  }
  if (args.length > 0) throw formatError("too many arguments");
  return out.text;
}

function formatTo(machine: Machine, stream: Stream, control: string, args: Term): void {
  if (!postponeFormat(machine, stream.term, control, args))
    stream.write(formatted(machine, control, args, stream.column));
}

const SINKS = ["atom/1", "string/1", "codes/1", "chars/1", "codes/2", "chars/2"];

/** Such as `atom(A)`, or `codes(Codes, Tail)`. */
function isSink(term: Term): term is Struct {
  return term instanceof Struct && SINKS.includes(String(term.functor));
}

function aSink(term: Term): Struct {
  if (!isSink(bound(term))) throw domainError("output_sink", term);
  return term as Struct;
}

function pour(machine: Machine, { functor, args }: Struct, text: string): boolean {
  const whole = termOfText(text, functor.name as QuoteMeaning);
  return machine.unify(args[0], args.length === 1 ? whole : listOf(aList(whole), args[1]));
}

const aTextOutput = aStreamFor("output", "text");
const currentOutput = (machine: Machine) => aTextOutput(streamsOf(machine.world).output.term, machine);

export const format = [
  builtin("format(+Text)", "Like format/2, with no arguments.", [anyText], (machine, control) =>
    formatTo(machine, currentOutput(machine), control, NIL),
  ),
  builtin(
    "format(+Text, +Arguments)",
    "Writes Text with Arguments in place of ~w ~q ~p ~k ~a ~s ~c ~d ~D ~f ~e ~g ~r ~R ~I ~W ~i, and runs one for ~@. ~n starts a line; ~t ~| ~+ make columns.",
    [anyText, anyTerm],
    (machine, control, args) => formatTo(machine, currentOutput(machine), control, args),
  ),
  builtin(
    "format(+Where, +Text, +Arguments)",
    "Like format/2, to a stream or into atom(A), string(S), codes(Cs) or chars(Cs).",
    [bound, anyText, anyTerm],
    (machine, where, control, args) =>
      isSink(where)
        ? postponeFormat(machine, where, control, args) ||
          pour(machine, where, formatted(machine, control, args, 0))
        : formatTo(machine, aTextOutput(where, machine), control, args),
  ),
  ...[
    builtin(
      "start_capture(+Sink, -Stream)",
      "Makes a new stream in memory the current output.",
      [aSink, anyTerm],
      (machine, _sink, term) => {
        const streams = streamsOf(machine.world);
        streams.output = streams.add({ ...TEXT_STREAM, mode: "write" }, { text: "" });
        return machine.unify(term, streams.output.term);
      },
    ),
    builtin(
      "captured(+Stream, ?Sink)",
      "Closes such a stream, and gives its text.",
      [aStream, aSink],
      (machine, stream, sink) => {
        streamsOf(machine.world).close(stream);
        return pour(machine, sink, stream.text);
      },
    ),
  ].map((each) => each.with({ isPrivate: true })),
];
