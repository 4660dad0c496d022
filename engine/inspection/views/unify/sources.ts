// Where the two terms come from: a step of the run, or two texts.

import {
  FurtherUnifiers,
  someUnifiers,
  resolvingUnder,
  type Matching,
} from "../../../core/machine/unifiers.ts";
import type { Step } from "../../record/record.ts";
import { firstSubgoal } from "../../record/subgoals.ts";
import { letterName } from "../../../core/syntax/constants.ts";
import { SyntaxFault } from "../../../core/syntax/faults.ts";
import type { Notation } from "../../../core/syntax/notation.ts";
import type { Sentence } from "../../../core/syntax/reader.ts";
import { EQUALS } from "../../../core/terms/symbols.ts";
import { argumentsOf, deref, match, type Callable, type Term, type Var } from "../../../core/terms/term.ts";
import { instantiateAll, type Frame } from "../../../core/program/template.ts";
import { describeAlternative } from "../alternatives.ts";
import { placeOf, type Place } from "../places.ts";
import type { Printer } from "../printer.ts";
import { readWithCopies } from "./copies.ts";
import { unifyInPairs, type UnifyOptions, type UnifyView } from "./pairs.ts";
import type { WriteOptions } from "../../../core/syntax/writer.ts";
import { unifyInSegments } from "./segments.ts";

export interface StepUnification extends UnifyView {
  readonly place: Place;
  /** Null for a call of `=`. */
  readonly clause: string | null;
}

const PROBE = 50_000;

function sidesOf({ node, name, isLibrary }: Step): Term[] | null {
  return (name === "S1" || name === "S5") && !isLibrary ? match(firstSubgoal(node.goal), EQUALS) : null;
}

function unifiesAt(step: Step, printer: Printer): boolean {
  const isBuiltIn =
    (step.name === "S1" || step.name === "S4" || step.name === "S5") && step.alternative?.step === "S5";
  return (
    step.alternative?.clause !== undefined ||
    sidesOf(step) !== null ||
    (isBuiltIn && printer.sides(step.node) !== null)
  );
}

/** The unification that this step makes or prepares, or else the last before it. */
export function unificationAt(
  cursor: number,
  isCanonical: boolean,
  printer: Printer,
): StepUnification | null {
  const { steps, world } = printer.record;
  let number = Math.min(Math.max(cursor, 1), steps.length - 1);
  while (number > 0 && !unifiesAt(steps[number], printer)) number--;
  if (number === 0) return null;
  const { alternative, node } = steps[number];
  const clause = alternative?.clause;
  const common = {
    place: { ...placeOf(node, number), ...(clause && { range: clause.range }) },
    clause: clause ? describeAlternative(alternative, node).name : null,
  };

  let unnamed = 0;
  const names =
    clause?.variableNames.map((name) =>
      name ? printer.names.ofCopy(name, node.copies + 1) : `_${letterName(unnamed++)}`,
    ) ?? [];
  const { frame, writing: plain } = printer.source(names, node);
  const writing = { ...plain, suffixOf: printer.names.suffixOf };
  if (printer.sides(node, clause)) {
    const made = steps.slice(number, number + 3).find(({ name }) => name === "S3" || name === "S5");
    return made && !made.raised ? { ...common, ...oneOfSeveral(made, frame, writing, printer) } : null;
  }
  const [left, right] = clause
    ? [firstSubgoal(node.goal), clause.functor.of(instantiateAll(clause.head, frame))]
    : (sidesOf(steps[number]) as Term[]);
  return {
    ...common,
    ...unifyInPairs(left, right, writing, { isCanonical, occursCheck: world.flags.occursCheck !== false }),
  };
}

/** The unifier that the step has taken, as the record has it. */
function oneOfSeveral(step: Step, unbound: Frame, writing: WriteOptions, printer: Printer): UnifyView {
  const { node, alternative, next, stack } = step;
  const clause = alternative?.clause;
  const reached = next === "S1" && !step.raised ? step.reached : null;
  const frame = (clause && reached?.frame) || unbound;
  const nameOf = (variable: Var) =>
    writing.nameOf((unbound[frame.indexOf(variable)] as Var | undefined) ?? variable);
  const tries = node.outcomes.filter(
    (each) => each.number <= step.number && each.alternative?.clause === clause,
  );
  const hasNext = stack?.node === node && stack.alternatives instanceof FurtherUnifiers;
  return {
    ...unifyInSegments(
      printer.sides(node, clause, frame) as Term[],
      { ...writing, nameOf },
      reached && printer.resolver(reached),
    ),
    among: { noun: printer.unifierNoun, number: tries.length, hasNext },
  };
}

/** Unifier number `index`, from 0, of the two sides of a query that `matching` has made of two texts. Null if they are first-order. */
export function unifierOf(
  { parsed, variables }: Sentence,
  index: number,
  matching: Matching,
  notation: Notation,
  occursCheck: boolean,
): UnifyView | null {
  const sides = matching.sides(parsed.term as Callable, null, deref);
  if (!sides) return null;
  const { found, areAll } = someUnifiers(
    matching.ownUnifiers(argumentsOf(parsed.term as Callable), deref, occursCheck),
    index + 2,
    PROBE,
  );
  const chosen = found.at(Math.min(index, found.length - 1));
  const view = unifyInSegments(
    sides,
    typedWriting(new Map(variables.map(({ variable, name }) => [variable, name])), notation),
    chosen ? resolvingUnder(chosen, deref) : null,
  );
  const number = Math.max(1, Math.min(index + 1, found.length));
  return {
    ...view,
    outcome: chosen || areAll ? view.outcome : "unknown",
    among: { noun: matching.noun, number, hasNext: found.length > number },
  };
}

function typedWriting(names: Map<Var, string>, notation: Notation): WriteOptions {
  const given = names.size;
  const nameOf = (variable: Var) =>
    names.get(variable) ??
    (names.set(variable, `_${letterName(names.size - given)}`).get(variable) as string);
  return { notation, nameOf, quoted: true, spacious: true };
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
    const sentence = readWithCopies(text, notation);
    if (sentence instanceof SyntaxFault)
      return { fault: `In the ${terms.length === 0 ? "first" : "second"} term: ${sentence.message}` };
    for (const { name, variable } of sentence.variables) {
      variable.value = variables.get(name) ?? null;
      if (!variable.value) variables.set(name, variable);
    }
    terms.push(sentence.parsed.term);
  }
  const names = new Map(Array.from(variables, ([name, variable]) => [variable, name]));
  return unifyInPairs(terms[0], terms[1], typedWriting(names, notation), options);
}
