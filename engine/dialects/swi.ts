// The same machine and library, with the defaults of SWI-Prolog 9.

import { iso, tests } from "../library/declare.ts";
import { FAMILIES } from "../library/index.ts";
import ownLibrary from "../library/prolog/swi.pl?raw";
import { systemWith } from "../library/system.ts";
import { typeTest } from "../library/type-tests.ts";
import { ISO_OPERATORS, Operators, type OperatorDeclaration } from "../core/syntax/operators.ts";
import { NIL } from "../core/terms/symbols.ts";
import { Atom, isCallable } from "../core/terms/term.ts";
import type { Dialect } from "./dialect.ts";
import { prolog } from "./prolog.ts";

const OPERATORS: readonly OperatorDeclaration[] = [
  ...ISO_OPERATORS,
  [1200, "xfx", "=>"],
  [
    1150,
    "fx",
    "dynamic discontiguous initialization meta_predicate module_transparent multifile public volatile",
  ],
  [1150, "fx", "table thread_local thread_initialization"],
  [1050, "xfy", "*->"],
  [800, "xfx", ":="],
  [700, "xfx", "as =@= \\=@= >:< :<"],
  [600, "xfy", ":"],
  [400, "yfx", "xor rdiv"],
  [1, "fx", "$"],
];

const OWN_BUILTINS = tests(
  ...iso(
    typeTest("atom", "an atom. The empty list is none", (term) => term instanceof Atom && term !== NIL),
    typeTest("callable", "an atom or a compound term", (term) => isCallable(term) && term !== NIL),
  ),
);

export const swi: Dialect = {
  notation: () => ({
    operators: new Operators(OPERATORS),
    doubleQuotes: "string",
    isLenient: true,
    listName: "[|]",
    hasSingleSidedRules: true,
    hasEmptyArguments: true,
  }),
  system: systemWith([
    ...FAMILIES,
    { title: "Type tests", builtins: OWN_BUILTINS },
    { title: "Lists", library: ownLibrary },
  ]),
  flags: { prefersIntegers: true, numbersSortByValue: true, isLenient: true },
  verdicts: { yes: "true", no: "false" },
  detectPattern: prolog.detectPattern,
};
