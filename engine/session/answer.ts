import { pendingGoals } from "../core/machine/delays.ts";
import { letterName } from "../core/syntax/constants.ts";
import type { Notation } from "../core/syntax/notation.ts";
import { isReported, type NamedVariable } from "../core/syntax/parser.ts";
import type { WriteOptions } from "../core/syntax/writer.ts";
import { deref, Struct, Var, type Term } from "../core/terms/term.ts";

/** The bindings that an answer reports. They hold only until the machine goes on. */
export function bindingsOf(variables: readonly NamedVariable[]): { name: string; value: Term }[] {
  const unbound = new Set<Term>();
  return variables.filter(isReported).flatMap(({ name, variable }) => {
    const value = deref(variable);
    // The first name of an unbound variable is left out, and later names are reported as equal to it.
    if (!(value instanceof Var) || unbound.has(value)) return [{ name, value }];
    unbound.add(value);
    return [];
  });
}

export function pendingOf(variables: readonly NamedVariable[]): Term[] {
  return pendingGoals(variables.map(({ variable }) => variable));
}

/** How to write the terms of one answer, with the query's own names for variables and for cycles. */
export function answerWriting(variables: readonly NamedVariable[], notation: Notation): WriteOptions {
  const names = new Map<Term, string>();
  const isHidden = (each: NamedVariable) => Number(!isReported(each));
  for (const { name, variable } of variables.toSorted((a, b) => isHidden(a) - isHidden(b))) {
    if (!names.has(deref(variable))) names.set(deref(variable), name);
  }
  const taken = new Set(variables.map(({ name }) => name));
  let invented = 0;
  const nameOf = (variable: Var) => {
    while (!names.has(variable)) {
      const name = `_${letterName(invented++)}`;
      if (!taken.has(name)) names.set(variable, name);
    }
    return names.get(variable) as string;
  };
  return {
    notation,
    nameOf,
    nameOfCycle: (term: Struct) => names.get(term),
    quoted: true,
    numberVariables: true,
  };
}
