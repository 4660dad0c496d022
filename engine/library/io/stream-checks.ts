import type { Builtin } from "../../core/machine/builtin.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { domainError, existenceError, permissionError } from "../../core/terms/errors.ts";
import { EQUALS, TRUE } from "../../core/terms/symbols.ts";
import { Atom, deref, functor, match, Struct, Var, type Term } from "../../core/terms/term.ts";
import { aList, bound } from "../checks.ts";
import { builtin, type Check, type Checks } from "../declare.ts";
import { streamsOf, type Stream, type StreamOptions } from "./stream.ts";

const STREAM = functor("$stream", 1);

/** The number in a stream's term. */
export function streamId(term: Term): number | undefined {
  const [id] = match(term, STREAM)?.map(deref) ?? [];
  return typeof id === "number" ? id : undefined;
}

export function aStream(term: Term, { world }: Machine): Stream {
  const id = streamId(bound(term));
  if (id === undefined && !(term instanceof Atom)) throw domainError("stream_or_alias", term);
  const stream =
    term instanceof Atom ? streamsOf(world).aliases.get(term.name) : streamsOf(world).open.get(id as number);
  if (!stream) throw existenceError("stream", term);
  return stream;
}

export type Direction = "input" | "output";
type StreamType = StreamOptions["type"] | "any";

export function aStreamFor(direction: Direction, type: StreamType): Check<Stream> {
  return (given, machine) => {
    // DEC-10 Prolog's name for the terminal, in either direction.
    const term =
      given instanceof Atom && given.name === "user" ? functor(`user_${direction}`, 0).atom : given;
    const stream = aStream(term, machine);
    const { mode, type: ownType } = stream.options;
    if ((mode === "read") !== (direction === "input")) throw permissionError(direction, "stream", term);
    if (type !== "any" && type !== ownType) throw permissionError(direction, `${ownType}_stream`, term);
    return stream;
  };
}

/** Declares a built-in twice: for the current stream, and with the stream as a first argument. */
export function onStream<Values extends unknown[]>(
  direction: Direction,
  type: StreamType,
  usage: string,
  help: string,
  checks: [...Checks<Values>],
  behaviour: (machine: Machine, stream: Stream, ...values: Values) => boolean | void,
): Builtin[] {
  const check = aStreamFor(direction, type);
  const current = (machine: Machine) => check(streamsOf(machine.world)[direction].term, machine);
  const withStream = usage.includes("(") ? usage.replace("(", "(+Stream, ") : `${usage}(+Stream)`;
  // The stream is checked last: a mistake in the other arguments does not depend on the state of the run.
  const known: Check<Term> = (term) => bound(term);
  return [
    builtin<Values>(usage, help, checks, (machine, ...values) =>
      behaviour(machine, current(machine), ...values),
    ),
    builtin<[Term, ...Values]>(
      withStream,
      help,
      [known, ...checks] as Checks<[Term, ...Values]>,
      (machine, stream, ...values) => behaviour(machine, check(stream, machine), ...values),
    ),
  ];
}

/** For each option's name, the atoms that it may have, or null if any term will do. */
export type OptionTable = Record<string, readonly string[] | null>;

export const BOOLEAN = ["true", "false"];

/** SWI-Prolog also takes `Name = Value`, and a name alone for `Name(true)`. */
function spelledOut(option: Term): Term {
  const [name, value = TRUE] = match(option, EQUALS)?.map(deref) ?? [option];
  return name instanceof Atom ? name.functor(1).of([value]) : option;
}

/** The options as pairs of a name and a value, in their order. */
export function optionsOf(domain: string, table: OptionTable): Check<[name: string, value: Term][]> {
  return (term, { world }) =>
    aList(term)
      .map(bound)
      .map((option) => (world.flags.isLenient ? spelledOut(option) : option))
      .map((option) => {
        if (!(
          option instanceof Struct &&
          option.args.length === 1 &&
          Object.hasOwn(table, option.functor.name)
        ))
          throw domainError(domain, option);
        const [value, allowed] = [deref(option.args[0]), table[option.functor.name]];
        if (allowed && !(value instanceof Var) && !(value instanceof Atom && allowed.includes(value.name)))
          throw domainError(domain, option);
        return [option.functor.name, allowed ? bound(value) : value];
      });
}

/** The atom of the last option with this name. */
export function optionName(options: [string, Term][], name: string): string | undefined {
  return (options.findLast(([each]) => each === name)?.[1] as Atom | undefined)?.name;
}

/** To be called before reading. At the end of the stream, reading gives the end once, and then what eof_action says. */
export function checkNotPastEnd(stream: Stream): void {
  if (stream.isPastEnd && stream.options.eofAction === "error")
    throw permissionError("input", "past_end_of_stream", stream.term);
}
