import { attributedVariables, pendingGoals, valuesOf } from "../core/machine/attributes.ts";
import { Goal, prepend } from "../core/machine/goal.ts";
import { Machine } from "../core/machine/machine.ts";
import type { World } from "../core/machine/world.ts";
import { callSite } from "../core/program/body.ts";
import { copyTerm } from "../core/terms/copy.ts";
import { listOf, unchain } from "../core/terms/list.ts";
import { variablesOf } from "../core/terms/walk.ts";
import { letterName } from "../core/syntax/constants.ts";
import type { Notation } from "../core/syntax/notation.ts";
import { isReported, type NamedVariable } from "../core/syntax/parser.ts";
import type { WriteOptions } from "../core/syntax/writer.ts";
import { deref, functor, Struct, Var, type Term } from "../core/terms/term.ts";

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

const RESIDUE = functor("residual_goals", 2);
const STEPS_FOR_RESIDUE = 100_000;

/** What the program's own `attribute_goals//1` make of the attributes. They are run aside, and leave no binding. */
function attributeGoals(attributed: Var[], world: World): Term[] {
  const goals = new Var();
  const origin = { text: "library", owner: null } as const;
  const end = new Goal({ kind: "answer", origin }, [], 0, null);
  const machine = new Machine(
    world,
    prepend([callSite(RESIDUE, [listOf(attributed), goals], origin, undefined)], [], 1, end),
  );
  const values = attributed.flatMap(valuesOf).map(({ value }) => value);
  const kept = new Map<Var, Term>(
    variablesOf([...attributed, ...values]).map((variable) => [variable, variable]),
  );
  machine.choicePoints.push(end, null);
  const found =
    machine.control.run(STEPS_FOR_RESIDUE) === "answer" ? unchain(copyTerm(goals, kept)).items : [];
  machine.trail.undoTo(0);
  return found;
}

export function pendingOf(variables: readonly NamedVariable[], world: World): Term[] {
  if (!world.hasDelays) return [];
  const terms = variables.map(({ variable }) => variable);
  const attributed = attributedVariables(terms).filter((variable) => valuesOf(variable).length > 0);
  return [...pendingGoals(terms), ...(attributed.length > 0 ? attributeGoals(attributed, world) : [])];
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
