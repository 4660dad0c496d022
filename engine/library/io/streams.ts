// Opening, closing and choosing streams.

import { offerMatches } from "../../core/machine/alternative.ts";
import type { Machine } from "../../core/machine/machine.ts";
import type { World } from "../../core/machine/world.ts";
import { noSuchFile } from "../../core/program/sources.ts";
import {
  domainError,
  existenceError,
  permissionError,
  uninstantiationError,
} from "../../core/terms/errors.ts";
import {
  atom,
  Atom,
  deref,
  functor,
  functorOf,
  isCallable,
  match,
  Str,
  struct,
  Var,
  type Term,
} from "../../core/terms/term.ts";
import { anyTerm, bound, oneOf } from "../checks.ts";
import { builtin, iso } from "../declare.ts";
import {
  aStream,
  aStreamFor,
  BOOLEAN,
  onStream,
  optionName,
  optionsOf,
  streamId,
  type Direction,
} from "./stream-checks.ts";
import { streamsOf, TEXT_STREAM, type File, type Stream, type StreamOptions } from "./stream.ts";

const POSITION = functor("$stream_position", 1);
const PROPERTIES =
  "file_name/1 mode/1 input/0 output/0 alias/1 position/1 end_of_stream/1 eof_action/1 reposition/1 type/1".split(
    " ",
  );

const aMode = oneOf("io_mode", ["read", "write", "append"]);
const openOptions = optionsOf("stream_option", {
  type: ["text", "binary"],
  reposition: BOOLEAN,
  eof_action: ["error", "eof_code", "reset"],
  alias: null,
  encoding: null,
});
const closeOptions = optionsOf("close_option", { force: BOOLEAN });

function aFileName(term: Term): string {
  if (!(bound(term) instanceof Atom || term instanceof Str)) throw domainError("source_sink", term);
  return term instanceof Str ? term.text : (term as Atom).name;
}

function unbound(term: Term): Term {
  if (!(term instanceof Var)) throw uninstantiationError(term);
  return term;
}

/** What the run has written comes first. The others are copied, so that writing never changes them. */
function fileNamed(name: string, world: World, looksOutside: boolean): File | undefined {
  const streams = streamsOf(world);
  const outside =
    looksOutside && !streams.files.has(name) && world.sources.find(name, false, world.loading.file);
  if (outside) streams.files.set(name, { text: outside.text });
  return streams.files.get(name);
}

function open(
  { world }: Machine,
  fileName: string,
  mode: StreamOptions["mode"],
  options: [string, Term][],
): Stream {
  const streams = streamsOf(world);
  const aliases = options.filter(([name]) => name === "alias").map(([, alias]) => bound(alias));
  for (const alias of aliases) {
    if (!(alias instanceof Atom)) throw domainError("stream_option", struct("alias", alias));
    if (streams.aliases.has(alias.name)) throw permissionError("open", "source_sink", struct("alias", alias));
  }
  const canReposition = optionName(options, "reposition") === "true";
  if (canReposition && mode === "append")
    throw permissionError("open", "source_sink", struct("reposition", atom("true")));
  const existing = fileNamed(fileName, world, mode !== "write");
  if (mode === "read" && !existing) {
    throw existenceError("source_sink", atom(fileName), noSuchFile(fileName));
  }
  if (mode === "write") streams.use(-(existing?.text.length ?? 0));
  const file = (mode !== "write" && existing) || { text: "" };
  streams.files.set(fileName, file);
  const chosen = {
    type: optionName(options, "type") ?? TEXT_STREAM.type,
    eofAction: optionName(options, "eof_action") ?? TEXT_STREAM.eofAction,
  };
  const stream = streams.add({ ...chosen, mode, canReposition, fileName } as StreamOptions, file);
  for (const alias of aliases) streams.aliases.set((alias as Atom).name, stream);
  return stream;
}

function isAtEnd(stream: Stream): boolean {
  return stream.position >= stream.text.length;
}

function propertiesOf(stream: Stream, { world }: Machine): Term[] {
  const { mode, type, eofAction, canReposition, fileName } = stream.options;
  const streams = streamsOf(world);
  const named = (name: string, value: string) => struct(name, atom(value));
  const end = () =>
    stream === streams.userInput || !isAtEnd(stream) ? "not" : stream.isPastEnd ? "past" : "at";
  return [
    ...(fileName === undefined ? [] : [named("file_name", fileName)]),
    named("mode", mode),
    atom(mode === "read" ? "input" : "output"),
    ...[...streams.aliases].filter(([, each]) => each === stream).map(([alias]) => named("alias", alias)),
    ...(fileName === undefined ? [] : [struct("position", POSITION.of([stream.position]))]),
    ...(mode === "read" ? [named("end_of_stream", end())] : []),
    named("eof_action", eofAction),
    named("reposition", String(canReposition)),
    named("type", type),
  ];
}

function aStreamPattern(term: Term, { world }: Machine): Term {
  const named = world.flags.isLenient && term instanceof Atom && streamsOf(world).aliases.get(term.name);
  if (named) return named.term;
  if (!(term instanceof Var) && !streamsOf(world).open.has(streamId(term) ?? -1))
    throw domainError("stream", term);
  return term;
}

function aPropertyPattern(term: Term): Term {
  if (!(term instanceof Var || (isCallable(term) && PROPERTIES.includes(String(functorOf(term))))))
    throw domainError("stream_property", term);
  return term;
}

function choosing(direction: Direction) {
  return iso(
    builtin(
      `current_${direction}(?Stream)`,
      `Stream is the current ${direction}.`,
      [aStreamPattern],
      (machine, stream) => machine.unify(stream, streamsOf(machine.world)[direction].term),
    ),
    builtin(
      `set_${direction}(+Stream)`,
      `Makes Stream the current ${direction}.`,
      [aStreamFor(direction, "any")],
      ({ world }, stream) => void (streamsOf(world)[direction] = stream),
    ),
  );
}

/** DEC-10 Prolog's way, which older textbooks teach: a file is known by its name, and stays open until it is closed. */
function redirecting(direction: Direction, start: string, ask: string, finish: string) {
  const mode = direction === "input" ? "read" : "write";
  return [
    builtin(
      `${start}(+File)`,
      `Makes File the current ${direction}, and opens it if need be.`,
      [bound],
      (machine, file) => {
        const streams = streamsOf(machine.world);
        const isStream =
          !(file instanceof Atom || file instanceof Str) ||
          aFileName(file) === "user" ||
          streams.aliases.has(aFileName(file));
        const isOpen = ({ options }: Stream) => options.fileName === aFileName(file) && options.mode === mode;
        streams[direction] = isStream
          ? aStreamFor(direction, "any")(file, machine)
          : ([...streams.open.values()].find(isOpen) ?? open(machine, aFileName(file), mode, []));
      },
    ),
    builtin(`${ask}(?File)`, `File is the current ${direction}.`, [anyTerm], (machine, file) =>
      machine.unify(file, atom(streamsOf(machine.world)[direction].options.fileName ?? "user")),
    ),
    builtin(finish, `Closes the current ${direction}, and goes back to the user's.`, [], ({ world }) =>
      streamsOf(world).close(streamsOf(world)[direction]),
    ),
  ];
}

const OPEN_HELP = "Opens a file to read, write or append. Files are held in memory, and last for one run.";

export const streams = [
  ...choosing("input"),
  ...choosing("output"),
  ...iso(
    builtin(
      "open(+File, +Mode, -Stream)",
      OPEN_HELP,
      [aFileName, aMode, unbound],
      (machine, file, mode, stream) => machine.unify(stream, open(machine, file, mode, []).term),
    ),
    builtin(
      "open(+File, +Mode, -Stream, +Options)",
      OPEN_HELP,
      [aFileName, aMode, unbound, openOptions],
      (machine, file, mode, stream, options) =>
        machine.unify(stream, open(machine, file, mode, options).term),
    ),
    builtin("close(+Stream)", "Closes Stream.", [aStream], ({ world }, stream) =>
      streamsOf(world).close(stream),
    ),
    builtin(
      "close(+Stream, +Options)",
      "Closes Stream.",
      [bound, closeOptions],
      (machine, stream, _options) => streamsOf(machine.world).close(aStream(stream, machine)),
    ),
    ...onStream("output", "any", "flush_output", "Succeeds: output is never held back.", [], () => true),
    builtin("at_end_of_stream", "The current input has nothing more.", [], ({ world }) =>
      hasEnded(streamsOf(world).input),
    ),
    builtin(
      "at_end_of_stream(+Stream)",
      "Stream has nothing more.",
      [aStream],
      (_, stream) => stream.options.mode === "read" && hasEnded(stream),
    ),
    builtin(
      "stream_property(?Stream, ?Property)",
      "The open Stream has Property.",
      [aStreamPattern, aPropertyPattern],
      (machine, stream, property) => {
        const pattern = struct("-", stream, property);
        const pairs = [...streamsOf(machine.world).open.values()].flatMap((each) =>
          propertiesOf(each, machine).map((own) => struct("-", each.term, own)),
        );
        return offerMatches(machine, pattern, pairs);
      },
    ),
    builtin(
      "set_stream_position(+Stream, +Position)",
      "Moves Stream to a position that stream_property/2 gave.",
      [bound, bound],
      (machine, term, position) => {
        const stream = aStream(term, machine);
        const [offset] = match(position, POSITION)?.map(deref) ?? [];
        if (typeof offset !== "number" || offset < 0) throw domainError("stream_position", position);
        if (!stream.options.canReposition) throw permissionError("reposition", "stream", term);
        stream.position = Math.min(offset, stream.text.length);
        stream.isPastEnd = false;
      },
    ),
  ),
  ...redirecting("input", "see", "seeing", "seen"),
  ...redirecting("output", "tell", "telling", "told"),
  builtin(
    "exists_file(+File)",
    "File is among the program's files, or has been written in this run.",
    [aFileName],
    ({ world }, file) => fileNamed(file, world, true) !== undefined,
  ),
];

function hasEnded(stream: Stream): boolean {
  stream.await("line", () => !isAtEnd(stream));
  return isAtEnd(stream);
}
