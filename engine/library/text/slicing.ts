// Joining and cutting, the same for atoms and for strings.

import { offer, type RetainedSize } from "../../core/machine/alternative.ts";
import type { Builtin } from "../../core/machine/builtin.ts";
import { instantiationError } from "../../core/terms/errors.ts";
import { BYTES } from "../../core/terms/heap.ts";
import { Var, type Integer, type Term } from "../../core/terms/term.ts";
import { aNatural, optional } from "../checks.ts";
import { builtin, type Check } from "../declare.ts";
import { charactersOf, sliceOf, termOfText } from "./text.ts";

type Form = "atom" | "string";

export function lengthOf(name: string, aText: Check<string>): Builtin {
  return builtin(
    `${name}(+Text, ?Length)`,
    "Text has Length characters.",
    [aText, optional(aNatural)],
    (machine, text, length) => machine.unify(length, charactersOf(text).length),
  );
}

export function concatenation(name: string, aText: Check<string>, form: Form): Builtin {
  const part = optional(aText);
  return builtin(
    `${name}(?Front, ?Back, ?Whole)`,
    "Whole is Front followed by Back. Given only Whole, it finds every way to split it.",
    [part, part, part],
    (machine, front, back, whole) => {
      const give = (wanted: Var | string, text: string) =>
        wanted instanceof Var ? machine.unify(wanted, termOfText(text, form)) : wanted === text;
      if (typeof front === "string" && typeof back === "string") return give(whole, front + back);
      if (whole instanceof Var) throw instantiationError();
      if (typeof front === "string") return whole.startsWith(front) && give(back, whole.slice(front.length));
      if (typeof back === "string")
        return whole.endsWith(back) && give(front, whole.slice(0, whole.length - back.length));
      const characters = charactersOf(whole);
      return offer(
        machine,
        upTo(characters.length),
        (at) => give(front, sliceOf(characters, 0, at)) && give(back, sliceOf(characters, at)),
        loadWith(2, characters),
      );
    },
  );
}

function* upTo(last: number): Generator<number> {
  for (let i = 0; i <= last; i++) yield i;
}

/** The starts and lengths that agree with what is known. */
function* segments(
  total: number,
  before?: number,
  length?: number,
  after?: number,
): Generator<[number, number]> {
  const start = before ?? (length !== undefined && after !== undefined ? total - length - after : undefined);
  for (const from of start === undefined ? upTo(total) : [start]) {
    const size = length ?? (after === undefined ? undefined : total - from - after);
    for (const count of size === undefined ? upTo(total - from) : [size]) {
      if (from >= 0 && count >= 0 && from + count <= total) yield [from, count];
    }
  }
}

function loadWith(generators: number, characters: string | string[]): RetainedSize {
  const listed = typeof characters === "string" ? 0 : characters.length * BYTES.argument;
  return { bytes: generators * BYTES.solutions + listed };
}

export function subText(name: string, aText: Check<string>, form: Form): Builtin {
  const count = optional(aNatural);
  const help =
    "Part is the Length characters of Text that have Before characters before them and After after them.";
  return builtin(
    `${name}(+Text, ?Before, ?Length, ?After, ?Part)`,
    help,
    [aText, count, count, count, optional(aText)],
    (machine, text, before, length, after, part) => {
      const characters = charactersOf(text);
      const known = (value: Var | Integer) => (value instanceof Var ? undefined : Number(value));
      function* solutions() {
        const size = part instanceof Var ? known(length) : charactersOf(part).length;
        for (const [from, count] of segments(characters.length, known(before), size, known(after))) {
          if (part instanceof Var || sliceOf(characters, from, from + count) === part) yield [from, count];
        }
      }
      const accept = ([from, count]: number[]) => {
        const counts: Term[] = [from, count, characters.length - from - count];
        return (
          machine.unifyAll([before, length, after], counts) &&
          (!(part instanceof Var) ||
            machine.unify(part, termOfText(sliceOf(characters, from, from + count), form)))
        );
      };
      return offer(machine, solutions(), accept, loadWith(5, characters));
    },
  );
}
