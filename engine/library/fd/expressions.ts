// From an arithmetic expression to a sum. Each part that is not linear gets a variable and a propagator.

import type { World } from "../../core/machine/world.ts";
import { PrologError } from "../../core/terms/errors.ts";
import {
  atom,
  deref,
  functor,
  isInteger,
  struct,
  Struct,
  Var,
  type Functor,
  type Term,
} from "../../core/terms/term.ts";
import { isCyclic } from "../../core/terms/walk.ts";
import { minus, negated, plus, times, type Bound } from "./bounds.ts";
import { Domain } from "./domain.ts";
import {
  added,
  constantSum,
  difference,
  imposeLinear,
  Reified,
  scaled,
  simplified,
  sumOf,
  type Sum,
} from "./linear.ts";
import { Applied, OPERATIONS, TIMES, TRUNCATING, type Operation } from "./operations.ts";
import type { Solver } from "./solver.ts";
import { BOOLEAN, type Variable } from "./store.ts";

const [PLUS, MINUS, PRODUCT, DIVISION] = ["+", "-", "*", "/"].map((name) => functor(name, 2));
const NEGATION = functor("-", 1);
/** They say that their argument is an integer, and change nothing. */
const WRAPPERS = ["#", "?", "+"].map((name) => functor(name, 1));
const SHALLOW = 40;
/** A term with shared parts can double in size with each level. */
const SHORT = 12;
const LARGE = 100_000;

function operationOf(own: Functor, { flags, libraries }: World): Operation | undefined {
  return own === DIVISION && (flags.isSicstus || libraries.has("clp/bounds"))
    ? TRUNCATING
    : OPERATIONS.get(own);
}

function notAnExpression(term: Term): PrologError {
  const advice =
    term instanceof Struct && term.functor === DIVISION
      ? "Constraints are on integers, so they divide with // or div, and not with /."
      : undefined;
  return new PrologError(struct("domain_error", atom("clpfd_expression"), term), advice);
}

/** The value of an expression that is small and has one already. */
export function knownValue(given: Term, world: World, depth = SHALLOW): Bound | undefined {
  const term = deref(given);
  if (isInteger(term)) return term;
  if (!(term instanceof Struct) || depth === 0) return undefined;
  const x = knownValue(term.first, world, depth - 1);
  if (x === undefined || term.functor.arity > 2) return undefined;
  const y = term.functor.arity === 1 ? x : knownValue(term.second, world, depth - 1);
  if (y === undefined) return undefined;
  if (term.functor === PLUS) return plus(x, y);
  if (term.functor === MINUS) return minus(x, y);
  return term.functor === NEGATION ? negated(x) : operationOf(term.functor, world)?.value(x, y);
}

export class Expressions {
  /** Set if a propagator has found that the expressions have no values. */
  hasFailed = false;

  /**
   * @param conditions if given, an operation without a value fails nothing. Variables that tell whether each has one go here.
   * @param reify gives the truth of a constraint that stands as an operand, or null if the term is none
   */
  constructor(
    private readonly solver: Solver,
    private readonly conditions?: Variable[],
    private readonly reify?: (term: Struct, solver: Solver) => Variable | null,
  ) {}

  private require(isConsistent: boolean): void {
    this.hasFailed ||= !isConsistent;
  }

  variableFor(given: Sum): Variable {
    const sum = simplified(given);
    if (sum.variables.length === 0) return this.solver.constant(sum.constant);
    if (sum.variables.length === 1 && sum.factors[0] === 1 && sum.constant === 0) return sum.variables[0];
    const variable = this.solver.variable();
    this.require(imposeLinear(difference(sum, sumOf(variable)), "=", this.solver));
    return variable;
  }

  private truthOf(sum: Sum, relation: "=" | "≠" | "≤"): Variable {
    const truth = this.solver.variable(BOOLEAN);
    this.solver.add(new Reified(simplified(sum), relation, truth));
    return truth;
  }

  /** An operand that is the same as `y` where the operation has a value, and harmless elsewhere. */
  private guarded({ gap }: Operation, x: Variable, y: Variable, conditions: Variable[]): Variable {
    if (gap === "zero" && y.domain.has(0)) {
      const isDefined = this.truthOf(sumOf(y), "≠");
      conditions.push(isDefined);
      return this.variableFor(added(difference(sumOf(y), sumOf(isDefined)), constantSum(1)));
    }
    if (gap !== "negative" || y.domain.min >= 0) return y;
    const ways = [
      this.truthOf(scaled(sumOf(y), -1), "≤"),
      ...[1, -1].map((unit) => this.truthOf(added(sumOf(x), constantSum(unit)), "=")),
    ];
    const isDefined = this.truthOf(difference(constantSum(1), ways.map(sumOf).reduce(added)), "≤");
    conditions.push(isDefined);
    return this.applied(TIMES, y, isDefined);
  }

  private applied(
    operation: Operation,
    x: Variable,
    y: Variable,
    result = this.solver.variable(Domain.ALL),
  ): Variable {
    this.solver.add(
      new Applied(operation, x, this.conditions ? this.guarded(operation, x, y, this.conditions) : y, result),
    );
    return result;
  }

  private combined(term: Struct, [a, b]: Sum[], result?: Variable): Sum {
    const own = term.functor;
    if (own === PLUS) return added(a, b);
    if (own === MINUS) return difference(a, b);
    if (own === NEGATION) return scaled(a, -1);
    if (WRAPPERS.includes(own)) return a;
    const operation = operationOf(own, this.solver.machine.world) as Operation;
    if (operation === TIMES && a.variables.length === 0) return scaled(b, a.constant);
    if (operation === TIMES && b.variables.length === 0) return scaled(a, b.constant);
    const isKnown = a.variables.length === 0 && (b?.variables.length ?? 0) === 0;
    const value = isKnown ? operation.value(a.constant, (b ?? a).constant) : undefined;
    if (value !== undefined) return constantSum(value);
    const x = this.variableFor(a);
    return sumOf(this.applied(operation, x, b ? this.variableFor(b) : x, result));
  }

  /** Most expressions are short sums, which need no stack. Returns false for any other. */
  private collect(given: Term, factor: Bound, sum: Sum, depth: number): boolean {
    const term = deref(given);
    if (isInteger(term)) sum.constant = plus(sum.constant, times(factor, term));
    else if (term instanceof Var) {
      sum.variables.push(this.solver.variableOf(term));
      sum.factors.push(factor);
    } else {
      if (!(term instanceof Struct) || depth === 0) return false;
      const own = term.functor;
      const coefficient = own === PRODUCT ? deref(term.first) : term;
      if (isInteger(coefficient))
        return this.collect(term.second, times(factor, coefficient), sum, depth - 1);
      return (
        (own === PLUS || own === MINUS) &&
        this.collect(term.first, factor, sum, depth - 1) &&
        this.collect(term.second, own === PLUS ? factor : negated(factor), sum, depth - 1)
      );
    }
    return true;
  }

  /** @param result may be used for the value of the whole, which spares a variable */
  sumOf(whole: Term, result?: Variable): Sum {
    const { solver } = this;
    const plain = constantSum(0);
    if (this.collect(whole, 1, plain, SHORT)) return plain;
    const sums: Sum[] = [];
    // A compound in an array is one whose arguments have been done.
    const pending: (Term | [Struct])[] = [whole];
    for (let next = pending.pop(), count = 0; next !== undefined; next = pending.pop()) {
      if (++count === LARGE && isCyclic(whole)) throw notAnExpression(whole);
      if (Array.isArray(next)) {
        sums.push(
          this.combined(
            next[0],
            sums.splice(-next[0].functor.arity),
            pending.length === 0 ? result : undefined,
          ),
        );
        continue;
      }
      const term = deref(next);
      if (isInteger(term)) sums.push(constantSum(term));
      else if (term instanceof Var) sums.push(sumOf(solver.variableOf(term)));
      else if (term instanceof Struct && this.isFunction(term.functor)) {
        pending.push([term]);
        if (term.functor.arity === 2) pending.push(term.second);
        pending.push(term.first);
      } else {
        const truth = term instanceof Struct && this.reify?.(term, solver);
        if (!truth) throw notAnExpression(term);
        sums.push(sumOf(truth));
      }
    }
    return sums[0];
  }

  private isFunction(own: Functor): boolean {
    return (
      own === PLUS ||
      own === MINUS ||
      own === NEGATION ||
      WRAPPERS.includes(own) ||
      operationOf(own, this.solver.machine.world) !== undefined
    );
  }
}
