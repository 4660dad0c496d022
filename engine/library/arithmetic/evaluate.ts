import type { World } from "../../core/machine/world.ts";
import { instantiationError, PrologError, typeError } from "../../core/terms/errors.ts";
import { CONS, NIL } from "../../core/terms/symbols.ts";
import {
  Atom,
  deref,
  indicatorOf,
  Str,
  Struct,
  Var,
  type Functor,
  type Numeric,
  type Term,
} from "../../core/terms/term.ts";
import { foldTerm } from "../../core/terms/walk.ts";
import { lackBehind } from "../lacking.ts";
import { EVALUABLES } from "./functions.ts";
import { MODULAR_POWER, modularPower } from "./modular-power.ts";

/** Down to this depth an expression is evaluated by plain recursion, which is quickest. */
const SHALLOW = 10;

export function evaluate(expression: Term, world: World, depth = 0): Numeric {
  const term = deref(expression);
  if (typeof term === "number") return term;
  if (!(term instanceof Struct)) return evaluateConstant(term, world);
  if (depth > SHALLOW) return evaluateDeep(term, world);
  const { functor, first, second } = term;
  // "a" is a list of one code, and stands for that code.
  if (functor === CONS && deref(second) === NIL) return evaluate(first, world, depth + 1);
  if (functor === MODULAR_POWER) return modularPower(term.args.map((arg) => evaluate(arg, world, depth + 1)));
  const evaluable = evaluableFor(functor);
  return evaluable(evaluate(first, world, depth + 1), evaluate(second, world, depth + 1), world);
}

function evaluateDeep(term: Struct, world: World): Numeric {
  const value = foldTerm<Term>(
    term,
    (leaf) => leaf,
    ({ functor }, args) => evaluate(Struct.of(functor, args), world),
  );
  if (value === undefined) throw typeError("acyclic_term", term);
  return value as Numeric;
}

function evaluateConstant(term: Exclude<Term, Struct>, world: World): Numeric {
  if (term instanceof Var) throw instantiationError();
  if (term instanceof Atom) return evaluableFor(term.functor(0))(0, 0, world);
  if (!(term instanceof Str)) return term;
  if (Array.from(term.text).length !== 1) throw typeError("character", term);
  return term.text.codePointAt(0) as number;
}

function evaluableFor(functor: Functor) {
  const evaluable = EVALUABLES.get(functor);
  if (evaluable) return evaluable;
  throw new PrologError(typeError("evaluable", indicatorOf(functor)).formal, lackBehind.evaluable(functor));
}
