import { add, divide, multiply, quotient, remainder, subtract } from "../../library/arithmetic/numbers.ts";
import { aCallable, anAtom, aNumber, anyTerm, bound, optional } from "../../library/checks.ts";
import { control, negation } from "../../library/control.ts";
import { builtin } from "../../library/declare.ts";
import { streamsOf } from "../../library/io/stream.ts";
import { textOfTerm } from "../../library/io/term-text.ts";
import { typeTest } from "../../library/type-tests.ts";
import { callBody } from "../../core/machine/calling.ts";
import { evaluationError, PrologError, typeError } from "../../core/terms/errors.ts";
import { unchain } from "../../core/terms/list.ts";
import { compareNumbers, compareTerms, type Order } from "../../core/terms/order.ts";
import { named } from "../../core/terms/patterns.ts";
import {
  atom,
  Atom,
  functor,
  isInteger,
  isNumeric,
  Str,
  Struct,
  Var,
  type Numeric,
  type Term,
} from "../../core/terms/term.ts";
import { isGround } from "../../core/terms/walk.ts";

const CONS = functor(":", 2);
const NIL = atom("nil");

type Operation = (a: Numeric, b: Numeric) => Numeric;

/** `undo` gives the missing operand, or null if there is none. */
function relation(
  usage: string,
  help: string,
  apply: Operation,
  undo: (result: Numeric, known: Numeric) => Numeric | null,
) {
  const operand = optional(aNumber);
  return builtin(
    usage,
    `${help} Any two must be known.`,
    [operand, operand, anyTerm],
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
  if (!isInteger(product) || !isInteger(factor)) return divide(product, factor);
  return remainder(product, factor) === 0 ? quotient(product, factor) : null;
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

export const BUILTINS = [
  ...control
    .filter(({ declaration }) => ["!/0", "call/1", "fail/0", "true/0"].includes(String(declaration.functor)))
    .map((each) => each.with({ isTest: false })),
  builtin(
    "not(+Formula)",
    "Formula, which must be ground, has no solution.",
    [aCallable],
    (machine, goal) => {
      if (!isGround(goal))
        throw new PrologError(
          atom("instantiation_error"),
          "not needs a formula without unbound variables. Put it after the goals that bind them.",
        );
      callBody(machine, [negation(goal, 0, machine)]);
    },
  ),
  typeTest("num", "a number", isNumeric),
  typeTest("str", "a string", (term) => term instanceof Str),
  typeTest("atom", "a constant", (term) => term instanceof Atom),
  relation("sum(?A, ?B, ?Sum)", "Sum is A plus B.", add, subtract),
  relation("prod(?A, ?B, ?Product)", "Product is A times B.", multiply, otherFactor),
  comparison("<", "less than", (order) => order < 0),
  comparison("<=", "at most", (order) => order <= 0),
  comparison(">", "greater than", (order) => order > 0),
  comparison(">=", "at least", (order) => order >= 0),
  builtin(
    "functor(?Term, ?Name, ?Arguments)",
    "Term has this name and this list of arguments.",
    [anyTerm, anyTerm, anyTerm],
    (machine, term, name, list) => {
      if (!(term instanceof Var)) {
        const args = term instanceof Struct ? term.args : [];
        const own = args.reduceRight<Term>((tail, arg) => Struct.of(CONS, [arg, tail]), NIL);
        return machine.unifyAll([name, list], [term instanceof Struct ? term.functor.atom : term, own]);
      }
      const { items, tail } = unchain(list, CONS);
      if (bound(tail) !== NIL) throw typeError("list", list);
      return machine.unify(term, items.length === 0 ? bound(name) : named(anAtom(name), items));
    },
  ),
  builtin("write(?Term)", "Writes Term.", [anyTerm], ({ world }, term) =>
    streamsOf(world).output.write(textOfTerm(term, world)),
  ),
  builtin("nl", "Starts a new line.", [], ({ world }) => streamsOf(world).output.write("\n")),
];
