// From the arguments of a constraint, as a program writes them, to its propagators.

import { domainError } from "../../core/terms/errors.ts";
import { NIL } from "../../core/terms/symbols.ts";
import { argumentsOf, deref, functorOf, struct, Struct } from "../../core/terms/term.ts";
import type { Term } from "../../core/terms/term.ts";
import { aCallable, aList, anInteger, aPair } from "../checks.ts";
import { imposeDistinct } from "./distinct.ts";
import { Domain } from "./domain.ts";
import { aDomain } from "./domain-terms.ts";
import { Expressions } from "./expressions.ts";
import { COMPARISONS, imposeFormula } from "./formulas.ts";
import { count, cumulative, inverse, lexical, oneCycle, table, type Task } from "./globals.ts";
import { added, constantSum, difference, imposeLinear, scaled, sumOf, type Sum } from "./linear.ts";
import { Solver } from "./solver.ts";
import type { Variable } from "./store.ts";

export const variablesIn = (list: Term, solver: Solver) => aList(list).map((item) => solver.variableOf(item));
export const restrictAll = (list: Term, domain: Domain, solver: Solver) =>
  variablesIn(list, solver).every((variable) => solver.restrict(variable, domain));
export const optionIn = (options: Term, name: string) =>
  aList(options)
    .map(aCallable)
    .find((option) => option instanceof Struct && option.functor.name === name) as Struct | undefined;

export function comparisonNamed(name: Term, kind: string) {
  const comparison = COMPARISONS.get(functorOf(aCallable(name)).atom.functor(2));
  if (!comparison || name instanceof Struct) throw domainError(kind, name);
  return comparison;
}

export function compareSum(sum: Sum, name: Term, other: Term, solver: Solver): boolean {
  const expressions = new Expressions(solver);
  const compared = comparisonNamed(name, "scalar_product_relation")(sum, expressions.sumOf(other));
  return !expressions.hasFailed && imposeLinear(...compared, solver);
}

export function scalarProduct(solver: Solver, factors: Term, list: Term, name: Term, other: Term): boolean {
  const [numbers, variables] = [aList(factors).map(anInteger), variablesIn(list, solver)];
  const sum = variables.map((each, i) => scaled(sumOf(each), numbers[i] ?? 0)).reduce(added, constantSum(0));
  return numbers.length === variables.length && compareSum(sum, name, other, solver);
}

export function tables(solver: Solver, tuples: Term, rows: Term): boolean {
  const singles = new Map<Term, Domain>();
  const entryOf = (entry: Term) =>
    singles.get(entry) ?? (singles.set(entry, aDomain(entry)).get(entry) as Domain);
  const entries = aList(rows).map((row) => aList(row).map(entryOf));
  return aList(tuples).every((tuple) => solver.add(table(variablesIn(tuple, solver), entries)));
}

export function cardinalities(solver: Solver, list: Term, pairs: Term, options: Term = NIL): boolean {
  const variables = variablesIn(list, solver);
  const keys = aList(pairs).map((pair) => anInteger(deref(aPair(pair).first)));
  const totals = aList(pairs).map((pair) => solver.variableOf(aPair(pair).second));
  if (new Set(keys).size < keys.length) throw domainError("gcc_unique_key_pairs", pairs);
  const [cost, matrix] = optionIn(options, "cost")?.args.map(deref) ?? [];
  const costs = (matrix === undefined ? [] : aList(matrix)).map((row, i) => {
    const own = solver.variable();
    const rows = aList(row).map((each, j) =>
      [keys[j], anInteger(each)].map((value) => Domain.range(value, value)),
    );
    solver.add(table([variables[i], own], rows));
    return sumOf(own);
  });
  return (
    restrictAll(list, Domain.of(keys), solver) &&
    keys.every((key, i) => solver.add(count(key, variables, totals[i]))) &&
    imposeLinear(totals.map(sumOf).reduce(added, constantSum(-variables.length)), "=", solver) &&
    (cost === undefined ||
      imposeLinear(
        difference(costs.reduce(added, constantSum(0)), sumOf(solver.variableOf(cost))),
        "=",
        solver,
      ))
  );
}

function permutation(list: Term, solver: Solver): Variable[] | null {
  const variables = variablesIn(list, solver);
  const isPossible =
    restrictAll(list, Domain.range(1, variables.length), solver) && imposeDistinct(variables, solver);
  return isPossible ? variables : null;
}

export function assignment(solver: Solver, xs: Term, ys: Term): boolean {
  const [own, others] = [permutation(xs, solver), permutation(ys, solver)];
  return own !== null && others?.length === own.length && solver.add(inverse(own, others));
}

export function circuit(solver: Solver, list: Term): boolean {
  const successors = permutation(list, solver);
  return successors !== null && solver.add(oneCycle(successors));
}

export function schedule(solver: Solver, parts: readonly Term[][], limit: Term): boolean {
  const tasks = parts.map((args): Task => {
    const [start, duration, end, use] = args.map((arg) => solver.variableOf(arg));
    return { start, duration, end, use };
  });
  const shortest = solver.machine.world.flags.isSicstus ? 0 : 1;
  return (
    tasks.every(
      ({ start, duration, end, use }) =>
        solver.within(duration, shortest, Infinity) &&
        solver.within(use, 0, Infinity) &&
        imposeLinear(difference(added(sumOf(start), sumOf(duration)), sumOf(end)), "=", solver),
    ) && solver.add(cumulative(tasks, solver.variableOf(limit)))
  );
}

export function argumentsIn(list: Term, kind: string, least: number): Term[][] {
  return aList(list).map((item) => {
    const args = argumentsOf(aCallable(item));
    if (args.length < least) throw domainError(kind, item);
    return args;
  });
}

export const tasksUnder = (solver: Solver, tasks: Term, options: Term = NIL) =>
  schedule(
    solver,
    argumentsIn(tasks, "task", 5).map((args) => args.slice(0, 4)),
    optionIn(options, "limit")?.first ?? 1,
  );

/** Each box is a start and a size for each dimension. Any two lie apart in some dimension. */
export function apart(solver: Solver, boxes: readonly Term[][], dimensions: number): boolean {
  const before = (a: Term[], b: Term[], at: number) => struct("#=<", struct("+", a[at], a[at + 1]), b[at]);
  const ways = (a: Term[], b: Term[]) =>
    [0, 2].slice(0, dimensions).flatMap((at) => [before(a, b, at), before(b, a, at)]);
  for (const box of boxes) for (const part of box.slice(0, 2 * dimensions)) solver.variableOf(part);
  return boxes.every((a, i) =>
    boxes.slice(i + 1).every((b) =>
      imposeFormula(
        ways(a, b).reduce((left, right) => struct("#\\/", left, right)),
        solver,
      ),
    ),
  );
}

export function zipped(...lists: Term[]): Term[][] | null {
  const columns = lists.map(aList);
  return columns.every(({ length }) => length === columns[0].length)
    ? columns[0].map((_, i) => columns.map((column) => column[i]))
    : null;
}

export function serialized(solver: Solver, starts: Term, durations: Term): boolean {
  const boxes = zipped(starts, durations);
  return boxes !== null && apart(solver, boxes, 1);
}

export function lexicalChain(solver: Solver, lists: Term, options: Term = NIL): boolean {
  const rows = aList(lists).map((list) => variablesIn(list, solver));
  const isStrict = functorOf(aCallable(deref(optionIn(options, "op")?.first ?? NIL))).name === "#<";
  return rows.slice(1).every((row, i) => solver.add(lexical(rows[i], row, isStrict)));
}
