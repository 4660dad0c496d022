// Judges a typed substitution by what it makes of the variables, so every way to write a most general one counts.

import type { Notation } from "../../core/syntax/notation.ts";
import { deref, Var } from "../../core/terms/term.ts";
import { findClash } from "../../inspection/views/clash.ts";
import { code, prose, type Prose } from "../../session/prose.ts";
import { RIGHT, wrong, type Question, type Verdict } from "./question.ts";
import { reading, AnswerReader } from "./answer-reader.ts";

/** `names` are the variables that matter, and `others` those that may be bound besides. */
export function compareSubstitutions(
  typed: string,
  due: string,
  names: readonly string[],
  notation: Notation,
  others: readonly string[] = [],
): Verdict {
  const [ours, theirs] = [due, typed].map((text) => {
    const reader = new AnswerReader(notation);
    reader.substitute(text, [...names, ...others]);
    const values = names.map((name) => deref(reader.variable(name)));
    return { reader, values, shape: (from: number, to: number) => reader.shapeOf(values.slice(from, to)) };
  });
  const alone = names.findIndex((_, i) => ours.shape(i, i + 1) !== theirs.shape(i, i + 1));
  if (alone >= 0) {
    const [name, value] = [code(names[alone]), theirs.reader.show(theirs.values[alone])];
    if (theirs.values[alone] instanceof Var) return wrong(prose`${name} gets a value too.`);
    if (ours.values[alone] instanceof Var)
      return wrong(prose`Nothing makes ${name} be ${value}. Bind no more than is needed.`);
    return wrong(prose`${name} does not become ${value}.`);
  }
  const linked = names.findIndex((_, i) => ours.shape(0, i + 1) !== theirs.shape(0, i + 1));
  return linked < 0
    ? RIGHT
    : wrong(
        prose`Look again at which variables ${code(names[linked])} has in common with the others: two that meet become one.`,
      );
}

export interface Equation {
  readonly sides: readonly string[];
  readonly names: readonly string[];
  readonly others?: readonly string[];
  /** Null if there is none. */
  readonly unifier: string | null;
  readonly isFirstOrder: boolean;
}

function clashAfter(typed: string, sides: readonly string[], notation: Notation): Prose | null {
  const reader = new AnswerReader(notation);
  const [left, right] = sides.map((side) => reader.read(side));
  reader.substitute(typed);
  const clash = findClash([left], [right], deref);
  if (!clash) return null;
  const [ours, theirs] = [clash.left, clash.right].map((term) => reader.show(term));
  return prose`With your substitution, ${ours} would have to equal ${theirs}.`;
}

export function judgeEquation(
  { sides, names, others, unifier, isFirstOrder }: Equation,
  notation: Notation,
): Pick<Question, "judge" | "rightReply"> {
  return {
    rightReply: unifier,
    judge: (reply) =>
      reading(() => {
        if (typeof reply !== "string" || /^\s*(no|false|fail)\.?\s*$/i.test(reply))
          return unifier === null
            ? RIGHT
            : wrong("Nothing in them clashes: values for the variables can make them equal.");
        const verdict = compareSubstitutions(reply, unifier ?? "", names, notation, others);
        if (unifier !== null && verdict.outcome === "right") return verdict;
        const clash = isFirstOrder ? clashAfter(reply, sides, notation) : null;
        return clash ? wrong(clash) : unifier === null ? wrong("This does not make the two equal.") : verdict;
      }),
  };
}
