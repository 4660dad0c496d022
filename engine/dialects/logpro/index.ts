// Logpro, the language of Bernard Sufrin's lectures on logic programming.

import { NOT } from "../../core/terms/symbols.ts";
import { struct } from "../../core/terms/term.ts";
import { systemWith } from "../../library/system.ts";
import type { Dialect } from "../dialect.ts";
import { whyAbsent } from "./absent.ts";
import { BUILTINS, DIRECTIVES, EXTRAS, variadic } from "./builtins.ts";
import { admit, dispatch } from "./clauses.ts";
import { standardOperators } from "./fixity.ts";
import { canonicalLayout, layoutWith } from "./layout.ts";
import { readSentence } from "./sentences.ts";

export const logpro: Dialect = {
  notation() {
    const operators = standardOperators();
    return {
      operators,
      doubleQuotes: "string",
      isLenient: true,
      hasPrimes: true,
      listName: ".",
      prompt: /^\s*--\s/,
      copyMark: ".",
      negation: "not",
      simplify: (term) => (term.functor === NOT ? struct("not", term.args[0]) : term),
      readSentence,
      layout: layoutWith(operators),
      canonicalLayout,
    };
  },
  system: systemWith([{ title: "Logpro", builtins: [...BUILTINS, ...EXTRAS, ...DIRECTIVES] }], {
    dispatch,
    variadic,
    whyAbsent,
    // A name alone is a proposition that nobody has asserted.
    unknown: ({ arity }) => (arity === 0 ? "warning" : "error"),
    countsReductions: true,
  }),
  flags: { prefersIntegers: true, numbersSortByValue: true, isLenient: false, occursCheck: true },
  verdicts: { yes: "yes", no: "no", countsInferences: true },
  detectPattern: /:-\s*\.|^\s*#(infix\d|prefix|notfix|use)\b/m,
  allowsSingletons: true,
  admit,
};
