import { SyntaxFault } from "../syntax/faults.ts";
import type { Notation } from "../syntax/notation.ts";
import type { Parsed } from "../syntax/parsed.ts";
import { Reader, type Sentence } from "../syntax/reader.ts";
import type { Range } from "../syntax/source.ts";
import { PrologError } from "../terms/errors.ts";
import { functor, Struct } from "../terms/term.ts";
import { Clause } from "./clause.ts";
import type { Database } from "./database.ts";

/** What loading cannot deal with alone. */
export type Consulted =
  | { readonly kind: "directive"; readonly goal: Parsed; readonly sentence: Sentence }
  | { readonly kind: "syntax-fault"; readonly fault: SyntaxFault }
  | { readonly kind: "refused"; readonly error: PrologError; readonly range: Range };

const DIRECTIVES = [functor(":-", 1), functor("?-", 1)];

/** Adds the clauses of a text to the database. A directive is to be run before reading goes on, as it may change the notation. */
export function* consult(text: string, notation: Notation, database: Database): Generator<Consulted> {
  const reader = new Reader(text, notation);
  for (let sentence = reader.read(); sentence; sentence = reader.read()) {
    if (sentence instanceof SyntaxFault) {
      yield { kind: "syntax-fault", fault: sentence };
      continue;
    }
    const { term, args } = sentence.parsed;
    if (args && term instanceof Struct && DIRECTIVES.includes(term.functor)) {
      yield { kind: "directive", goal: args[0], sentence };
      continue;
    }
    try {
      database.add(new Clause(term, "program", sentence));
    } catch (error) {
      if (!(error instanceof PrologError)) throw error;
      yield { kind: "refused", error, range: sentence };
    }
  }
}
