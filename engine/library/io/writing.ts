import type { Machine } from "../../core/machine/machine.ts";
import { clauseVariableNames, withFullStop } from "../../core/syntax/clause-writer.ts";
import { MAX_PRIORITY } from "../../core/syntax/operators.ts";
import type { WriteOptions } from "../../core/syntax/writer.ts";
import { domainError } from "../../core/terms/errors.ts";
import { listOf, unchain } from "../../core/terms/list.ts";
import { CONS, EQUALS, NIL } from "../../core/terms/symbols.ts";
import { atom, Atom, deref, match, struct, Struct, Var, type Term } from "../../core/terms/term.ts";
import { anyTerm, bound } from "../checks.ts";
import { iso } from "../declare.ts";
import { continueInLibrary, hasPortray } from "./format-goals.ts";
import { BOOLEAN, onStream, optionName, optionsOf } from "./stream-checks.ts";
import type { Stream } from "./stream.ts";
import { CANONICAL, QUOTED, textOfTerm, variableNamer } from "./term-text.ts";

const MAX_DEPTH_LIMIT = 1000;
const ELLIPSIS = atom("...");

function writer(name: string, help: string, options: Partial<WriteOptions>, ending = "") {
  return onStream("output", "text", `${name}(?Term)`, help, [anyTerm], ({ world }, stream, term) =>
    stream.write(textOfTerm(term, world, options) + ending),
  );
}

const writeOptions = optionsOf("write_option", {
  quoted: BOOLEAN,
  ignore_ops: BOOLEAN,
  numbervars: BOOLEAN,
  variable_names: null,
  max_depth: null,
  priority: null,
  spacing: ["standard", "next_argument"],
  fullstop: BOOLEAN,
  nl: BOOLEAN,
  portray: BOOLEAN,
  portrayed: BOOLEAN,
  cycles: BOOLEAN,
  no_lists: BOOLEAN,
  // Operators are global, and attributes are not written.
  module: null,
  attributes: ["ignore"],
});

function namesIn(list: Term): Map<Term, string> {
  const malformed = () => domainError("write_option", struct("variable_names", list));
  const { items, tail } = unchain(list);
  if (bound(tail) !== NIL) throw malformed();
  const pairs = items.map((item): [Term, string] => {
    const [name, variable] = match(bound(item), EQUALS)?.map(deref) ?? [0];
    if (!(bound(name) instanceof Atom)) throw malformed();
    return [variable, (name as Atom).name];
  });
  // The first name that a variable is given is the one that counts.
  return new Map(pairs.reverse());
}

/** A copy with `...` for what lies deeper. Each element of a list is one deeper than the one before. */
function pruned(term: Term, depth: number): Term {
  const root = struct("root", term);
  const pending: [Struct, number, number][] = [[root, 0, depth]];
  for (let next = pending.pop(), count = 0; next; next = pending.pop()) {
    const [holder, place, left] = next;
    const part = deref(holder.arg(place));
    if (part instanceof Var || part === NIL) continue;
    if (left <= (match(part, CONS) ? 1 : 0) || ++count > MAX_DEPTH_LIMIT ** 2) {
      holder.setArg(place, ELLIPSIS);
    } else if (part instanceof Struct) {
      const copy = part.clone();
      holder.setArg(place, copy);
      copy.args.forEach((_, i) => pending.push([copy, i, left - 1]));
    }
  }
  return root.first;
}

function textWith({ world }: Machine, term: Term, options: [string, Term][]): string {
  const isSet = (name: string) => optionName(options, name) === "true";
  const valueOf = (name: string, otherwise: Term) =>
    options.findLast(([each]) => each === name)?.[1] ?? otherwise;
  const names = namesIn(valueOf("variable_names", NIL));
  const depth = bound(valueOf("max_depth", 0));
  if (typeof depth !== "number" || depth < 0) throw domainError("write_option", struct("max_depth", depth));
  const priority = bound(valueOf("priority", MAX_PRIORITY));
  if (typeof priority !== "number" || priority < 0 || priority > MAX_PRIORITY)
    throw domainError("write_option", struct("priority", priority));
  const text = textOfTerm(depth > 0 ? pruned(term, Math.min(depth, MAX_DEPTH_LIMIT)) : term, world, {
    quoted: isSet("quoted"),
    ignoreOperators: isSet("ignore_ops"),
    showsLists: isSet("no_lists"),
    numberVariables: isSet("numbervars"),
    priority,
    spacesArguments: optionName(options, "spacing") === "next_argument",
    nameOf: (variable) => names.get(variable) ?? variableNamer(world)(variable),
  });
  return (
    (isSet("fullstop") ? withFullStop(text) + (isSet("nl") ? "" : " ") : text) + (isSet("nl") ? "\n" : "")
  );
}

export function textWithOptions(machine: Machine, term: Term, options: Term): string {
  return textWith(machine, term, writeOptions(options, machine));
}

function writeWith(machine: Machine, stream: Stream, term: Term, options: [string, Term][]): void {
  const asksToPortray = ([name]: [string, Term]) =>
    name.startsWith("portray") && optionName(options, name) === "true";
  if (!options.some(asksToPortray) || !hasPortray(machine))
    return stream.write(textWith(machine, term, options));
  const others = options.filter((each) => !asksToPortray(each)).map(([name, value]) => struct(name, value));
  continueInLibrary(machine, [struct("write_portrayed", stream.term, term, listOf(others))]);
}

export const writing = [
  ...iso(
    ...writer("write", "Writes Term, without quotes.", {}),
    ...writer("writeq", "Writes Term so that it could be read back.", QUOTED),
    ...onStream(
      "output",
      "text",
      "write_canonical(?Term)",
      "Writes Term with quotes, and without operators.",
      [anyTerm],
      ({ world }, stream, term) =>
        stream.write(
          textOfTerm(term, world, {
            ...CANONICAL,
            ...(world.flags.isLenient && { nameOf: clauseVariableNames(term) }),
          }),
        ),
    ),
    ...onStream(
      "output",
      "text",
      "write_term(?Term, +Options)",
      "Writes Term as quoted, ignore_ops, numbervars, variable_names, max_depth, priority, portray, spacing, no_lists, fullstop and nl say.",
      [anyTerm, writeOptions],
      writeWith,
    ),
  ),
  ...writer("writeln", "Writes Term, and starts a new line.", {}, "\n"),
  // SWI-Prolog quotes here, and SICStus does not.
  ...onStream(
    "output",
    "text",
    "display(?Term)",
    "Writes Term without operators.",
    [anyTerm],
    ({ world }, stream, term) =>
      stream.write(textOfTerm(term, world, { ignoreOperators: true, quoted: world.flags.isLenient })),
  ),
];
