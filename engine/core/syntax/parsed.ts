import { listOf } from "../terms/list.ts";
import { CONS } from "../terms/symbols.ts";
import { atom, Atom, Str, Struct, type Functor, type Term } from "../terms/term.ts";
import type { QuoteMeaning } from "./notation.ts";
import type { Range } from "./source.ts";

/** A term with the stretch of text that it, and each of its arguments, was read from. */
export interface Parsed extends Range {
  readonly term: Term;
  readonly args?: readonly Parsed[];
}

export function parsedCompound(functor: Functor, args: Parsed[], from: number, to: number): Parsed {
  return {
    term: Struct.of(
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

/** Computes a value from those of the arguments, from the left. It does not look inside what `isLeaf` accepts. */
export function foldParsed<T>(
  root: Parsed,
  combine: (parsed: Parsed, args: T[]) => T,
  isLeaf = (_: Parsed) => false,
): T {
  const values: T[] = [];
  const pending: [Parsed, number | null][] = [[root, null]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parsed, count] = next;
    if (count !== null) {
      values.push(combine(parsed, values.splice(values.length - count)));
      continue;
    }
    const args = isLeaf(parsed) ? [] : (parsed.args ?? []);
    pending.push([parsed, args.length]);
    for (const arg of args.toReversed()) pending.push([arg, null]);
  }
  return values[0];
}

export function renamed(root: Parsed, rename: (name: Atom, arity: number) => Atom): Parsed {
  return foldParsed<Parsed>(root, (parsed, args) => {
    const { term, from, to } = parsed;
    if (term instanceof Atom) return { term: rename(term, 0), from, to };
    if (!(term instanceof Struct) || args.length === 0) return parsed;
    return parsedCompound(rename(term.functor.atom, args.length).functor(args.length), args, from, to);
  });
}
