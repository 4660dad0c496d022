import { listOf } from "../terms/list.ts";
import { CONS } from "../terms/symbols.ts";
import { atom, Str, Struct, type Functor, type Term } from "../terms/term.ts";
import type { QuoteMeaning } from "./notation.ts";
import type { Range } from "./source.ts";

/** A term with the stretch of text that it, and each of its arguments, was read from. */
export interface Parsed extends Range {
  readonly term: Term;
  readonly args?: readonly Parsed[];
}

export function parsedCompound(functor: Functor, args: Parsed[], from: number, to: number): Parsed {
  return {
    term: new Struct(
      functor,
      args.map((arg) => arg.term),
    ),
    args,
    from,
    to,
  };
}

export function parsedList(items: Parsed[], tail: Parsed, from: number, to: number): Parsed {
  return items.reduceRight(
    (rest, item, i) => parsedCompound(CONS, [item, rest], i === 0 ? from : item.from, to),
    tail,
  );
}

export function textTerm(text: string, meaning: QuoteMeaning): Term {
  if (meaning === "atom") return atom(text);
  if (meaning === "string") return new Str(text);
  return listOf(
    Array.from(text, (character) =>
      meaning === "chars" ? atom(character) : (character.codePointAt(0) as number),
    ),
  );
}
