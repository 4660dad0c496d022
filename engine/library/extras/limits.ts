// What the interpreter in limits.pl needs to know of the program.

import { blockersOf } from "../../core/machine/blocking.ts";
import { PASSED_IN } from "../../core/machine/calling.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { matchingRules } from "../../core/machine/single-sided.ts";
import { clausesOf } from "../../core/program/chain.ts";
import { argumentsFor } from "../../core/program/qualifiers.ts";
import { instantiateAll, newFrame } from "../../core/program/template.ts";
import { listOf } from "../../core/terms/list.ts";
import {
  argumentsOf,
  functorOf,
  struct,
  type Atom,
  type Callable,
  type Term,
} from "../../core/terms/term.ts";
import { aCallable, anAtom, anyTerm } from "../checks.ts";
import { builtin } from "../declare.ts";

function programClauses(machine: Machine, name: Atom, goal: Callable, call: Term, list: Term): boolean {
  const { database } = machine.world;
  const module = database.moduleNamed(name);
  const predicate = module.visible(functorOf(goal));
  if (!predicate || predicate.tabling || blockersOf(predicate.blocks ?? [], argumentsOf(goal)).length > 0)
    return false;
  const args = argumentsFor(predicate, { ...PASSED_IN, module }, argumentsOf(goal), database);
  const candidates = predicate.lastResort
    ? matchingRules(predicate, args, machine)
    : predicate.indexed(args, database.generation);
  const clauses = Array.from(clausesOf(candidates), ({ head, bodyTerm, variableNames, context }) => {
    const [body, ...parts] = instantiateAll([bodyTerm, ...head], newFrame(variableNames));
    return struct("clause", listOf(parts), (context ?? database.main).name, body);
  });
  return machine.unifyAll([call, list], [listOf(args), listOf(clauses)]);
}

export const limits = [
  builtin(
    "program_clauses(+Module, +Goal, -Arguments, -Clauses)",
    "Gives clause(Arguments, Module, Body) for each candidate. Fails unless the program defines Goal and it need not wait.",
    [anAtom, aCallable, anyTerm, anyTerm],
    programClauses,
  ).with({ isPrivate: true }),
];
