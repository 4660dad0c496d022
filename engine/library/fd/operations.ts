// Operations that are not linear. Each has a variable for its result, and reasons mostly on bounds.

import { functor, integer, type Functor } from "../../core/terms/term.ts";
import { integerPower } from "../arithmetic/numbers.ts";
import {
  ceiled,
  floored,
  greatest,
  isInfinite,
  least,
  magnitude,
  minus,
  modulo,
  negated,
  plus,
  raised,
  remainder,
  root,
  times,
  truncated,
  type Bound,
} from "./bounds.ts";
import { Domain } from "./domain.ts";
import type { Solver } from "./solver.ts";
import { Propagator, verdictOf, type Variable, type Verdict } from "./store.ts";

export interface Operation {
  /** Undefined where it has no value. An operation with one operand is given that twice. */
  value(x: Bound, y: Bound): Bound | undefined;
  narrow?(x: Variable, y: Variable, z: Variable, solver: Solver): boolean;
  /** What the second operand must not be, for it to have a value. */
  readonly gap?: "zero" | "negative";
}

/** Values that fit no solution are taken from the ends of the last open operand, but only so many in one run. */
const MOST_SHAVED = 64;

export class Applied extends Propagator {
  constructor(
    private readonly operation: Operation,
    x: Variable,
    y: Variable,
    z: Variable,
  ) {
    super([x, y, z], "onChange", 1);
  }

  propagate(solver: Solver): Verdict {
    const { 0: x, 1: y, 2: z } = this.variables;
    if (x.isFixed && y.isFixed) {
      const value = this.operation.value(x.value, y.value);
      return verdictOf(value !== undefined && solver.fix(z, value), true);
    }
    if (!(this.operation.narrow?.(x, y, z, solver) ?? true)) return "failed";
    return verdictOf(x.isFixed === y.isFixed || !z.isFixed || this.shave(x.isFixed ? y : x, solver), false);
  }

  private shave(open: Variable, solver: Solver): boolean {
    const [x, y, z] = this.variables;
    const fits = (value: Bound) =>
      isInfinite(value) ||
      (this.operation === POWER && open === y && value > 4096) ||
      this.operation.value(open === x ? value : x.value, open === y ? value : y.value) === z.value;
    let { domain } = open;
    for (const end of ["min", "max"] as const)
      for (let count = 0; count < MOST_SHAVED && domain.size !== 0 && !fits(domain[end]); count++)
        domain = domain.without(domain[end]);
    return solver.update(open, domain);
  }
}

const hull = (values: Bound[]) => Domain.range(values.reduce(least), values.reduce(greatest));
const positivePart = ({ domain }: Variable) => domain.within(1, Infinity);
/** Of its negative values, as positive ones. */
const negativePart = ({ domain }: Variable) => domain.within(-Infinity, -1).negated();
const sizeOf = ({ domain: { min, max } }: Variable) => greatest(magnitude(min), magnitude(max));
const magnitudes = ({ domain }: Variable) =>
  domain.min >= 0 ? domain : Domain.union([domain, domain.negated()]).within(0, Infinity);
const withEitherSign = (domain: Domain) => Domain.union([domain, domain.negated()]);

/** Joins what `part` makes of the positive and the negative divisors. For the latter it gets `other` negated. */
function overSigns(
  divisor: Variable,
  other: Domain,
  part: (divisors: Domain, other: Domain) => Domain,
  negates: boolean,
): Domain {
  const [above, below] = [positivePart(divisor), negativePart(divisor)];
  const negative =
    below.size === 0 ? below : negates ? part(below, other).negated() : part(below, other.negated());
  return above.size === 0
    ? negative
    : below.size === 0
      ? part(above, other)
      : Domain.union([part(above, other), negative]);
}

function factorsOf({ min: low, max: high }: Domain, { min, max }: Domain): Domain {
  return Domain.range(
    least(ceiled(min, low), ceiled(min, high)),
    greatest(floored(max, low), floored(max, high)),
  );
}

/** All three are positive. */
const narrowFactor = (factor: Variable, other: Domain, product: Domain, solver: Solver) =>
  solver.within(factor, ceiled(product.min, other.max), floored(product.max, other.min));

export const TIMES: Operation = {
  value: times,
  narrow(x, y, z, solver) {
    if (x.isSameAs(y)) return narrowPower(x, 2, z, solver);
    const a = x.domain;
    const b = y.domain;
    if (a.min > 0 && b.min > 0)
      return (
        solver.within(z, times(a.min, b.min), times(a.max, b.max)) &&
        narrowFactor(x, y.domain, z.domain, solver) &&
        narrowFactor(y, x.domain, z.domain, solver)
      );
    if (
      !solver.restrict(
        z,
        hull([times(a.min, b.min), times(a.min, b.max), times(a.max, b.min), times(a.max, b.max)]),
      )
    )
      return false;
    const mayBeZero = z.domain.has(0);
    const narrow = (own: Variable, other: Variable) =>
      (mayBeZero && other.domain.has(0)) ||
      ((mayBeZero || solver.exclude(own, 0)) &&
        solver.restrict(own, overSigns(other, z.domain, factorsOf, true)));
    return narrow(x, y) && narrow(y, x);
  },
};

/** The least natural number whose power is at least `value`. */
function upperRoot(value: Bound, degree: Bound): Bound {
  return value <= 0 ? 0 : plus(root(minus(value, 1), degree), 1);
}

/** For an exponent of at least 1. */
function narrowPower(x: Variable, degree: Bound, z: Variable, solver: Solver): boolean {
  const { min: low, max: high } = x.domain;
  if (low >= 0 && !isInfinite(raised(low, degree)))
    return (
      solver.within(z, raised(low, degree), raised(high, degree)) &&
      solver.within(x, upperRoot(z.domain.min, degree), root(z.domain.max, degree))
    );
  const isOdd = remainder(degree, 2) === 1;
  // A lower bound that is too vast to compute tells nothing.
  const powers = ({ min, max, size }: Domain) =>
    size === 0
      ? Domain.EMPTY
      : Domain.range(isInfinite(raised(min, degree)) ? min : raised(min, degree), raised(max, degree));
  const roots = ({ min, max, size }: Domain) =>
    size === 0 ? Domain.EMPTY : Domain.range(upperRoot(min, degree), root(max, degree));
  const bySign = (variable: Variable, map: (domain: Domain) => Domain) =>
    Domain.union([map(variable.domain.within(0, Infinity)), map(negativePart(variable)).negated()]);
  const results = isOdd ? bySign(x, powers) : powers(magnitudes(x));
  return (
    solver.within(z, results.min, results.max) &&
    solver.restrict(x, isOdd ? bySign(z, roots) : withEitherSign(roots(z.domain)))
  );
}

const POWER: Operation = {
  gap: "negative",
  value: (x, y) =>
    magnitude(x) === 1 ? (remainder(y, 2) === 0 ? 1 : x) : y < 0 ? undefined : integerPower(x, y),
  narrow(x, y, z, solver) {
    if (y.domain.max < 0) return [x, z].every((each) => solver.restrict(each, Domain.of([-1, 1])));
    if (y.isFixed) return y.value === 0 ? solver.fix(z, 1) : narrowPower(x, y.value, z, solver);
    const smallest = magnitudes(x).min;
    if (!x.domain.has(1) && !x.domain.has(-1) && !solver.within(y, 0, Infinity)) return false;
    const largest = greatest(raised(sizeOf(x), greatest(y.domain.max, 0)), 1);
    const lowest =
      x.domain.min < 0
        ? negated(largest)
        : y.domain.min < 0
          ? 0
          : least(raised(smallest, y.domain.min), raised(smallest, 1));
    if (
      !solver.within(
        z,
        isInfinite(lowest) && lowest > 0 ? 1 : least(lowest, x.domain.min > 0 ? lowest : 0),
        largest,
      )
    )
      return false;
    const size = sizeOf(z);
    if (y.domain.min >= 1 && !solver.within(x, negated(root(size, y.domain.min)), root(size, y.domain.min)))
      return false;
    if (smallest < 2 || isInfinite(size)) return true;
    let most = 0;
    for (let each = smallest; each <= size; each = times(each, smallest)) most++;
    return solver.within(y, 0, most);
  },
};

function quotient(divide: (x: Bound, y: Bound) => Bound): Operation {
  const isFloored = divide === floored;
  const results = ({ min: low, max: high }: Domain, { min, max }: Domain) =>
    // Over an ever larger divisor, a negative number is still floored to -1.
    hull([
      divide(min, low),
      divide(max, low),
      ...[min, max].map((each) => (isFloored && high === Infinity && each < 0 ? -1 : divide(each, high))),
    ]);
  const dividends = ({ min: low, max: high }: Domain, { min, max }: Domain) => {
    const [below, above] = [
      isFloored || min > 0 ? min : minus(min, 1),
      isFloored || max >= 0 ? plus(max, 1) : max,
    ];
    return Domain.range(
      plus(least(times(below, low), times(below, high)), Number(below !== min)),
      minus(greatest(times(above, low), times(above, high)), Number(above !== max)),
    );
  };
  return {
    gap: "zero",
    value: (x, y) => (y === 0 ? undefined : divide(x, y)),
    narrow(x, y, z, solver) {
      if (!solver.exclude(y, 0)) return false;
      const found = overSigns(y, x.domain, results, false);
      if (!solver.within(z, found.min, found.max)) return false;
      const { min, max } = overSigns(y, z.domain, dividends, true);
      const isSmall = z.domain.has(0) || (isFloored && z.domain.has(-1));
      return solver.within(x, min, max) && (isSmall || solver.within(y, negated(sizeOf(x)), sizeOf(x)));
    },
  };
}

/** Moves the bounds of `x` to values that leave `z` when divided by `y`. */
function congruent(x: Variable, y: Variable, z: Variable, solver: Solver): boolean {
  if (!y.isFixed || !z.isFixed) return true;
  const [{ min, max }, step] = [x.domain, magnitude(y.value)];
  return solver.within(
    x,
    isInfinite(min) ? min : plus(min, modulo(minus(z.value, min), step)),
    isInfinite(max) ? max : minus(max, modulo(minus(max, z.value), step)),
  );
}

const MOD: Operation = {
  gap: "zero",
  value: (x, y) => (y === 0 ? undefined : modulo(x, y)),
  narrow: (x, y, z, solver) =>
    solver.exclude(y, 0) &&
    solver.within(z, least(plus(y.domain.min, 1), 0), greatest(minus(y.domain.max, 1), 0)) &&
    (x.domain.min < 0 ||
      (solver.within(z, -Infinity, x.domain.max) && solver.within(x, z.domain.min, Infinity))) &&
    (z.domain.min <= 0 || solver.within(y, plus(z.domain.min, 1), Infinity)) &&
    (z.domain.max >= 0 || solver.within(y, -Infinity, minus(z.domain.max, 1))) &&
    congruent(x, y, z, solver),
};

const REM: Operation = {
  gap: "zero",
  value: (x, y) => (y === 0 ? undefined : remainder(x, y)),
  narrow: (x, y, z, solver) =>
    solver.exclude(y, 0) &&
    solver.within(z, minus(1, sizeOf(y)), minus(sizeOf(y), 1)) &&
    solver.within(z, least(x.domain.min, 0), greatest(x.domain.max, 0)) &&
    solver.within(
      x,
      z.domain.min > 0 ? z.domain.min : -Infinity,
      z.domain.max < 0 ? z.domain.max : Infinity,
    ) &&
    congruent(x, y, z, solver),
};

const ABS: Operation = {
  value: magnitude,
  narrow: (x, _, z, solver) =>
    solver.restrict(z, magnitudes(x)) && solver.restrict(x, withEitherSign(z.domain)),
};

/** `z` is the least of the variables, or with `sign` -1 the greatest. */
export function narrowExtremum(
  variables: readonly Variable[],
  z: Variable,
  sign: 1 | -1,
  solver: Solver,
): boolean {
  const low = ({ domain }: Variable) => (sign === 1 ? domain.min : negated(domain.max));
  const high = ({ domain }: Variable) => (sign === 1 ? domain.max : negated(domain.min));
  const within = (variable: Variable, from: Bound, to: Bound) =>
    sign === 1 ? solver.within(variable, from, to) : solver.within(variable, negated(to), negated(from));
  if (!within(z, variables.map(low).reduce(least), variables.map(high).reduce(least))) return false;
  if (!variables.every((each) => within(each, low(z), Infinity))) return false;
  const candidates = variables.filter((each) => low(each) <= high(z));
  return (
    candidates.length !== 1 ||
    (solver.restrict(candidates[0], z.domain) && solver.restrict(z, candidates[0].domain))
  );
}

const onBits = (apply: (x: bigint, y: bigint) => bigint): Operation => ({
  value: (x, y) => integer(apply(BigInt(x), BigInt(y))),
});
const onPositive = (apply: (digits: string) => number): Operation => ({
  value: (x) => (x > 0 ? apply(x.toString(2)) : undefined),
});
const shifted = (x: Bound, by: Bound) =>
  by >= 0 ? times(x, integerPower(2, by)) : floored(x, integerPower(2, negated(by)));

export const TRUNCATING = quotient(truncated);

export const OPERATIONS = new Map<Functor, Operation>(
  Object.entries({
    "* 2": TIMES,
    "^ 2": POWER,
    "// 2": TRUNCATING,
    "div 2": quotient(floored),
    "mod 2": MOD,
    "rem 2": REM,
    "abs 1": ABS,
    "min 2": { value: least, narrow: (x, y, z, solver) => narrowExtremum([x, y], z, 1, solver) },
    "max 2": { value: greatest, narrow: (x, y, z, solver) => narrowExtremum([x, y], z, -1, solver) },
    "/\\ 2": onBits((x, y) => x & y),
    "\\/ 2": onBits((x, y) => x | y),
    "xor 2": onBits((x, y) => x ^ y),
    "\\ 1": onBits((x) => ~x),
    "<< 2": { value: shifted },
    ">> 2": { value: (x, y) => shifted(x, negated(y)) },
    "msb 1": onPositive((digits) => digits.length - 1),
    "lsb 1": onPositive((digits) => digits.length - 1 - digits.lastIndexOf("1")),
    "popcount 1": { value: (x) => (x < 0 ? undefined : x.toString(2).replaceAll("0", "").length) },
  } satisfies Record<string, Operation>).map(([key, operation]) => [
    functor(key.slice(0, -2), Number(key.at(-1))),
    operation,
  ]),
);
