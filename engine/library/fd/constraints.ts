// The constraints that programs call, each with its line of help.

import { domainError } from "../../core/terms/errors.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import { atom, deref, functorOf, isInteger, match, struct, Struct, Var } from "../../core/terms/term.ts";
import type { Callable, Term } from "../../core/terms/term.ts";
import { aCallable, aList, anInteger, aPair, bound } from "../checks.ts";
import type { Bound } from "./bounds.ts";
import { imposeDifferent, imposeDistinct } from "./distinct.ts";
import { Domain } from "./domain.ts";
import { aDomain, aSet, boundOf } from "./domain-terms.ts";
import { knownValue } from "./expressions.ts";
import { COMPARISONS, CONNECTIVES, imposeComparison, imposeFormula } from "./formulas.ts";
import { count, distinctValues, element, exactSum, extremum, table } from "./globals.ts";
import { added, constantSum, imposeLinear, sumOf } from "./linear.ts";
import { Ordered } from "./order.ts";
import { type Imposer, constraint } from "./posting.ts";
import {
  variablesIn,
  restrictAll,
  optionIn,
  comparisonNamed,
  compareSum,
  scalarProduct,
  tables,
  cardinalities,
  assignment,
  circuit,
  schedule,
  argumentsIn,
  tasksUnder,
  apart,
  zipped,
  serialized,
  lexicalChain,
} from "./arguments.ts";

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
