// The ways in which Prolog and SWI differ. Each can be borrowed alone, which shows whether it matters to a run.

import type { DialectFlags } from "../../../core/machine/world.ts";
import type { Notation } from "../../../core/syntax/notation.ts";
import type { Token } from "../../../core/syntax/tokenizer.ts";
import type { Dialect } from "../../../dialects/dialect.ts";
import type { Sibling } from "../../../session/dialect-offer.ts";
import { code, prose, type Prose } from "../../../session/prose.ts";

export interface Trait {
  borrow(here: Dialect, there: Dialect): Dialect;
  /** Whether a token shows the trait at work. `before` has the texts of the tokens of its clause so far. */
  shows?(token: Token, before: readonly string[]): boolean;
  /** A token that is seldom the cause, and so is taken only if no other shows the trait. */
  readonly rarely?: string;
  /** @param sample the text of such a token, or nothing */
  words(there: Sibling, sample: string): Prose;
}

const flag =
  (name: keyof DialectFlags): Trait["borrow"] =>
  (here, there) => ({ ...here, flags: { ...here.flags, [name]: there.flags[name] } });

const reading =
  (name: keyof Notation): Trait["borrow"] =>
  (here, there) => ({ ...here, notation: () => ({ ...here.notation(), [name]: there.notation()[name] }) });

const named =
  (...names: string[]) =>
  ({ text, kind }: Token) =>
    kind !== "string" && names.includes(text);

function differing(there: Sibling, subject: Prose, inProlog: Prose | string, inSwi: Prose | string): Prose {
  const [own, other] = there === "swi" ? [inProlog, inSwi] : [inSwi, inProlog];
  return prose`${subject} ${own} here, and ${other} there.`;
}

const EVALUATORS = ["is", "=:=", "=\\=", "<", ">", "=<", ">="];
const LONGEST_SAMPLE = 24;

export const TRAITS: readonly Trait[] = [
  {
    borrow: reading("doubleQuotes"),
    // The text of a format means the same in both.
    shows: ({ kind }, before) => kind === "string" && before.at(-2) !== "format",
    words(there, sample) {
      const subject = sample && sample.length <= LONGEST_SAMPLE ? [code(sample)] : ["Text in double quotes"];
      return differing(there, prose`${subject} is`, "a list of character codes", "a string");
    },
  },
  {
    borrow: flag("prefersIntegers"),
    shows: (token, before) =>
      named("/", "**", "^")(token) && before.some((text) => EVALUATORS.includes(text)),
    rarely: "^",
    words(there, sample) {
      if (sample === "^") return differing(there, prose`${code("2^(-1)")} is`, "an error", [code("0.5")]);
      const [what, sum, value] = sample === "**" ? ["A power", "2**3", 8] : ["A division", "6/2", 3];
      const subject = prose`${what} such as ${code(sum)} gives`;
      return differing(
        there,
        subject,
        prose`the float ${code(`${value}.0`)}`,
        prose`the integer ${code(`${value}`)}`,
      );
    },
  },
  {
    borrow: flag("numbersSortByValue"),
    shows: named("sort", "msort", "keysort", "setof", "compare", "@<", "@>", "@=<", "@>="),
    words: (there) => differing(there, ["Numbers are sorted"], "with all floats first", "by value"),
  },
  {
    borrow: flag("isLenient"),
    shows: named("clause", "round", "atom_length", "atom_concat", "atom_chars", "atom_codes", "sub_atom"),
    words(there, sample) {
      if (sample === "clause")
        return differing(
          there,
          prose`${code("clause/2")} sees`,
          "only dynamic predicates",
          "all of the program",
        );
      if (sample === "round")
        return differing(there, prose`${code("round(-2.5)")} is`, [code("-2")], [code("-3")]);
      return differing(there, ["Built-ins take"], "only the arguments that ISO allows", "more kinds");
    },
  },
  {
    borrow: (here, { system }) => ({ ...here, system }),
    shows: named("prefix", "atom", "callable"),
    words: (there, sample) =>
      sample === "prefix"
        ? differing(there, prose`${code("prefix/2")} takes`, "the list first", "the prefix first")
        : differing(there, prose`${code("[]")} is`, "an atom", "no atom"),
  },
  {
    borrow: reading("listName"),
    shows: named("=..", "functor"),
    words: (there) => differing(there, ["A list cell is named"], [code("'.'")], [code("'[|]'")]),
  },
  { borrow: reading("operators"), words: () => ["The two dialects have different operators."] },
  {
    borrow: reading("isLenient"),
    shows: named("write_canonical", "ignore_ops"),
    words: (there, sample) =>
      sample
        ? differing(there, ["The canonical form of a list has"], "its cells", "brackets")
        : differing(there, ["The syntax is"], "strictly ISO's", "more lenient"),
  },
];
