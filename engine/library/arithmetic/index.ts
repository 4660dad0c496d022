import { offer } from "../../core/machine/alternative.ts";
import { instantiationError, typeError } from "../../core/terms/errors.ts";
import { compareNumbers, type Order } from "../../core/terms/order.ts";
import { Atom, Var, type Integer, type Numeric, type Term } from "../../core/terms/term.ts";
import { anInteger, aNumber, anyTerm, optional } from "../checks.ts";
import { builtin, iso, tests, type Check } from "../declare.ts";
import { evaluate } from "./evaluate.ts";
import { add, subtract } from "./numbers.ts";

export const anExpression: Check<Numeric> = (term, { world }) => evaluate(term, world);

function comparison(name: string, relation: string, holds: (order: Order) => boolean) {
  const help = `The value of A is ${relation} the value of B.`;
  return builtin(`${name}(+A, +B)`, help, [anExpression, anExpression], (_, a, b) =>
    holds(compareNumbers(a, b)),
  );
}

function anUpperBound(term: Term): Integer {
  return term instanceof Atom && ["inf", "infinite"].includes(term.name) ? Infinity : anInteger(term);
}

function aSuccessorArgument(term: Term): Integer {
  if (anInteger(term) < 0) throw typeError("not_less_than_zero", term);
  return anInteger(term);
}

export function* integersFrom(low: Integer, high: Integer = Infinity): Generator<Integer> {
  for (let i = low; i <= high; i = add(i, 1) as Integer) yield i;
}

export const arithmetic = [
  ...iso(
    builtin(
      "is(?Result, +Expression)",
      "Evaluates Expression, and unifies Result with its value.",
      [anyTerm, anExpression],
      (machine, result, value) => machine.unify(result, value),
    ),
    ...tests(
      comparison("=:=", "equal to", (order) => order === 0),
      comparison("=\\=", "not equal to", (order) => order !== 0),
      comparison("<", "less than", (order) => order < 0),
      comparison(">", "greater than", (order) => order > 0),
      comparison("=<", "at most", (order) => order <= 0),
      comparison(">=", "at least", (order) => order >= 0),
    ),
  ),
  builtin(
    "between(+Low, +High, ?N)",
    "N is an integer from Low to High, both included. High may be inf.",
    [anInteger, anUpperBound, optional(anInteger)],
    (machine, low, high, n) =>
      n instanceof Var
        ? offer(machine, integersFrom(low, high), (value) => machine.unify(n, value))
        : low <= n && n <= high,
  ),
  builtin(
    "succ(?N, ?Next)",
    "Next is N+1, and N is not negative.",
    [optional(aSuccessorArgument), optional(aSuccessorArgument)],
    (machine, n, next) => {
      if (!(n instanceof Var)) return machine.unify(next, add(n, 1));
      if (next instanceof Var) throw instantiationError();
      return next > 0 && machine.unify(n, subtract(next, 1));
    },
  ),
  builtin(
    "plus(?A, ?B, ?Sum)",
    "Sum is A+B. Any two of them must be known.",
    [optional(aNumber), optional(aNumber), optional(aNumber)],
    (machine, a, b, sum) => {
      if (a instanceof Var) return machine.unify(a, subtract(aNumber(sum), aNumber(b)));
      return b instanceof Var ? machine.unify(b, subtract(aNumber(sum), a)) : machine.unify(sum, add(a, b));
    },
  ),
];
