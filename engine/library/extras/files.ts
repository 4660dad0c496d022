// Streams over text, and what a program can ask about its files.

import { permissionError, existenceError, domainError } from "../../core/terms/errors.ts";
import { Atom, atom, deref, functorOf, argumentsOf, Str } from "../../core/terms/term.ts";
import { aCallable, anAtom, aNatural, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";
import { aStream, aStreamFor, streamId } from "../io/stream-checks.ts";
import { streamsOf, TEXT_STREAM } from "../io/stream.ts";
import { anyText } from "../text/text.ts";

const aTextInput = aStreamFor("input", "text");

/** They tune a terminal or a disk, and text here is neither encoded nor buffered. */
const IRRELEVANT_PROPERTIES = ["encoding/1", "buffer/1", "newline/1", "tty/1"];

export const files = [
  builtin(
    "open_string(+Text, -Stream)",
    "Stream reads Text.",
    [anyText, anyTerm],
    (machine, text, stream) => {
      const streams = streamsOf(machine.world);
      streams.use(text.length);
      return machine.unify(
        stream,
        streams.add({ ...TEXT_STREAM, eofAction: "eof_code", mode: "read" }, { text }).term,
      );
    },
  ),
  builtin(
    "open_null_stream(-Stream)",
    "What is written to Stream goes nowhere.",
    [anyTerm],
    (machine, stream) =>
      machine.unify(
        stream,
        streamsOf(machine.world).add({ ...TEXT_STREAM, mode: "write" }, { text: "" }).term,
      ),
  ),
  builtin("is_stream(?Term)", "Term is an open stream, or an alias of one.", [anyTerm], ({ world }, term) => {
    const { open, aliases } = streamsOf(world);
    return term instanceof Atom ? aliases.has(term.name) : open.has(streamId(term) ?? -1);
  }),
  builtin(
    "set_stream(+Stream, +Property)",
    "Gives Stream an alias(Name). It also accepts encoding, buffer, newline and tty, which change nothing.",
    [aStream, aCallable],
    ({ world }, stream, property) => {
      const kind = String(functorOf(property));
      if (IRRELEVANT_PROPERTIES.includes(kind)) return;
      if (kind !== "alias/1") throw domainError("stream_property", property);
      const alias = anAtom(deref(argumentsOf(property)[0]));
      if (alias.name.startsWith("user_")) throw permissionError("modify", "alias", alias);
      streamsOf(world).aliases.set(alias.name, stream);
    },
  ),
  builtin(
    "peek_string(+Stream, +Length, ?String)",
    "String is the next Length characters, which are still to be read.",
    [aTextInput, aNatural, anyTerm],
    (machine, stream, length, string) => {
      const ahead = () =>
        Array.from(stream.text.slice(stream.position, stream.position + 2 * Number(length)));
      stream.await("line", () => ahead().length >= length);
      return machine.unify(string, new Str(ahead().slice(0, Number(length)).join("")));
    },
  ),
  builtin(
    "line_position(+Stream, ?Column)",
    "What is written next starts in Column, counted from 0.",
    [aStreamFor("output", "text"), anyTerm],
    (machine, stream, column) => machine.unify(column, stream.column),
  ),
  builtin("delete_file(+File)", "Removes a file that this run has written.", [anyText], ({ world }, name) => {
    if (world.sources.find(name, false, world.loading.file))
      throw permissionError(
        "delete",
        "file",
        atom(name),
        "A program can delete only the files that it has made.",
      );
    if (!streamsOf(world).files.delete(name)) throw existenceError("file", atom(name));
  }),
  builtin(
    "source_exists(+Path)",
    "A file of clauses has this name.",
    [anyText],
    ({ world }, path) => world.sources.find(path, true, world.loading.file) !== null,
  ).with({ isPrivate: true }),
  builtin("library_exists(+Name)", "use_module/1 accepts it.", [anyText], ({ world }, name) =>
    world.system.isLibraryName(name),
  ).with({ isPrivate: true }),
];
