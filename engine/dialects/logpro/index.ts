// Logpro, the language of Bernard Sufrin's lectures on logic programming.

import { systemWith } from "../../library/system.ts";
import { Operators } from "../../core/syntax/operators.ts";
import { renamed } from "../../core/syntax/parsed.ts";
import { priorityOfLevel } from "../../core/syntax/primed-tokens.ts";
import { SourceError } from "../../core/terms/errors.ts";
import { NOT } from "../../core/terms/symbols.ts";
import { atom, Atom, struct } from "../../core/terms/term.ts";
import type { Dialect } from "../dialect.ts";
import { BUILTINS } from "./builtins.ts";

/** Names that mean something to Prolog and nothing here get twins that look the same. */
const TWINS = new Map(
  String.raw`; | -> *-> \+ --> => do end_of_file`.split(" ").map((name) => [atom(name), new Atom(name)]),
);

export const logpro: Dialect = {
  notation: () => ({
    operators: new Operators([
      [1200, "xfx", ":-"],
      [1000, "xfy", ","],
      [900, "fy", "not"],
      [priorityOfLevel(3), "xfy", "< <= > >="],
      [priorityOfLevel(6), "xfy", ":"],
    ]),
    doubleQuotes: "string",
    isLenient: true,
    hasPrimes: true,
    listName: ".",
    prompt: /^\s*--\s/,
    copyMark: ".",
    negation: "not",
    simplify: (term) => (term.functor === NOT ? struct("not", term.args[0]) : term),
  }),
  system: systemWith([{ title: "Logpro", builtins: BUILTINS }]),
  flags: {
    prefersIntegers: true,
    numbersSortByValue: true,
    isLenient: false,
    occursCheck: true,
    unknown: "warning",
  },
  verdicts: { yes: "yes", no: "no", countsInferences: true },
  detectPattern: /:-\s*\.|^\s*#(in|pre)fix\d/m,
  allowsSingletons: true,
  translate(sentence, role, text) {
    if (role === "clause" && text[sentence.to - 1] === "?") {
      const advice = "It ends in ?, so it is a query. Type it in the query box.";
      throw new SourceError(struct("syntax_error", atom("query_in_program")), advice, sentence, false);
    }
    return { ...sentence, parsed: renamed(sentence.parsed, (name) => TWINS.get(name) ?? name) };
  },
};
