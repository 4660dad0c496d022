// Comparisons, and the formulas that connectives make of them.

import { domainError } from "../../core/terms/errors.ts";
import {
  deref,
  functor,
  isInteger,
  match,
  Struct,
  Var,
  type Functor,
  type Term,
} from "../../core/terms/term.ts";
import { isCyclic } from "../../core/terms/walk.ts";
import { minus, plus, type Bound } from "./bounds.ts";
import { Domain } from "./domain.ts";
import { aDomain, aSet } from "./domain-terms.ts";
import { Expressions, knownValue } from "./expressions.ts";
import {
  added,
  constantSum,
  difference,
  imposeLinear,
  Linear,
  opposite,
  Reified,
  simplified,
  sumOf,
  type Relation,
  type Sum,
} from "./linear.ts";
import type { Solver } from "./solver.ts";
import { BOOLEAN, Propagator, verdictOf, type Variable, type Verdict } from "./store.ts";

type Comparison = (a: Sum, b: Sum) => [Sum, Relation];

const strictly = (a: Sum, b: Sum) => added(difference(a, b), constantSum(1));
const equal: Comparison = (a, b) => [difference(a, b), "="];
const unequal: Comparison = (a, b) => [difference(a, b), "≠"];
const atMost: Comparison = (a, b) => [difference(a, b), "≤"];
const atLeast: Comparison = (a, b) => atMost(b, a);
const byFunctor = (table: Record<string, Comparison>) =>
  new Map<Functor, Comparison>(Object.entries(table).map(([name, each]) => [functor(name, 2), each]));

export const COMPARISONS = byFunctor({
  "#=": equal,
  "#\\=": unequal,
  "#=<": atMost,
  "#>=": atLeast,
  "#<": (a, b) => [strictly(a, b), "≤"],
  "#>": (a, b) => [strictly(b, a), "≤"],
});

/** Truth is 1 and falsity 0, so each is a comparison of its operands. */
export const CONNECTIVES = byFunctor({
  "#<==>": equal,
  "#<=>": equal,
  "#\\": unequal,
  "#==>": atMost,
  "#=>": atMost,
  "#<==": atLeast,
  "#<=": atLeast,
  "#/\\": (a, b) => atLeast(added(a, b), constantSum(2)),
  "#\\/": (a, b) => atLeast(added(a, b), constantSum(1)),
});

/** Only a formula with so many parts is looked at for cycles. */
const LARGE = 1000;
const NOT = functor("#\\", 1);
const ABS = functor("abs", 1);
const OR = functor("#\\/", 2);
const SETS = new Map([
  [functor("in", 2), aDomain],
  [functor("in_set", 2), aSet],
]);

class Member extends Propagator {
  constructor(
    variable: Variable,
    private readonly sides: [no: Domain, yes: Domain],
    truth: Variable,
  ) {
    super([variable, truth], "onChange", 0);
  }

  propagate(solver: Solver): Verdict {
    const [variable, truth] = this.variables;
    if (truth.isFixed) return verdictOf(solver.restrict(variable, this.sides[truth.value as number]), true);
    const side = this.sides.findIndex((domain) => variable.domain.intersect(domain) === variable.domain);
    return side < 0 ? "waiting" : verdictOf(solver.fix(truth, side), true);
  }
}

/** Formulas in expressions in formulas take the host's stack. */
const DEEPEST = 50;
let nesting = 0;

/** In SICStus a constraint may stand in an expression, for 1 or 0. */
function truthOf(term: Struct, solver: Solver): Variable | null {
  const own = term.functor;
  const isFormula = COMPARISONS.has(own) || CONNECTIVES.has(own) || SETS.has(own) || own === NOT;
  if (!isFormula || !solver.machine.world.flags.isSicstus || nesting === DEEPEST) return null;
  const truth = solver.variable(BOOLEAN);
  nesting++;
  try {
    if (!new Formulas(term, solver).impose(truth)) solver.add(new Linear(constantSum(1), "="));
  } finally {
    nesting--;
  }
  return truth;
}

/** `abs(Sum) #\= Distance` as two disequalities, which need no variables of their own. */
function avoid(sum: Sum, distance: Bound, solver: Solver): boolean {
  return [minus, plus].every((move) =>
    imposeLinear({ ...sum, constant: move(sum.constant, distance) }, "≠", solver),
  );
}

export function imposeComparison(compare: Comparison, left: Term, right: Term, solver: Solver): boolean {
  const expressions = new Expressions(solver, undefined, truthOf);
  const a = deref(left);
  const b = deref(right);
  if (compare === unequal) {
    const inner = match(a, ABS) ?? match(b, ABS);
    const distance = inner ? knownValue(match(a, ABS) ? b : a, solver.machine.world) : undefined;
    if (inner && distance !== undefined && distance >= 0)
      return avoid(expressions.sumOf(inner[0]), distance, solver) && !expressions.hasFailed;
  }
  const resultFor = (side: Term, other: Term) =>
    compare === equal && side instanceof Struct && (other instanceof Var || isInteger(other))
      ? solver.variableOf(other)
      : undefined;
  const [sum, relation] = compare(
    expressions.sumOf(a, resultFor(a, b)),
    expressions.sumOf(b, resultFor(b, a)),
  );
  return !expressions.hasFailed && imposeLinear(sum, relation, solver);
}

/** A formula, or its negation, whose truth is to be the value of a variable. */
interface Task {
  readonly formula: Term;
  readonly isNegated: boolean;
  readonly truth: Variable;
}

class Formulas {
  private readonly tasks: Task[] = [];

  constructor(
    private readonly whole: Term,
    private readonly solver: Solver,
  ) {}

  private refuseCycle(): void {
    if (isCyclic(this.whole)) throw domainError("clpfd_reifiable_expression", this.whole);
  }

  impose(truth = this.solver.constant(1)): boolean {
    this.add(this.whole, false, truth);
    let isConsistent = true;
    for (let i = 0; i < this.tasks.length && isConsistent; i++) {
      if (i === LARGE) this.refuseCycle();
      isConsistent = this.reify(this.tasks[i]);
    }
    return isConsistent;
  }

  private bare(given: Term, isNegated: boolean): [Term, boolean] {
    let formula = deref(given);
    for (let count = 0; formula instanceof Struct && formula.functor === NOT; isNegated = !isNegated) {
      if (++count === LARGE) this.refuseCycle();
      formula = deref(formula.first);
    }
    return [formula, isNegated];
  }

  private add(given: Term, isOpposite: boolean, truth: Variable): void {
    const [formula, isNegated] = this.bare(given, isOpposite);
    this.tasks.push({ formula, isNegated, truth });
  }

  /** Null unless the formula is just a truth value. */
  private valueOf(formula: Term): Variable | null {
    if (formula instanceof Struct) return null;
    if (!(formula instanceof Var) && formula !== 0 && formula !== 1)
      throw domainError("clpfd_reifiable_expression", formula);
    return this.solver.variableOf(formula);
  }

  /** Null if it is a variable that can be neither true nor false. */
  private operand(given: Term): Sum | null {
    const [formula, isNegated] = this.bare(given, false);
    const own = this.valueOf(formula);
    const truth = own ?? this.solver.variable(BOOLEAN);
    if (!own) this.add(formula, false, truth);
    if (!this.solver.restrict(truth, BOOLEAN)) return null;
    return isNegated ? difference(constantSum(1), sumOf(truth)) : sumOf(truth);
  }

  private compare([given, own]: [Sum, Relation], { isNegated, truth }: Omit<Task, "formula">): boolean {
    const [sum, relation] =
      isNegated !== (truth.isFixed && truth.value === 0) ? opposite(given, own) : [given, own];
    return truth.isFixed
      ? imposeLinear(sum, relation, this.solver)
      : this.solver.add(new Reified(simplified(sum), relation, truth));
  }

  /** `B #<==> Formula` needs no variable but B. */
  private delegates({ args }: Struct): boolean {
    const sides = args.map((arg) => this.bare(arg, false));
    const place = sides.findIndex(([formula]) => formula instanceof Var);
    const truth = place < 0 ? null : this.solver.variableOf(sides[place][0]);
    if (!truth || !(sides[1 - place][0] instanceof Struct)) return false;
    if (truth.domain.intersect(BOOLEAN).size === 0) return false;
    this.solver.restrict(truth, BOOLEAN);
    this.add(args[1 - place], sides[place][1], truth);
    return true;
  }

  private reify(task: Task): boolean {
    const { solver } = this;
    const { formula, isNegated, truth } = task;
    if (!(formula instanceof Struct)) {
      const own = this.operand(formula);
      return own !== null && this.compare(equal(own, constantSum(1)), task);
    }
    const own = formula.functor;
    const [connective, comparison, readSet] = [
      CONNECTIVES.get(own),
      COMPARISONS.get(own),
      SETS.get(own),
    ] as const;
    if (connective) {
      if (
        connective === equal &&
        truth.isFixed &&
        isNegated === (truth.value === 0) &&
        this.delegates(formula)
      )
        return true;
      const [a, b] = formula.args.map((arg) => this.operand(arg));
      return a !== null && b !== null && this.compare(connective(a, b), task);
    }
    if (readSet) {
      const domain = readSet(deref(formula.second));
      const sides: [Domain, Domain] = isNegated
        ? [domain, domain.complement()]
        : [domain.complement(), domain];
      return solver.add(new Member(solver.variableOf(formula.first), sides, truth));
    }
    if (!comparison) throw domainError("clpfd_reifiable_expression", formula);
    const conditions: Variable[] = [];
    const expressions = new Expressions(solver, conditions, truthOf);
    const compared = comparison(expressions.sumOf(formula.first), expressions.sumOf(formula.second));
    if (expressions.hasFailed) return false;
    if (conditions.length === 0) return this.compare(compared, task);
    // A comparison of what has no value is false.
    const holds = solver.variable(BOOLEAN);
    const all = [holds, ...conditions];
    return (
      this.compare(compared, { isNegated: false, truth: holds }) &&
      this.compare(atLeast(all.map(sumOf).reduce(added), constantSum(all.length)), task)
    );
  }
}

/** `X #= 1 #\/ X in 5..7` is just a domain. Null for any other formula. */
function asDomain(formula: Term): [Var, Domain] | null {
  const [pending, domains]: [Term[], Domain[]] = [[formula], []];
  let only: Var | null = null;
  for (let i = 0; i < pending.length; i++) {
    const part = deref(pending[i]);
    if (!(part instanceof Struct) || part.functor.arity !== 2 || i === LARGE) return null;
    const sides = part.args.map(deref);
    if (part.functor === OR) {
      pending.push(...sides);
      continue;
    }
    const isEquation = COMPARISONS.get(part.functor) === equal;
    const [subject, values] = isEquation && isInteger(sides[0]) ? sides.reverse() : sides;
    const read = isEquation && isInteger(values) ? aDomain : SETS.get(part.functor);
    if (!read || !(subject instanceof Var) || (only ??= subject) !== subject) return null;
    domains.push(read(values));
  }
  return only && [only, Domain.union(domains)];
}

export function imposeFormula(formula: Term, solver: Solver): boolean {
  const plain = match(formula, OR) && !solver.machine.world.flags.isSicstus ? asDomain(formula) : null;
  return plain
    ? solver.restrict(solver.variableOf(plain[0]), plain[1])
    : new Formulas(formula, solver).impose();
}
