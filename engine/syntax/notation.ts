import { CONS } from "../terms/symbols.ts";
import { atom, type Atom, type Functor } from "../terms/term.ts";
import type { Operators } from "./operators.ts";

export type QuoteMeaning = "codes" | "chars" | "atom" | "string";

/** All that decides how text is read and written. A program's directives change it as they run. */
export interface Notation {
  readonly operators: Operators;
  doubleQuotes: QuoteMeaning;
  /** Reads more than ISO allows: operators as operands, `1e8`, line breaks between quotes. */
  readonly isLenient: boolean;
  /** What programs call the functor of a list cell. */
  readonly listName: string;
  /** Characters to replace outside quotes, while the flag `char_conversion` is on. */
  conversions?: ReadonlyMap<string, string>;
}

/** The engine has one functor for list cells, whatever a dialect calls it. */
export function functorIn({ listName }: Notation, name: Atom, arity: number): Functor {
  return arity === 2 && name.name === listName ? CONS : name.functor(arity);
}

export function nameIn({ listName }: Notation, functor: Functor): Atom {
  return functor === CONS ? atom(listName) : functor.atom;
}
