import { evaluationError, instantiationError } from "../../core/terms/errors.ts";
import { compareNumbers, compareTerms, type Order } from "../../core/terms/order.ts";
import { isInteger, Str, Var, type Numeric } from "../../core/terms/term.ts";
import { add, divide, multiply, quotient, subtract } from "../../library/arithmetic/numbers.ts";
import { aNumber, anyTerm, bound, optional } from "../../library/checks.ts";
import { builtin } from "../../library/declare.ts";

/** `undo` gives the missing operand, or null if there is none. */
function relation(
  usage: string,
  help: string,
  apply: (a: Numeric, b: Numeric) => Numeric,
  undo: (result: Numeric, known: Numeric) => Numeric | null,
) {
  const operand = optional(aNumber);
  return builtin(
    usage,
    `${help} Any two must be known.`,
    [operand, operand, operand],
    (machine, a, b, result) => {
      if (!(a instanceof Var || b instanceof Var)) return machine.unify(result, apply(a, b));
      const missing = undo(aNumber(result), aNumber(a instanceof Var ? b : a));
      return missing !== null && machine.unify(a instanceof Var ? a : b, missing);
    },
  );
}

function otherFactor(product: Numeric, factor: Numeric): Numeric | null {
  if (compareNumbers(factor, 0) === 0) {
    if (compareNumbers(product, 0) === 0) throw evaluationError("undefined");
    return null;
  }
  return isInteger(product) && isInteger(factor) ? quotient(product, factor) : divide(product, factor);
}

function comparison(name: string, meaning: string, holds: (order: Order) => boolean) {
  return builtin(
    `${name}(+A, +B)`,
    `A is ${meaning} B. Both are numbers, or both strings.`,
    [bound, bound],
    (_, a, b) =>
      holds(
        a instanceof Str && b instanceof Str ? compareTerms(a, b) : compareNumbers(aNumber(a), aNumber(b)),
      ),
  );
}

export const arithmetic = [
  relation("sum(?A, ?B, ?Sum)", "Sum is A plus B.", add, subtract),
  relation(
    "prod(?A, ?B, ?Product)",
    "Product is A times B, and a division drops its remainder.",
    multiply,
    otherFactor,
  ),
  builtin(
    "succ(?A, ?B)",
    "B is one more than the natural number A. One must be known.",
    [anyTerm, anyTerm],
    (machine, a, b) => {
      if (a instanceof Var && b instanceof Var) throw instantiationError();
      if (isInteger(a)) return (a >= 0 || isInteger(b)) && machine.unify(b, add(a, 1));
      return a instanceof Var && isInteger(b) && b > 0 && machine.unify(a, subtract(b, 1));
    },
  ),
  comparison("<", "less than", (order) => order < 0),
  comparison("<=", "at most", (order) => order <= 0),
  comparison(">", "greater than", (order) => order > 0),
  comparison(">=", "at least", (order) => order >= 0),
];
