import { retainedBy, offer } from "../core/machine/alternative.ts";
import { call } from "../core/machine/calling.ts";
import { collect } from "../core/machine/collecting.ts";
import type { Machine } from "../core/machine/machine.ts";
import { writeTerm } from "../core/syntax/writer.ts";
import { typeError } from "../core/terms/errors.ts";
import { listOf, unchain } from "../core/terms/list.ts";
import { isQualified } from "../core/program/qualifiers.ts";
import { COLON, PAIR } from "../core/terms/symbols.ts";
import { deref, functor, match, Struct, type Callable, type Term, type Var } from "../core/terms/term.ts";
import { isGround, variablesOf } from "../core/terms/walk.ts";
import { aggregationOf, type Aggregation } from "./aggregation.ts";
import { aCallable, anyTerm, aPartialList, bound } from "./checks.ts";
import { compare, sorted } from "./comparison.ts";
import { builtin, iso } from "./declare.ts";
import { areVariants } from "./unification.ts";

const EXISTS = functor("^", 2);

/** Splits `A^B^Goal` into the quantified terms and the goal. */
function unquantified(term: Term): { quantified: Term[]; goal: Callable } {
  if (isQualified(term) && match(deref(term.second), EXISTS)) {
    const { quantified, goal } = unquantified(deref(term.second));
    return { quantified, goal: Struct.of(COLON, [term.first, goal]) };
  }
  const { items, tail } = unchain(term, EXISTS);
  if (tail instanceof Struct && tail.functor === EXISTS) throw typeError("callable", term);
  return { quantified: items, goal: aCallable(tail) };
}

const witnessOf = (solution: Term) => (solution as Struct).first;

/** Groups Witness-Value pairs whose witnesses are variants, in the standard order of the witnesses. */
function groupsOf(solutions: Term[], machine: Machine): Term[][] {
  const groups: Term[][] = [];
  // Variants with variables need not be neighbours in the order, so they are looked up by their shape.
  const byShape = new Map<string, Term[][]>();
  for (const solution of sorted(machine, solutions, { key: witnessOf, unique: false })) {
    const witness = witnessOf(solution);
    const last = groups.at(-1);
    if (last && compare(machine, witnessOf(last[0]), witness) === 0) {
      last.push(solution);
      continue;
    }
    const shape = isGround(witness)
      ? null
      : writeTerm(witness, { notation: machine.world.notation, nameOf: () => "_", room: 200 });
    const group =
      shape && byShape.get(shape)?.find(([first]) => areVariants(machine, witnessOf(first), witness));
    if (group) {
      group.push(solution);
    } else {
      groups.push([solution]);
      if (shape !== null) byShape.set(shape, [...(byShape.get(shape) ?? []), groups[groups.length - 1]]);
    }
  }
  return groups;
}

/** Has one solution for each binding of the goal's free variables. */
function collectGroups(
  machine: Machine,
  { template, reduce }: Aggregation,
  given: Term,
  result: Term,
): boolean {
  const { quantified, goal } = unquantified(given);
  const taken = new Set<Var>(variablesOf([template, ...quantified]));
  const free = variablesOf([goal]).filter((variable) => !taken.has(variable));
  const witness = free.length === 1 ? free[0] : listOf(free);
  const deliver = (group: Term[]) => {
    if (!group.every((solution) => machine.unify(witness, witnessOf(solution)))) return false;
    const value = reduce(group.map((solution) => (solution as Struct).second));
    return value !== null && machine.unify(result, value);
  };
  const finish = (solutions: Term[]) =>
    offer(machine, groupsOf(solutions, machine), deliver, retainedBy(solutions.length, solutions));
  return collect(machine, {
    template: Struct.of(PAIR, [witness, template]),
    shown: template,
    goal,
    argument: 1,
    finish,
  });
}

function collectAll(
  machine: Machine,
  { template, reduce }: Aggregation,
  goal: Callable,
  result: Term,
): boolean {
  const finish = (solutions: Term[]) => {
    const value = reduce(solutions);
    return value !== null && machine.unify(result, value);
  };
  return collect(machine, { template, goal, argument: 1, finish });
}

export const allSolutions = [
  ...iso(
    builtin(
      "findall(?Template, :Goal, ?List)",
      "List has a copy of Template for each solution of Goal.",
      [anyTerm, aCallable, aPartialList],
      (machine, template, goal, list) => collectAll(machine, { template, reduce: listOf }, goal, list),
    ),
    builtin(
      "bagof(?Template, :Goal, ?List)",
      "Like findall/3, but with one List for each binding of the free variables of Goal, and failure if there is none. X^Goal makes X not free.",
      [anyTerm, aCallable, aPartialList],
      (machine, template, goal, list) => collectGroups(machine, { template, reduce: listOf }, goal, list),
    ),
    builtin(
      "setof(?Template, :Goal, ?Set)",
      "Like bagof/3, but sorted and without duplicates.",
      [anyTerm, aCallable, aPartialList],
      (machine, template, goal, set) =>
        collectGroups(machine, { template, reduce: (values) => listOf(sorted(machine, values)) }, goal, set),
    ),
  ),
  builtin(
    "findall(?Template, :Goal, ?List, ?Tail)",
    "Like findall/3, but List ends in Tail.",
    [anyTerm, aCallable, anyTerm, anyTerm],
    (machine, template, goal, list, tail) =>
      collectAll(machine, { template, reduce: (values) => listOf(values, tail) }, goal, list),
  ),
  builtin(
    "^(?Variables, :Goal)",
    "Proves Goal. Inside bagof/3 and setof/3 it keeps Variables from being free.",
    [anyTerm, anyTerm],
    (machine, _variables, goal) => call(machine, goal, 1),
  ),
  builtin(
    "aggregate_all(+Summary, :Goal, ?Result)",
    "Sums up all solutions of Goal as count, sum(X), max(X), min(X), max(X, Witness), min(X, Witness), bag(X) or set(X).",
    [bound, aCallable, anyTerm],
    (machine, summary, goal, result) =>
      collectAll(machine, aggregationOf(summary, machine), unquantified(goal).goal, result),
  ),
  builtin(
    "aggregate(+Summary, :Goal, ?Result)",
    "Like aggregate_all/3, but for each binding of the free variables, as bagof/3 does.",
    [bound, aCallable, anyTerm],
    (machine, summary, goal, result) => collectGroups(machine, aggregationOf(summary, machine), goal, result),
  ),
];
