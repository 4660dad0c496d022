// Where the two terms come from: a step of the run, or two texts.

import { ClauseAlternative } from "../../machine/reduction.ts";
import type { Step } from "../../record/record.ts";
import { firstSubgoal } from "../../record/subgoals.ts";
import { letterName } from "../../syntax/constants.ts";
import { SyntaxFault } from "../../syntax/faults.ts";
import type { Notation } from "../../syntax/notation.ts";
import { readOnly } from "../../syntax/reader.ts";
import { EQUALS } from "../../terms/symbols.ts";
import { match, type Term, type Var } from "../../terms/term.ts";
import { instantiateAll } from "../../program/template.ts";
import { describeAlternative } from "../alternatives.ts";
import { placeOf, type Place } from "../places.ts";
import type { Printer } from "../printer.ts";
import { unifyInPairs, type UnifyOptions, type UnifyView } from "./pairs.ts";

export interface StepUnification extends UnifyView {
  readonly place: Place;
  /** Null for a call of `=`. */
  readonly clause: string | null;
}

function sidesOf({ node, name, isLibrary }: Step): Term[] | null {
  return (name === "S1" || name === "S5") && !isLibrary ? match(firstSubgoal(node.goal), EQUALS) : null;
}

/** The unification that this step makes or prepares, or else the last before it. */
export function unificationAt(
  cursor: number,
  isCanonical: boolean,
  printer: Printer,
): StepUnification | null {
  const { steps, world } = printer.record;
  let number = Math.min(Math.max(cursor, 1), steps.length - 1);
  while (number > 0 && !(steps[number].alternative instanceof ClauseAlternative || sidesOf(steps[number])))
    number--;
  if (number === 0) return null;
  const { alternative, node } = steps[number];
  const options = { isCanonical, occursCheck: world.flags.occursCheck !== false };
  const place = placeOf(node, number);
  if (!(alternative instanceof ClauseAlternative)) {
    const [left, right] = sidesOf(steps[number]) as Term[];
    return { ...unifyInPairs(left, right, printer.writing(node), options), place, clause: null };
  }
  const { clause } = alternative;
  const renamed = clause.variableNames.map((name) => name && printer.names.ofCopy(name, node.copies + 1));
  const { frame, writing } = printer.source(renamed, node);
  const head = clause.functor.of(instantiateAll(clause.head, frame));
  return {
    ...unifyInPairs(firstSubgoal(node.goal), head, writing, options),
    place: { ...place, range: clause.range },
    clause: describeAlternative(alternative, node).name,
  };
}

/** A variable with the same name in both texts is one variable. */
export function unificationOf(
  texts: readonly string[],
  notation: Notation,
  options: UnifyOptions,
): UnifyView | { fault: string } {
  const variables = new Map<string, Var>();
  const terms: Term[] = [];
  for (const text of texts) {
    const sentence = readOnly(text, notation);
    if (sentence instanceof SyntaxFault)
      return { fault: `In the ${terms.length === 0 ? "first" : "second"} term: ${sentence.message}` };
    for (const { name, variable } of sentence.variables) {
      variable.value = variables.get(name) ?? null;
      if (!variable.value) variables.set(name, variable);
    }
    terms.push(sentence.parsed.term);
  }
  const names = new Map(Array.from(variables, ([name, variable]) => [variable, name]));
  const nameOf = (variable: Var) =>
    names.get(variable) ??
    (names.set(variable, `_${letterName(names.size - variables.size)}`).get(variable) as string);
  return unifyInPairs(terms[0], terms[1], { notation, nameOf, quoted: true, spacious: true }, options);
}
