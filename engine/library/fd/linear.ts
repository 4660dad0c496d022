// A sum of multiples of variables, compared with a constant.

import {
  floored,
  gcd,
  magnitude,
  minus,
  negated,
  plus,
  remainder,
  times,
  truncated,
  type Bound,
} from "./bounds.ts";
import type { Solver } from "./solver.ts";
import { Propagator, verdictOf, type Variable, type Verdict } from "./store.ts";

export interface Sum {
  variables: Variable[];
  factors: Bound[];
  constant: Bound;
}

/** How a sum stands to 0. */
export type Relation = "=" | "≠" | "≤";

export const sumOf = (variable: Variable): Sum => ({ variables: [variable], factors: [1], constant: 0 });
export const constantSum = (constant: Bound): Sum => ({ variables: [], factors: [], constant });

/** These two change their operands, and take time only for the shorter. */
export function scaled(sum: Sum, factor: Bound): Sum {
  for (let i = 0; i < sum.factors.length; i++) sum.factors[i] = times(sum.factors[i], factor);
  sum.constant = times(sum.constant, factor);
  return sum;
}

export function added(a: Sum, b: Sum): Sum {
  const [long, short] = a.variables.length >= b.variables.length ? [a, b] : [b, a];
  for (let i = 0; i < short.variables.length; i++) {
    long.variables.push(short.variables[i]);
    long.factors.push(short.factors[i]);
  }
  long.constant = plus(a.constant, b.constant);
  return long;
}

export const difference = (a: Sum, b: Sum) => added(a, scaled(b, -1));

/** Each variable comes once, and has neither a value nor the factor 0. */
export function simplified({ variables, factors, constant }: Sum): Sum {
  const merged = new Map<Variable, Bound>();
  variables.forEach((variable, i) => {
    if (variable.isFixed) constant = plus(constant, times(factors[i], variable.value));
    else merged.set(variable, plus(merged.get(variable) ?? 0, factors[i]));
  });
  for (const [variable, factor] of merged) if (factor === 0) merged.delete(variable);
  return { variables: [...merged.keys()], factors: [...merged.values()], constant };
}

export function opposite(sum: Sum, relation: Relation): [Sum, Relation] {
  if (relation !== "≤") return [sum, relation === "=" ? "≠" : "="];
  return [
    { variables: sum.variables, factors: sum.factors.map(negated), constant: minus(1, sum.constant) },
    "≤",
  ];
}

const isUnit = (factor: Bound) => factor === 1 || factor === -1;

export class Linear extends Propagator {
  private readonly factors: Bound[];
  /** What the sum of the multiples is compared with. */
  private readonly total: Bound;

  /** @param passesHoles once only two variables are left, each loses the values that the other has no partner for */
  constructor(
    { variables, factors, constant }: Sum,
    private readonly relation: Relation,
    private readonly passesHoles = false,
  ) {
    super(
      variables,
      relation === "≠" ? "onValue" : passesHoles ? "onChange" : "onBounds",
      variables.length > 3 ? 1 : 0,
    );
    const divisor = factors.reduce(gcd, 0) || 1;
    // A total that the factors do not divide cannot be met, and neither can 1 by factors of 0.
    const isMissed = relation !== "≤" && remainder(constant, divisor) !== 0;
    this.factors =
      divisor === 1 ? factors : factors.map((factor) => (isMissed ? 0 : truncated(factor, divisor)));
    this.total = isMissed ? 1 : floored(negated(constant), divisor);
  }

  static equating(a: Variable, b: Variable): Linear {
    return new Linear({ variables: [a, b], factors: [1, -1], constant: 0 }, "=", true);
  }

  /** The least that `sign` times the sum can be. */
  private least(sign: 1 | -1): Bound {
    const { variables, factors } = this;
    let sum: Bound = 0;
    for (let i = 0; i < variables.length; i++) {
      const factor = sign === 1 ? factors[i] : negated(factors[i]);
      const { min, max } = variables[i].domain;
      sum = plus(sum, times(factor, factor > 0 ? min : max));
    }
    return sum;
  }

  /** Makes `sign` times the sum at most `sign` times the total. */
  private bound(sign: 1 | -1, solver: Solver): boolean {
    const { variables, factors } = this;
    let slack = sign === 1 ? this.total : negated(this.total);
    let unbounded = -1;
    for (let i = 0; i < variables.length; i++) {
      const factor = sign === 1 ? factors[i] : negated(factors[i]);
      const { min, max } = variables[i].domain;
      const part = times(factor, factor > 0 ? min : max);
      if (part !== -Infinity) slack = minus(slack, part);
      else if (unbounded >= 0) return true;
      else unbounded = i;
    }
    const [from, to] = unbounded < 0 ? [0, variables.length] : [unbounded, unbounded + 1];
    if (unbounded < 0 && slack < 0) return this.overrun(sign, slack, solver);
    for (let i = from; i < to; i++) {
      const factor = sign === 1 ? factors[i] : negated(factors[i]);
      const { min, max } = variables[i].domain;
      if (unbounded < 0 && times(magnitude(factor), minus(max, min)) <= slack) continue;
      if (!this.narrow(i, factor, slack, unbounded >= 0, solver)) return false;
    }
    return true;
  }

  private narrow(i: number, factor: Bound, slack: Bound, isUnbounded: boolean, solver: Solver): boolean {
    const variable = this.variables[i];
    const room = floored(slack, magnitude(factor));
    return factor > 0
      ? solver.within(variable, -Infinity, isUnbounded ? room : plus(variable.domain.min, room))
      : solver.within(variable, isUnbounded ? negated(room) : minus(variable.domain.max, room), Infinity);
  }

  /** Fails by emptying a domain, so that a view can name it. One that had a choice is the better witness. */
  private overrun(sign: 1 | -1, slack: Bound, solver: Solver): false {
    const i = this.variables.findIndex((each) => !each.isFixed && each.term !== null);
    if (i >= 0 && this.factors[i] !== 0) this.narrow(i, times(sign, this.factors[i]), slack, false, solver);
    return false;
  }

  /** The places of the variables without a value, if there are at most two, and what those must add up to. */
  private remaining(): [open: number[], total: Bound] | null {
    const { variables, factors } = this;
    const open: number[] = [];
    let { total } = this;
    for (let i = 0; i < variables.length; i++) {
      if (variables[i].isFixed || factors[i] === 0)
        total = minus(total, times(factors[i], variables[i].value));
      else if (open.push(i) > 2) return null;
    }
    return [open, total];
  }

  /** For two variables that unification has made one, and whose factors cancel out. */
  private cancels([a, b]: number[]): boolean {
    return (
      b !== undefined &&
      plus(this.factors[a], this.factors[b]) === 0 &&
      this.variables[a].isSameAs(this.variables[b])
    );
  }

  /** The values of the first variable that the second has a partner for. Both factors are 1 or -1. */
  private partners(first: number, second: number, total: Bound) {
    const { domain } = this.variables[second];
    const [own, other] = [this.factors[first], this.factors[second]];
    return (own === other ? domain.negated() : domain).shifted(times(own, total));
  }

  /** Undefined while that depends on the values that are still to be chosen. */
  holds(): boolean | undefined {
    const { relation, total, variables, factors } = this;
    const [low, high] = [this.least(1), negated(this.least(-1))];
    if (relation === "≤" && (high <= total || low > total)) return high <= total;
    if (low > total || high < total || low === high)
      return (low === high && low === total) === (relation === "=");
    const [open, rest] = (relation !== "≤" || variables.length === 2 ? this.remaining() : null) ?? [[], 0];
    const [a, b] = open;
    if (this.cancels(open)) return relation === "≤" ? rest >= 0 : (rest === 0) === (relation === "=");
    if (relation === "≤" || a === undefined) return undefined;
    const canMeet =
      b === undefined
        ? remainder(rest, factors[a]) === 0 && variables[a].domain.has(truncated(rest, factors[a]))
        : !isUnit(factors[a]) ||
          !isUnit(factors[b]) ||
          variables[a].domain.intersect(this.partners(a, b, rest)).size !== 0;
    return canMeet ? undefined : relation === "≠";
  }

  propagate(solver: Solver): Verdict {
    if (this.relation === "≠") return this.differ(solver);
    if (
      this.constraint !== null &&
      this.variables.length === 2 &&
      this.variables[0].isSameAs(this.variables[1])
    ) {
      const holds = this.holds();
      if (holds !== undefined) return verdictOf(holds, true);
    }
    if (this.relation === "≤") return verdictOf(this.bound(1, solver), negated(this.least(-1)) <= this.total);
    const remaining = this.passesHoles ? this.remaining() : null;
    if (remaining?.[0].length === 2) {
      const [[a, b], total] = remaining;
      const isConsistent =
        solver.restrict(this.variables[a], this.partners(a, b, total)) &&
        solver.restrict(this.variables[b], this.partners(b, a, total));
      return verdictOf(isConsistent, false);
    }
    if (!this.bound(1, solver) || !this.bound(-1, solver)) return "failed";
    // If the last variables have just got their values, it is queued, and looks at them then.
    return this.isQueued || this.variables.some((each) => !each.isFixed)
      ? "waiting"
      : verdictOf(this.least(1) === this.total, true);
  }

  private differ(solver: Solver): Verdict {
    const [open, total] = this.remaining() ?? [null, 0];
    if (open === null) return "waiting";
    if (open.length === 0 || this.cancels(open)) return verdictOf(total !== 0, true);
    if (open.length > 1) return "waiting";
    const factor = this.factors[open[0]];
    return verdictOf(
      remainder(total, factor) !== 0 || solver.exclude(this.variables[open[0]], truncated(total, factor)),
      true,
    );
  }
}

/** X ≠ Y + offset, which is most of many models. */
class Different extends Propagator {
  constructor(
    private readonly x: Variable,
    private readonly y: Variable,
    private readonly offset: Bound,
  ) {
    super([x, y], "onValue", 0);
  }

  propagate(solver: Solver): Verdict {
    const { x, y, offset } = this;
    if (x.domain.size === 1) return solver.exclude(y, minus(x.domain.min, offset)) ? "done" : "failed";
    if (y.domain.size === 1) return solver.exclude(x, plus(y.domain.min, offset)) ? "done" : "failed";
    return x.isSameAs(y) ? verdictOf(offset !== 0, true) : "waiting";
  }
}

/** The truth of a comparison is the value of a variable. */
export class Reified extends Propagator {
  private readonly sides: [no: Linear, yes: Linear];

  constructor(
    sum: Sum,
    relation: Relation,
    private readonly truth: Variable,
  ) {
    super(
      [...sum.variables, truth],
      relation === "≤" ? "onBounds" : "onChange",
      sum.variables.length > 3 ? 1 : 0,
    );
    this.sides = [new Linear(...opposite(sum, relation)), new Linear(sum, relation)];
  }

  propagate(solver: Solver): Verdict {
    if (this.truth.isFixed) return this.sides[this.truth.value as number].propagate(solver);
    const holds = this.sides[1].holds();
    return holds === undefined ? "waiting" : verdictOf(solver.fix(this.truth, Number(holds)), true);
  }
}

export function imposeLinear(given: Sum, relation: Relation, solver: Solver): boolean {
  const sum = simplified(given);
  const { variables, factors, constant } = sum;
  const hasUnits = variables.length <= 3 && factors.every(isUnit);
  if (relation === "≠" && hasUnits && variables.length === 2 && factors[0] !== factors[1])
    return solver.add(new Different(variables[0], variables[1], times(negated(factors[0]), constant)));
  // SICStus reasons on the bounds of a sum alone, and courses teach that.
  const passesHoles =
    relation === "=" &&
    hasUnits &&
    (!solver.machine.world.flags.isSicstus || variables.some(({ term }) => term === null));
  const linear = new Linear(sum, relation, passesHoles);
  return variables.length <= 1 ? linear.propagate(solver) !== "failed" : solver.add(linear);
}
