import { CONS } from "../terms/symbols.ts";
import { atom, Struct, type Atom, type Functor, type Resolve, type Term } from "../terms/term.ts";
import type { SyntaxFault } from "./faults.ts";
import type { Reader, Sentence } from "./reader.ts";
import type { Operators } from "./operators.ts";
import type { Lexicon } from "./tokenizer.ts";

export type QuoteMeaning = "codes" | "chars" | "atom" | "string";

export type Piece = string | { readonly term: Term; readonly limit: number };

/** All that decides how text is read and written. A program's directives change it as they run. */
export interface Notation extends Lexicon {
  readonly operators: Operators;
  doubleQuotes: QuoteMeaning;
  /** What programs call the functor of a list cell. */
  readonly listName: string;
  /** What may stand before a query, besides Prolog's own prompts. */
  readonly prompt?: RegExp;
  /** What stands between a variable's name and the number of its copy. */
  readonly copyMark?: string;
  /** A clause can be `Head => Body`. */
  readonly hasSingleSidedRules?: boolean;
  /** `main()` is read, as `main`. */
  readonly hasEmptyArguments?: boolean;
  /** How negation is written, if not as `\\+`. */
  readonly negation?: string;
  /** The form in which a compound is shown. Only its top needs to be in that form. */
  readonly simplify?: (term: Struct, resolve: Resolve) => Term;
  /** For a grammar that is not Prolog's. It does what `Reader.read` promises. */
  readonly readSentence?: (reader: Reader, isQuery: boolean) => Sentence | SyntaxFault | null;
  /** For the same: the pieces in which a compound is written, where its priority may be `limit` at most. */
  readonly layout?: (term: Struct, limit: number, resolve: Resolve) => Piece[] | null;
  /** For the same, where operators are ignored. */
  readonly canonicalLayout?: (term: Struct) => Piece[];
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

/** Follows bindings as `resolve` does, to the form in which the term is shown. */
export function showing({ simplify }: Notation, resolve: Resolve): Resolve {
  if (!simplify) return resolve;
  return (given) => {
    const term = resolve(given);
    return term instanceof Struct ? simplify(term, resolve) : term;
  };
}
