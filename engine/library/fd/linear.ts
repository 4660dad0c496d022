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
import { Different } from "./different.ts";
import type { Domain } from "./domain.ts";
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
  const long = a.variables.length >= b.variables.length ? a : b;
  const short = long === a ? b : a;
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
  const sum = constantSum(constant);
  for (let i = 0; i < variables.length; i++) {
    const variable = variables[i];
    if (variable.isFixed) sum.constant = plus(sum.constant, times(factors[i], variable.value));
    else if (sum.variables[variable.place] === variable)
      sum.factors[variable.place] = plus(sum.factors[variable.place], factors[i]);
    else {
      variable.place = sum.variables.push(variable) - 1;
      sum.factors.push(factors[i]);
    }
  }
  if (!sum.factors.includes(0)) return sum;
  const isKept = (_: unknown, i: number) => sum.factors[i] !== 0;
  return {
    variables: sum.variables.filter(isKept),
    factors: sum.factors.filter(isKept),
    constant: sum.constant,
  };
}

export function opposite(sum: Sum, relation: Relation): [Sum, Relation] {
  if (relation !== "≤") return [sum, relation === "=" ? "≠" : "="];
  return [
    { variables: sum.variables, factors: sum.factors.map(negated), constant: minus(1, sum.constant) },
    "≤",
  ];
}

const isUnit = (factor: Bound) => factor === 1 || factor === -1;

/** Sums of small domains with factors below this stay exact in JavaScript's own arithmetic. */
const SMALL_FACTORS = 2 ** 21;

/** What `survey` has last found. Propagators run one at a time. */
const seen = {
  /** The least and the most that the sum can be. */
  low: 0 as Bound,
  high: 0 as Bound,
  /** How many variables have no value, the places of the last two, and what they must add up to. */
  open: 0,
  first: 0,
  second: 0,
  rest: 0 as Bound,
  isSmall: true,
};

export class Linear extends Propagator {
  private readonly factors: Bound[];
  /** What the sum of the multiples is compared with. */
  private readonly total: Bound;
  private readonly isSmall: boolean;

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
    const divisor = factors.some(isUnit) ? 1 : factors.reduce(gcd, 0) || 1;
    // A total that the factors do not divide cannot be met, and neither can 1 by factors of 0.
    const isMissed = divisor !== 1 && relation !== "≤" && remainder(constant, divisor) !== 0;
    this.factors =
      divisor === 1 ? factors : factors.map((factor) => (isMissed ? 0 : truncated(factor, divisor)));
    this.total = divisor === 1 ? negated(constant) : isMissed ? 1 : floored(negated(constant), divisor);
    let weight = Math.abs(Number(this.total)) / 2 ** 30;
    for (let i = 0; i < factors.length; i++) weight += Math.abs(Number(factors[i]));
    this.isSmall = weight < SMALL_FACTORS;
  }

  static equating(a: Variable, b: Variable): Linear {
    return new Linear({ variables: [a, b], factors: [1, -1], constant: 0 }, "=", true);
  }

  private survey(): void {
    const { variables, factors } = this;
    let isSmall = this.isSmall;
    let low: Bound = 0;
    let high: Bound = 0;
    let rest = this.total;
    seen.open = 0;
    for (let i = 0; i < variables.length; i++) {
      const { domain } = variables[i];
      const factor = factors[i];
      const least = factor > 0 ? domain.min : domain.max;
      const most = factor > 0 ? domain.max : domain.min;
      isSmall &&= domain.isSmall;
      low = isSmall
        ? (low as number) + (factor as number) * (least as number)
        : plus(low, times(factor, least));
      high = isSmall
        ? (high as number) + (factor as number) * (most as number)
        : plus(high, times(factor, most));
      if (least === most) {
        rest = isSmall
          ? (rest as number) - (factor as number) * (least as number)
          : minus(rest, times(factor, least));
      } else if (factor !== 0) {
        seen.open++;
        seen.first = seen.second;
        seen.second = i;
      }
    }
    seen.low = low;
    seen.high = high;
    seen.rest = rest;
    seen.isSmall = isSmall;
  }

  /** Each variable may go only so far from one end of its domain as the others leave room for. */
  private narrowSmall(solver: Solver): boolean {
    const { variables } = this;
    const up = (this.total as number) - (seen.low as number);
    const down =
      this.relation === "="
        ? (seen.high as number) - (this.total as number)
        : (seen.high as number) - (seen.low as number);
    for (let i = 0; i < variables.length; i++) {
      const variable = variables[i];
      const min = variable.domain.min as number;
      const max = variable.domain.max as number;
      const factor = this.factors[i] as number;
      const size = factor > 0 ? factor : -factor;
      const span = size * (max - min);
      // If the constraint cannot hold, a variable that had a choice is the one to lose all its values.
      if (span === 0 || (span <= up && span <= down)) continue;
      const above = Math.floor((factor > 0 ? up : down) / size);
      const below = Math.floor((factor > 0 ? down : up) / size);
      if (!solver.within(variable, max - below, min + above)) return false;
    }
    return up >= 0 && down >= 0;
  }

  /** The same for any bounds, and one side at a time: `sign` times the sum is at most `sign` times the total. */
  private narrow(sign: 1 | -1, solver: Solver): boolean {
    const { variables } = this;
    const factors = sign === 1 ? this.factors : this.factors.map(negated);
    const parts = variables.map(({ domain }, i) =>
      times(factors[i], factors[i] > 0 ? domain.min : domain.max),
    );
    const unbounded = parts.indexOf(-Infinity);
    if (unbounded !== parts.lastIndexOf(-Infinity)) return true;
    const slack = parts.reduce<Bound>(
      (left, part, i) => (i === unbounded ? left : minus(left, part)),
      times(sign, this.total),
    );
    const narrows = (variable: Variable, i: number) => {
      if (factors[i] === 0 || variable.isFixed || (unbounded >= 0 && i !== unbounded)) return true;
      const limit = floored(i === unbounded ? slack : plus(slack, parts[i]), magnitude(factors[i]));
      return factors[i] > 0
        ? solver.within(variable, -Infinity, limit)
        : solver.within(variable, negated(limit), Infinity);
    };
    return variables.every(narrows) && (unbounded >= 0 || slack >= 0);
  }

  /** Whether the two open variables have been unified, and their factors cancel out. */
  private cancels(): boolean {
    const { first, second, open } = seen;
    return (
      open === 2 &&
      this.variables[first].isSameAs(this.variables[second]) &&
      plus(this.factors[first], this.factors[second]) === 0
    );
  }

  /** The values of one open variable that the other has a partner for. Both factors are 1 or -1. */
  private partners(own: number, other: number): Domain {
    const { factors, variables } = this;
    return variables[other].domain.moved(factors[own] === factors[other], times(factors[own], seen.rest));
  }

  /** Undefined while that depends on the values that are still to be chosen. */
  holds(): boolean | undefined {
    this.survey();
    const { relation, total, variables, factors } = this;
    const { low, high, open, first, second, rest } = seen;
    if (relation === "≤")
      return high <= total ? true : low > total ? false : this.cancels() ? rest >= 0 : undefined;
    if (open === 0 || this.cancels()) return (rest === 0) === (relation === "=");
    const canMeet =
      low <= total &&
      high >= total &&
      (open === 1
        ? remainder(rest, factors[second]) === 0 &&
          variables[second].domain.has(truncated(rest, factors[second]))
        : open > 2 ||
          !isUnit(factors[first]) ||
          !isUnit(factors[second]) ||
          variables[first].domain.intersect(this.partners(first, second)).size !== 0);
    return canMeet ? undefined : relation === "≠";
  }

  propagate(solver: Solver): Verdict {
    this.survey();
    const { relation, variables, factors } = this;
    const { open, first, second, rest } = seen;
    // The one that ties two unified variables together has no constraint, and must go on doing so.
    if (open === 0 || (this.constraint !== null && this.cancels()))
      return verdictOf(relation === "≤" ? rest >= 0 : (rest === 0) === (relation === "="), true);
    if (relation === "≠") {
      if (open > 1) return "waiting";
      return verdictOf(
        remainder(rest, factors[second]) !== 0 ||
          solver.exclude(variables[second], truncated(rest, factors[second])),
        true,
      );
    }
    if (relation === "≤") {
      if (seen.high <= this.total) return "done";
      if (!(seen.isSmall ? this.narrowSmall(solver) : this.narrow(1, solver))) return "failed";
      this.survey();
      return seen.high <= this.total ? "done" : "settled";
    }
    if (this.passesHoles && open === 2) {
      if (!solver.restrict(variables[first], this.partners(first, second))) return "failed";
      const isLarger = variables[second].domain.size !== variables[first].domain.size || !seen.isSmall;
      if (isLarger && !solver.restrict(variables[second], this.partners(second, first))) return "failed";
      return variables[first].isFixed ? "done" : "settled";
    }
    return verdictOf(
      seen.isSmall ? this.narrowSmall(solver) : this.narrow(1, solver) && this.narrow(-1, solver),
      false,
    );
  }
}

/** The truth of a comparison is the value of a variable. */
export class Reified extends Propagator {
  private readonly yes: Linear;
  private no: Linear | null = null;

  constructor(
    private readonly sum: Sum,
    private readonly relation: Relation,
    private readonly truth: Variable,
  ) {
    super(
      [...sum.variables, truth],
      relation === "≤" ? "onBounds" : "onChange",
      sum.variables.length > 3 ? 1 : 0,
    );
    this.yes = new Linear(sum, relation);
  }

  propagate(solver: Solver): Verdict {
    const { truth, yes } = this;
    if (truth.isFixed) return (truth.value === 1 ? yes : this.negation()).propagate(solver);
    const holds = yes.holds();
    return holds === undefined ? "waiting" : verdictOf(solver.fix(this.truth, Number(holds)), true);
  }

  private negation(): Linear {
    return (this.no ??= new Linear(...opposite(this.sum, this.relation)));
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
