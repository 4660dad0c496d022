// Arithmetic on the bounds of domains. Small integers take the first line of each function.

import type { Bound } from "../../core/machine/events.ts";
import { roughBits } from "../../core/terms/heap.ts";
import { integer } from "../../core/terms/term.ts";
import { multiply } from "../arithmetic/numbers.ts";

export type { Bound };

const MAX = Number.MAX_SAFE_INTEGER;
/** A bound with more bits than this is given up for an infinite one. */
const MOST_BITS = 2 ** 17;

export const isInfinite = (a: Bound) => a === Infinity || a === -Infinity;
export const least = (a: Bound, b: Bound) => (a < b ? a : b);
export const greatest = (a: Bound, b: Bound) => (a > b ? a : b);
/** JavaScript has a zero with a sign, which no term may be. */
export const negated = (a: Bound): Bound => (typeof a === "number" ? 0 - a : -a);
export const magnitude = (a: Bound) => (a < 0 ? negated(a) : a);

export function plus(a: Bound, b: Bound): Bound {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= MAX && sum >= -MAX) return sum;
  }
  return isInfinite(a) ? a : isInfinite(b) ? b : integer(BigInt(a) + BigInt(b));
}

export function minus(a: Bound, b: Bound): Bound {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= MAX && difference >= -MAX) return difference;
  }
  return plus(a, negated(b));
}

export function times(a: Bound, b: Bound): Bound {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b + 0;
    if (product <= MAX && product >= -MAX) return product;
  }
  if (a === 0 || b === 0) return 0;
  if (isInfinite(a) || isInfinite(b)) return a > 0 === b > 0 ? Infinity : -Infinity;
  return multiply(a, b) as Bound;
}

/** `b` is not 0. Anything over an infinite `b` is 0. */
export function truncated(a: Bound, b: Bound): Bound {
  if (isInfinite(b)) return 0;
  if (isInfinite(a)) return a > 0 === b > 0 ? Infinity : -Infinity;
  if (typeof a === "number" && typeof b === "number") return (a - (a % b)) / b + 0;
  return integer(BigInt(a) / BigInt(b));
}

export function remainder(a: Bound, b: Bound): Bound {
  return typeof a === "number" && typeof b === "number" ? (a % b) + 0 : integer(BigInt(a) % BigInt(b));
}

export function floored(a: Bound, b: Bound): Bound {
  const quotient = truncated(a, b);
  const isRoundedUp = a < 0 !== b < 0 && !isInfinite(a) && !isInfinite(b) && remainder(a, b) !== 0;
  return isRoundedUp ? minus(quotient, 1) : quotient;
}

export const ceiled = (a: Bound, b: Bound) => negated(floored(negated(a), b));
export const modulo = (a: Bound, b: Bound) => minus(a, times(floored(a, b), b));

export function gcd(a: Bound, b: Bound): Bound {
  for (let left = b; b !== 0; a = left, left = b) b = remainder(a, b);
  return magnitude(a);
}

const bitsOf = (a: Bound) => (typeof a === "number" ? Math.log2(a) : roughBits(a));

/** For a base and an exponent that are not negative. A vast result is `Infinity`. */
export function raised(base: Bound, exponent: Bound): Bound {
  if (exponent === 0 || base === 1) return 1;
  if (base === 0) return 0;
  if (exponent === 2 && typeof base === "number") return times(base, base);
  if (bitsOf(base) * Number(exponent) > MOST_BITS) return Infinity;
  return integer(BigInt(base) ** BigInt(exponent));
}

/** The greatest natural number whose `degree`th power is `a` at most. */
export function root(a: Bound, degree: Bound): Bound {
  if (a === Infinity || a < 2 || degree === 1) return a;
  // Below this, a square root is never rounded up to a whole number.
  if (degree === 2 && a < 2 ** 50) return Math.floor(Math.sqrt(a as number));
  const bits = BigInt(a).toString(2).length;
  if (degree >= bits) return 1;
  const [whole, n] = [BigInt(a), BigInt(degree)];
  // Newton's method, from above.
  for (let guess = 1n << BigInt(Math.ceil(bits / Number(degree))); ;) {
    const next = ((n - 1n) * guess + whole / guess ** (n - 1n)) / n;
    if (next >= guess) return integer(guess);
    guess = next;
  }
}
