import { typeError } from "../../core/terms/errors.ts";
import { chargeWork } from "../../core/terms/heap.ts";
import { functor, integer, type Numeric } from "../../core/terms/term.ts";
import { whole } from "./numbers.ts";

/** The one evaluable functor with three arguments. */
export const MODULAR_POWER = functor("powm", 3);

export function modularPower(args: Numeric[]): Numeric {
  const [base, exponent, modulus] = args.map((arg, i) => {
    const [least, type] = i === 2 ? [1, "not_less_than_one"] : [0, "not_less_than_zero"];
    if (whole(arg) < least) throw typeError(type, arg);
    return BigInt(whole(arg));
  });
  const bits = exponent.toString(2);
  chargeWork(bits.length * modulus.toString(16).length);
  let result = 1n;
  for (const bit of bits) result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  return integer(result);
}
