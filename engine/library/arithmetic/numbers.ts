// Operations on unbounded integers and floats, with ISO's errors.

import { evaluationError, memoryError, typeError } from "../../core/terms/errors.ts";
import { chargeValue, integerBytes, roughBits } from "../../core/terms/heap.ts";
import { Float, integer, type Integer, type Numeric } from "../../core/terms/term.ts";

/** Beyond this, one multiplication or one printing of the result would keep Stop waiting. */
const MAX_INTEGER_BITS = 2 ** 24;

export function big(value: bigint): Integer {
  const result = integer(value);
  if (typeof result === "bigint") chargeValue(integerBytes(result));
  return result;
}

function bitsOf(value: Integer): number {
  const size = Math.log2(Math.abs(Number(value)));
  return size < Infinity ? size : value.toString(16).length * 4;
}

function needBits(bits: number): void {
  if (bits > MAX_INTEGER_BITS) throw memoryError("The integer would have more than five million digits.");
}

export function toFloat(number: Numeric): number {
  return number instanceof Float ? number.value : float(Number(number)).value;
}

export function float(value: number): Float {
  if (Number.isNaN(value)) throw evaluationError("undefined");
  if (!Number.isFinite(value)) throw evaluationError("float_overflow");
  return new Float(value);
}

/** Infinity goes through where an operand had it already; only making one is an overflow. */
function floatFrom(value: number, a: number, b: number): Float {
  return Number.isNaN(value) || (Number.isFinite(a) && Number.isFinite(b)) ? float(value) : new Float(value);
}

export function whole(number: Numeric): Integer {
  if (number instanceof Float) throw typeError("integer", number);
  return number;
}

export function rounded(number: Numeric, round: (value: number) => number): Integer {
  if (!(number instanceof Float)) return number;
  if (!Number.isFinite(number.value)) throw evaluationError("undefined");
  return big(BigInt(round(number.value)));
}

type OnNumbers = (a: number, b: number) => number;
type OnBigints = (a: bigint, b: bigint) => bigint;

function onIntegers(a: Integer, b: Integer, small: OnNumbers, large: OnBigints): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const result = small(a, b);
    // Adding 0 turns -0 into 0.
    if (Number.isSafeInteger(result)) return result + 0;
  }
  return big(large(BigInt(a), BigInt(b)));
}

function mixed(small: OnNumbers, large: OnBigints): (a: Numeric, b: Numeric) => Numeric {
  return (a, b) => {
    if (!(a instanceof Float || b instanceof Float)) return onIntegers(a, b, small, large);
    const [x, y] = [toFloat(a), toFloat(b)];
    return floatFrom(small(x, y), x, y);
  };
}

export const add = mixed(
  (a, b) => a + b,
  (a, b) => a + b,
);
export const subtract = mixed(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = mixed(
  (a, b) => a * b,
  (a, b) => {
    if (roughBits(a) + roughBits(b) > MAX_INTEGER_BITS) needBits(bitsOf(a) + bitsOf(b));
    return a * b;
  },
);

function division(small: OnNumbers, large: OnBigints): (a: Numeric, b: Numeric) => Integer {
  return (a, b) => {
    const [dividend, divisor] = [whole(a), whole(b)];
    if (divisor === 0) throw evaluationError("zero_divisor");
    return onIntegers(dividend, divisor, small, large);
  };
}

export const quotient = division(
  (a, b) => (a - (a % b)) / b,
  (a, b) => a / b,
);
export const remainder = division(
  (a, b) => a % b,
  (a, b) => a % b,
);
export const modulo = division(
  (a, b) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b),
  (a, b) => ((a % b) + b) % b,
);

export function flooredQuotient(a: Numeric, b: Numeric): Integer {
  return quotient(subtract(a, modulo(a, b)), b);
}

export function divide(a: Numeric, b: Numeric): Float {
  const [x, y] = [toFloat(a), toFloat(b)];
  if (y === 0)
    throw evaluationError(
      x === 0 && (a instanceof Float || b instanceof Float) ? "undefined" : "zero_divisor",
    );
  return floatFrom(x / y, x, y);
}

export function bitwise(small: OnNumbers, large: OnBigints): (a: Numeric, b: Numeric) => Integer {
  // JavaScript's own bit operators see only 32 bits.
  return (a, b) =>
    onIntegers(whole(a), whole(b), (x, y) => ((x | 0) === x && (y | 0) === y ? small(x, y) : NaN), large);
}

export function shiftLeft(a: Numeric, b: Numeric): Integer {
  const [value, places] = [whole(a), whole(b)];
  if (value === 0) return 0;
  if (typeof value === "number" || roughBits(value) + Number(places) > MAX_INTEGER_BITS)
    needBits(bitsOf(value) + Number(places));
  return onIntegers(
    value,
    places,
    (x, y) => (y > -1000 ? Math.floor(x * 2 ** y) : NaN),
    (x, y) => x << y,
  );
}

export function floatPower(a: Numeric, b: Numeric): Float {
  const [base, exponent] = [toFloat(a), toFloat(b)];
  if (base === 0 && exponent < 0) throw evaluationError("zero_divisor");
  return floatFrom(base ** exponent, base, exponent);
}

export function integerPower(base: Integer, exponent: Integer): Integer {
  if (base === 1 || exponent === 0) return 1;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  if (exponent < 0) throw base === 0 ? evaluationError("zero_divisor") : typeError("float", base);
  if (base === 0) return 0;
  needBits(bitsOf(base) * Number(exponent));
  return big(BigInt(base) ** BigInt(exponent));
}

export function negate(number: Numeric): Numeric {
  return number instanceof Float ? new Float(-number.value) : subtract(0, number);
}

export function absolute(number: Numeric): Numeric {
  return number instanceof Float ? new Float(Math.abs(number.value)) : number < 0 ? negate(number) : number;
}

export function greatestCommonDivisor(a: Numeric, b: Numeric): Numeric {
  let [x, y] = [whole(a), whole(b)];
  while (y !== 0) [x, y] = [y, remainder(x, y)];
  return absolute(x);
}
