import { Float, type Integer, type Numeric } from "../../core/terms/term.ts";

/** `value` with a decimal point before its last `decimals` digits. */
export function scaled(value: Integer, decimals: number, isGrouped = false): string {
  const digits = String(value)
    .replace("-", "")
    .padStart(decimals + 1, "0");
  const whole = digits.slice(0, digits.length - decimals);
  const grouped = isGrouped ? BigInt(whole).toLocaleString("en") : whole;
  return `${value < 0 ? "-" : ""}${grouped}${decimals > 0 ? `.${digits.slice(-decimals)}` : ""}`;
}

/** Rounds the float's exact value, and a tie to the even digit, as C's printf does and `toFixed` does not. */
export function fixed(number: Numeric, decimals: number): string {
  const scale = 10n ** BigInt(decimals);
  if (!(number instanceof Float)) return scaled(BigInt(number) * scale, decimals);
  if (!Number.isFinite(number.value)) return String(number.value).replace("Infinity", "inf").toLowerCase();
  let [numerator, denominator] = [Math.abs(number.value), 1n];
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n;
  const exact = BigInt(numerator) * scale;
  const [quotient, twiceRest] = [exact / denominator, 2n * (exact % denominator)];
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return (number.value < 0 ? "-" : "") + scaled(quotient + (roundsUp ? 1n : 0n), decimals);
}

export function exponential(value: number, decimals: number): string {
  return value
    .toExponential(Math.min(decimals, 100))
    .replace(/e([+-])(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`);
}

/** The shorter of the two forms, with this many significant digits and no zeros at the end. */
export function general(value: number, precision: number): string {
  const digits = Math.max(precision, 1);
  const exponent = Number(exponential(value, digits - 1).split("e")[1]);
  const text =
    exponent < -4 || exponent >= digits
      ? exponential(value, digits - 1)
      : fixed(new Float(value), digits - 1 - exponent || 0);
  return text.includes(".") ? text.replace(/\.?0*(?=e|$)/, "") : text;
}
