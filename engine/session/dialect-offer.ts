// The offer of another dialect, which the editor makes for a program and the hints make for a run.

import { locator, type Diagnostic } from "../core/syntax/source.ts";
import { tokenAt } from "../core/syntax/tokenizer.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { PROLOGS, type DialectName } from "../dialects/registry.ts";
import { code, prose, type Prose } from "./prose.ts";
import type { Setup } from "./session.ts";

export interface DialectOffer {
  readonly dialect: DialectName;
  /** What would be different there, and why. */
  readonly words: Prose;
  /** The likeliest place of the cause. */
  readonly text: "program" | "query";
  readonly at: number;
  /** What is wrong here. It is only a `difference` if the run has neither failed nor raised an error. */
  readonly symptom: "reading" | "run" | "difference";
}

/** Prolog and SWI read nearly the same programs, so only trying tells which of them one was written for. */
export type Sibling = "prolog" | "swi";

export const IN_DIALECT: Record<Sibling, string> = {
  prolog: "In the ISO and SICStus dialect",
  swi: "In the SWI-Prolog dialect",
};

export function siblingOf(dialect: Dialect): Sibling | null {
  return dialect === PROLOGS.prolog ? "swi" : dialect === PROLOGS.swi ? "prolog" : null;
}

export const isError = ({ severity }: Diagnostic) => severity === "error";

/** The lines of the quoted text that SWI reads at a fault, if it has more than one. */
function quotedLinesAt(program: string, { from }: Diagnostic): string[] | null {
  if (!`'"\``.includes(program.charAt(from))) return null;
  const lines = program.slice(from, tokenAt(program, from, { isLenient: true }).to).split(/\r\n?|\n/);
  return lines.length > 1 ? lines : null;
}

/** SWI closes a forgotten quote with the next one. It has then swallowed the end of a goal, or the start of a rule. */
function isQuoteLeftOpen(program: string, fault: Diagnostic): boolean {
  const lines = quotedLinesAt(program, fault);
  if (!lines) return false;
  const [first, ...others] = lines;
  const closesGoal = first.split(")").length > first.split("(").length && /[.,;]\s*$/.test(first);
  return closesGoal || (/\.\s*$/.test(first) && others.some((line) => /^[a-z]\w*(\(|\s*:-)/.test(line)));
}

/**
 * The faults on lines that have none there. Null if the other dialect finds fault with a line that is right here, or
 * reads the program in a way that cannot have been meant.
 */
export function curedFaults(
  program: string,
  here: readonly Diagnostic[],
  there: readonly Diagnostic[],
): Diagnostic[] | null {
  const locate = locator(program);
  const lineOf = ({ from }: Diagnostic) => locate(from).line;
  const [linesHere, linesThere] = [new Set(here.map(lineOf)), new Set(there.map(lineOf))];
  if ([...linesThere].some((line) => !linesHere.has(line))) return null;
  const cured = here.filter((fault) => !linesThere.has(lineOf(fault)));
  return cured.some((fault) => isQuoteLeftOpen(program, fault)) ? null : cured;
}

/** A name in the text that is an operator only in the sibling. */
function foreignOperator(text: string, dialect: Dialect, sibling: Sibling): string | undefined {
  const [here, there] = [dialect, PROLOGS[sibling]].map((each) => each.notation().operators);
  return text.match(/\w+|[-+*/\\^<>=~:.?@#&$]+/g)?.find((name) => there.has(name) && !here.has(name));
}

/** @param here the errors of reading the program, and `there` those of reading it in the sibling */
export function readingOffer(
  { program, dialect }: Setup,
  sibling: Sibling,
  here: readonly Diagnostic[],
  there: readonly Diagnostic[],
): DialectOffer | null {
  // A slip in punctuation has a fix of its own.
  const cured = curedFaults(program, here, there)?.find(({ slip }) => !slip);
  if (!cured) return null;
  const { line } = locator(program)(cured.from);
  const operator = foreignOperator(program.split("\n")[line - 1] ?? "", dialect, sibling);
  const why = operator
    ? prose`, because ${code(operator)} is an operator there`
    : sibling !== "swi"
      ? ""
      : quotedLinesAt(program, cured)
        ? ", because quoted text may run over several lines there"
        : ", because it accepts more than the ISO standard does";
  const words = prose`${IN_DIALECT[sibling]} line ${line} is no error${why}.`;
  return { dialect: sibling, words, text: "program", at: cured.from, symptom: "reading" };
}
