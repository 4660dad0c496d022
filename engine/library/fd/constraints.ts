// The constraints that programs call, each with what it adds to the solver.

import type { Builtin } from "../../core/machine/builtin.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { domainError } from "../../core/terms/errors.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import {
  argumentsOf,
  atom,
  deref,
  functorOf,
  isInteger,
  match,
  struct,
  Struct,
  Var,
} from "../../core/terms/term.ts";
import type { Callable, Functor, Term } from "../../core/terms/term.ts";
import { aCallable, aList, anInteger, anyTerm, aPair, bound } from "../checks.ts";
import { builtin } from "../declare.ts";
import type { Bound } from "./bounds.ts";
import { imposeDifferent, imposeDistinct } from "./distinct.ts";
import { Domain } from "./domain.ts";
import { aDomain, aSet, boundOf } from "./domain-terms.ts";
import { Expressions, knownValue } from "./expressions.ts";
import { COMPARISONS, CONNECTIVES, imposeComparison, imposeFormula } from "./formulas.ts";
import {
  count,
  cumulative,
  distinctValues,
  element,
  exactSum,
  extremum,
  inverse,
  lexical,
  oneCycle,
  table,
  type Task,
} from "./globals.ts";
import { added, constantSum, difference, imposeLinear, scaled, sumOf, type Sum } from "./linear.ts";
import { Ordered } from "./order.ts";
import { Solver } from "./solver.ts";
import type { Variable } from "./store.ts";

/** Its arguments are dereferenced. Returns false if the constraint cannot hold. */
type Imposer = (solver: Solver, ...args: Term[]) => boolean;

const IMPOSERS = new Map<Functor, Imposer>();

function impose(goal: Term, solver: Solver): boolean {
  const imposer = IMPOSERS.get(functorOf(goal as Callable)) as Imposer;
  return imposer(solver, ...argumentsOf(goal as Callable).map(deref));
}

/** Begins a round. */
export function solverFor(machine: Machine): Solver {
  const solver = (machine.world.solver ??= new Solver(impose)) as Solver;
  solver.begin(machine);
  return solver;
}

/** @param shortcut gives the outcome where no solver is needed */
function constraint(
  usage: string,
  help: string,
  imposer: Imposer,
  shortcut?: (machine: Machine, ...args: Term[]) => boolean | undefined,
): Builtin {
  const own: Builtin = builtin(
    usage,
    help,
    usage.split(",").map(() => anyTerm),
    (machine, ...args: Term[]) => {
      const known = shortcut?.(machine, ...args);
      if (known !== undefined) return known;
      const solver = solverFor(machine);
      return solver.post(own.declaration.functor.of(args), () => imposer(solver, ...args)) && solver.run();
    },
  );
  IMPOSERS.set(own.declaration.functor, imposer);
  return own;
}

const variablesIn = (list: Term, solver: Solver) => aList(list).map((item) => solver.variableOf(item));
const restrictAll = (list: Term, domain: Domain, solver: Solver) =>
  variablesIn(list, solver).every((variable) => solver.restrict(variable, domain));
const optionIn = (options: Term, name: string) =>
  aList(options)
    .map(aCallable)
    .find((option) => option instanceof Struct && option.functor.name === name) as Struct | undefined;

function comparisonNamed(name: Term, kind: string) {
  const comparison = COMPARISONS.get(functorOf(aCallable(name)).atom.functor(2));
  if (!comparison || name instanceof Struct) throw domainError(kind, name);
  return comparison;
}

function compareSum(sum: Sum, name: Term, other: Term, solver: Solver): boolean {
  const expressions = new Expressions(solver);
  const compared = comparisonNamed(name, "scalar_product_relation")(sum, expressions.sumOf(other));
  return !expressions.hasFailed && imposeLinear(...compared, solver);
}

const ARITHMETIC: Record<
  string,
  [meaning: string, operator: string, holds: (a: Bound, b: Bound) => boolean]
> = {
  "#=": ["equal to", "===", (a, b) => a === b],
  "#\\=": ["not equal to", "!==", (a, b) => a !== b],
  "#<": ["less than", "<", (a, b) => a < b],
  "#=<": ["at most", "<=", (a, b) => a <= b],
  "#>": ["greater than", ">", (a, b) => a > b],
  "#>=": ["at least", ">=", (a, b) => a >= b],
};

const comparisons = Array.from(COMPARISONS, ([{ name }, comparison]) => {
  const [meaning, operator, holds] = ARITHMETIC[name];
  const isPlain = (term: Term) => name === "#=" && term instanceof Var && !term.attributes?.constrained;
  return constraint(
    `${name}(?A, ?B)`,
    `The integer expression A is ${meaning} B, whichever of their variables are known.`,
    (solver, a, b) =>
      // SWI-Prolog makes two variables one.
      name === "#=" && a instanceof Var && b instanceof Var && !solver.machine.world.flags.isSicstus
        ? [a, b].every((each) => solver.variableOf(each)) && solver.machine.unify(a, b)
        : imposeComparison(comparison, a, b, solver),
    (machine, a, b) => {
      const x = knownValue(a, machine.world);
      const y = knownValue(b, machine.world);
      if (x !== undefined)
        return y !== undefined ? holds(x, y) : isPlain(b) ? machine.unify(b, x) : undefined;
      return y !== undefined && isPlain(a) ? machine.unify(a, y) : undefined;
    },
  ).with({ comparesAs: operator });
});

const MEANINGS: Record<string, string> = {
  "#<==>":
    "P holds if and only if Q does. Each is a constraint, or a variable that is 1 for true and 0 for false.",
  "#==>": "If P holds, so does Q.",
  "#<==": "If Q holds, so does P.",
  "#/\\": "Both hold.",
  "#\\/": "At least one of them holds.",
  "#\\": "Just one of them holds.",
};

const connectives = Array.from(CONNECTIVES.keys(), (own) =>
  constraint(
    `${own.name}(?P, ?Q)`,
    MEANINGS[own.name] ?? `SICStus's name for ${own.name.replace("=", "==")}/2.`,
    (solver, ...sides) => imposeFormula(own.of(sides), solver),
  ),
);

function scalarProduct(solver: Solver, factors: Term, list: Term, name: Term, other: Term): boolean {
  const [numbers, variables] = [aList(factors).map(anInteger), variablesIn(list, solver)];
  const sum = variables.map((each, i) => scaled(sumOf(each), numbers[i] ?? 0)).reduce(added, constantSum(0));
  return numbers.length === variables.length && compareSum(sum, name, other, solver);
}

function tables(solver: Solver, tuples: Term, rows: Term): boolean {
  const singles = new Map<Term, Domain>();
  const entryOf = (entry: Term) =>
    singles.get(entry) ?? (singles.set(entry, aDomain(entry)).get(entry) as Domain);
  const entries = aList(rows).map((row) => aList(row).map(entryOf));
  return aList(tuples).every((tuple) => solver.add(table(variablesIn(tuple, solver), entries)));
}

function cardinalities(solver: Solver, list: Term, pairs: Term, options: Term = NIL): boolean {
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

function assignment(solver: Solver, xs: Term, ys: Term): boolean {
  const [own, others] = [permutation(xs, solver), permutation(ys, solver)];
  return own !== null && others?.length === own.length && solver.add(inverse(own, others));
}

function circuit(solver: Solver, list: Term): boolean {
  const successors = permutation(list, solver);
  return successors !== null && solver.add(oneCycle(successors));
}

function schedule(solver: Solver, parts: readonly Term[][], limit: Term): boolean {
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

function argumentsIn(list: Term, kind: string, least: number): Term[][] {
  return aList(list).map((item) => {
    const args = argumentsOf(aCallable(item));
    if (args.length < least) throw domainError(kind, item);
    return args;
  });
}

const tasksUnder = (solver: Solver, tasks: Term, options: Term = NIL) =>
  schedule(
    solver,
    argumentsIn(tasks, "task", 5).map((args) => args.slice(0, 4)),
    optionIn(options, "limit")?.first ?? 1,
  );

/** Each box is a start and a size for each dimension. Any two lie apart in some dimension. */
function apart(solver: Solver, boxes: readonly Term[][], dimensions: number): boolean {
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

function zipped(...lists: Term[]): Term[][] | null {
  const columns = lists.map(aList);
  return columns.every(({ length }) => length === columns[0].length)
    ? columns[0].map((_, i) => columns.map((column) => column[i]))
    : null;
}

function serialized(solver: Solver, starts: Term, durations: Term): boolean {
  const boxes = zipped(starts, durations);
  return boxes !== null && apart(solver, boxes, 1);
}

function lexicalChain(solver: Solver, lists: Term, options: Term = NIL): boolean {
  const rows = aList(lists).map((list) => variablesIn(list, solver));
  const isStrict = functorOf(aCallable(deref(optionIn(options, "op")?.first ?? NIL))).name === "#<";
  return rows.slice(1).every((row, i) => solver.add(lexical(rows[i], row, isStrict)));
}

const different: Imposer = (solver, list) => imposeDifferent(variablesIn(list, solver), solver);
const distinct: Imposer = (solver, list) => imposeDistinct(variablesIn(list, solver), solver);
const consistencyIn = (options: Term) => {
  const level = optionIn(options, "consistency")?.first;
  return level === undefined ? undefined : functorOf(aCallable(deref(level))).name;
};
const CONSISTENCY =
  "The option consistency(domain) prunes as all_distinct/1 does, and consistency(value) as all_different/1.";
const byConsistency =
  (otherwise: Imposer): Imposer =>
  (solver, list, options) => {
    const level = consistencyIn(options);
    return (!level ? otherwise : level === "value" || level === "local" ? different : distinct)(solver, list);
  };
const IGNORED = (name: string) => `Like ${name}. The options are passed over.`;

export const constraints = [
  constraint(
    "in(?X, +Domain)",
    "X is an integer in Domain, such as 1..9, 0..sup or 1..3 \\/ 7.",
    (solver, term, domain) =>
      // The older library takes a list here.
      solver.machine.world.libraries.has("clp/bounds") && (term === NIL || match(term, CONS))
        ? restrictAll(term, aDomain(domain), solver)
        : solver.restrict(solver.variableOf(term), aDomain(domain)),
    (_, term, domain) => (isInteger(term) ? aDomain(domain).has(term) : undefined),
  ),
  constraint("ins(+Xs, +Domain)", "Each of Xs is in Domain.", (solver, list, domain) =>
    restrictAll(list, aDomain(domain), solver),
  ),
  constraint("domain(+Xs, +Low, +High)", "Each of Xs is in Low..High.", (solver, list, low, high) =>
    restrictAll(list, Domain.range(boundOf(low, low), boundOf(high, high)), solver),
  ),
  constraint("in_set(?X, +Set)", "X is in the FD set.", (solver, term, set) =>
    solver.restrict(solver.variableOf(term), aSet(set)),
  ),
  ...comparisons,
  ...connectives,
  constraint("#\\(?P)", "P does not hold.", (solver, formula) =>
    imposeFormula(struct("#\\", formula), solver),
  ),
  constraint(
    "all_different(+Xs)",
    "No two of Xs are equal. A value is removed from the others once a variable has it.",
    different,
  ),
  constraint("all_different(+Xs, +Options)", CONSISTENCY, byConsistency(different)),
  constraint(
    "all_distinct(+Xs)",
    "No two of Xs are equal. Every value is removed that no solution of this constraint has.",
    distinct,
  ),
  constraint("all_distinct(+Xs, +Options)", CONSISTENCY, byConsistency(distinct)),
  constraint(
    "sum(+Xs, +Relation, ?Value)",
    "The sum of Xs stands in Relation, such as #=, to Value.",
    (solver, list, name, other) =>
      compareSum(variablesIn(list, solver).map(sumOf).reduce(added, constantSum(0)), name, other, solver),
  ),
  constraint(
    "scalar_product(+Factors, +Xs, +Relation, ?Value)",
    "Like sum/3, with each of Xs multiplied by its factor.",
    scalarProduct,
  ),
  constraint(
    "scalar_product(+Factors, +Xs, +Relation, ?Value, +Options)",
    "Like scalar_product/4. With consistency(domain), an equation also makes holes in domains.",
    (solver, factors, list, name, other, options) =>
      scalarProduct(solver, factors, list, name, other) &&
      (consistencyIn(options) !== "domain" ||
        name !== atom("#=") ||
        other instanceof Struct ||
        solver.add(
          exactSum(
            [...aList(factors).map(anInteger), -1],
            [...variablesIn(list, solver), solver.variableOf(other)],
          ),
        )),
  ),
  constraint(
    "count(+Value, +Xs, +Relation, ?N)",
    "The number of Xs that are Value stands in Relation to N.",
    (solver, value, list, name, other) => {
      const total = solver.variable();
      return (
        solver.add(count(anInteger(value), variablesIn(list, solver), total)) &&
        compareSum(sumOf(total), name, other, solver)
      );
    },
  ),
  constraint("nvalue(?N, +Xs)", "Xs have N different values.", (solver, total, list) =>
    solver.add(distinctValues(solver.variableOf(total), variablesIn(list, solver))),
  ),
  ...(
    [
      ["minimum", "least", 1],
      ["maximum", "greatest", -1],
    ] as const
  ).map(([name, word, sign]) =>
    constraint(`${name}(?X, +Xs)`, `X is the ${word} of Xs.`, (solver, result, list) =>
      solver.add(extremum(solver.variableOf(result), variablesIn(list, solver), sign)),
    ),
  ),
  constraint(
    "element(?Index, +Xs, ?X)",
    "X is the element of Xs at Index, counted from 1.",
    (solver, index, list, value) =>
      solver.add(element(solver.variableOf(index), variablesIn(list, solver), solver.variableOf(value))),
  ),
  constraint("tuples_in(+Tuples, +Rows)", "Each of Tuples, a list of variables, is one of Rows.", tables),
  constraint(
    "table(+Tuples, +Rows)",
    "SICStus's name for tuples_in/2. An entry of a row may be a domain.",
    tables,
  ),
  constraint("table(+Tuples, +Rows, +Options)", IGNORED("table/2"), tables),
  constraint(
    "relation(?X, +Pairs, ?Y)",
    "Pairs has Key-Domain with X as its key, and Y is in that domain.",
    (solver, x, pairs, y) =>
      solver.add(
        table(
          [x, y].map((each) => solver.variableOf(each)),
          aList(pairs).map((pair) => aPair(pair).args.map(deref).map(aDomain)),
        ),
      ),
  ),
  constraint(
    "global_cardinality(+Xs, +Pairs)",
    "Pairs has Key-Count for each value that Xs may have, and says how many have it.",
    cardinalities,
  ),
  constraint(
    "global_cardinality(+Xs, +Pairs, +Options)",
    "Like global_cardinality/2. With cost(Cost, Matrix), Cost adds up an entry from each variable's row.",
    cardinalities,
  ),
  constraint("assignment(+Xs, +Ys)", "Element i of Xs is j if and only if element j of Ys is i.", assignment),
  constraint("assignment(+Xs, +Ys, +Options)", IGNORED("assignment/2"), assignment),
  constraint(
    "circuit(+Successors)",
    "Going from each place to the one that Successors has there is one tour of all places.",
    circuit,
  ),
  constraint(
    "circuit(+Successors, +Predecessors)",
    "Like circuit/1, and Predecessors is the tour backwards.",
    (solver, list, back) => circuit(solver, list) && assignment(solver, list, back),
  ),
  constraint("cumulative(+Tasks)", "Like cumulative/2, with a limit of 1.", tasksUnder),
  constraint(
    "cumulative(+Tasks, +Options)",
    "Each is task(Start, Duration, End, Use, Name). At no time do they use more than the option limit(L).",
    tasksUnder,
  ),
  constraint(
    "cumulative(+Starts, +Durations, +Uses, ?Limit)",
    "The older form of cumulative/2.",
    (solver, starts, durations, uses, limit) => {
      const rows = zipped(starts, durations, uses);
      return (
        rows !== null &&
        schedule(
          solver,
          rows.map(([start, duration, use]) => [start, duration, new Var(), use]),
          limit,
        )
      );
    },
  ),
  constraint("serialized(+Starts, +Durations)", "No two of these tasks overlap.", serialized),
  constraint("serialized(+Starts, +Durations, +Options)", IGNORED("serialized/2"), serialized),
  constraint("disjoint1(+Lines)", "No two overlap. Each is F(Start, Length).", (solver, lines) =>
    apart(solver, argumentsIn(lines, "line", 2), 1),
  ),
  ...["disjoint2(+Rectangles)", "disjoint2(+Rectangles, +Options)"].map((usage, i) =>
    constraint(
      usage,
      i === 0 ? "No two overlap. Each is F(X, Width, Y, Height)." : IGNORED("disjoint2/1"),
      (solver, boxes) => apart(solver, argumentsIn(boxes, "rectangle", 4), 2),
    ),
  ),
  constraint("lex_chain(+Lists)", "The lists do not descend, in the order of a dictionary.", lexicalChain),
  constraint("lex_chain(+Lists, +Options)", "Like lex_chain/1. With op(#<), no two are equal.", lexicalChain),
  constraint(
    "chain(+Xs, +Relation)",
    "Each of Xs stands in Relation, such as #<, to the next.",
    (solver, list, name) => {
      const [comparison, variables] = [comparisonNamed(name, "chain_relation"), variablesIn(list, solver)];
      if (functorOf(bound(name) as Callable).name === "#\\=") throw domainError("chain_relation", name);
      return variables
        .slice(1)
        .every((next, i) => imposeLinear(...comparison(sumOf(variables[i]), sumOf(next)), solver));
    },
  ),
  constraint(
    "zcompare(?Order, ?A, ?B)",
    "Like compare/3 for integers, and it waits until it can tell.",
    (solver, order, a, b) => Ordered.impose(order, solver.variableOf(a), solver.variableOf(b), solver),
  ),
];
