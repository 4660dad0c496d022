// ISO Prolog as SICStus has it.

import { FAMILIES } from "../library/index.ts";
import ownLibrary from "../library/prolog/sicstus.pl?raw";
import { systemWith, type Family } from "../library/system.ts";
import type { Notation } from "../core/syntax/notation.ts";
import { ISO_OPERATORS, Operators, type OperatorDeclaration } from "../core/syntax/operators.ts";
import type { Dialect } from "./dialect.ts";

const OPERATORS: readonly OperatorDeclaration[] = [
  ...ISO_OPERATORS,
  [1150, "fx", "mode public dynamic volatile discontiguous initialization multifile meta_predicate block"],
  [1100, "xfy", "do"],
  [1050, "xfy", "*->"],
  [900, "fy", "spy nospy"],
  [550, "xfy", ":"],
  [500, "yfx", "\\"],
];

export const notation = (...more: OperatorDeclaration[]): Notation => ({
  operators: new Operators([...OPERATORS, ...more]),
  doubleQuotes: "codes",
  isLenient: false,
  listName: ".",
});

export const PROLOG_FAMILIES: readonly Family[] = [...FAMILIES, { title: "Lists", library: ownLibrary }];

export const prolog: Dialect = {
  notation,
  system: systemWith(PROLOG_FAMILIES),
  flags: { prefersIntegers: false, numbersSortByValue: false, isLenient: false, isSicstus: true },
  verdicts: { yes: "yes", no: "no" },
  detectPattern: /^\s*%|\[.*\]/m,
};
