// Errors in plain words.

import { adviceOn } from "../core/machine/sicstus-errors.ts";
import type { WriteOptions } from "../core/syntax/writer.ts";
import { ERROR, SLASH } from "../core/terms/symbols.ts";
import {
  argumentsOf,
  Atom,
  deref,
  functor,
  functorOf,
  indicatorOf,
  isCallable,
  match,
  Struct,
  type Callable,
  type Resolve,
  type Term,
} from "../core/terms/term.ts";
import { code, codeOf, prose, type Code, type Prose } from "./prose.ts";
import { quotedName } from "../core/syntax/constants.ts";

const CONTEXT = functor("context", 2);

const EXPECTED: Record<string, string> = {
  atomic: "a constant",
  callable: "a goal",
  character: "a one-character atom",
  compound: "a compound term",
  not_less_than_zero: "a number that is not negative",
  pair: "a Key-Value pair",
  predicate_indicator: "Name/Arity",
  acyclic_term: "a term that does not contain itself",
};

const EVALUATION: Record<string, string> = {
  zero_divisor: "This divides by zero.",
  undefined: "This calculation has no defined result.",
  float_overflow: "The result is too large for a float.",
};

const ARITHMETIC = new Set(["is", "<", ">", "=<", ">=", "=:=", "=\\="]);

/** The Formal of `error(Formal, _)`, or else the ball itself. */
export function formalOf(ball: Term, resolve = deref): Term {
  return resolve(match(resolve(ball), ERROR)?.[0] ?? ball);
}

/** The goal in the second argument of one of SICStus's errors, and the number of its argument at fault, or 0. */
function blameIn(ball: Term, resolve: Resolve): { goal: Callable; place: number } | null {
  const [formal, detail] = match(resolve(ball), ERROR)?.map(resolve) ?? [];
  if (!(detail instanceof Struct) || !isCallable(formal) || functorOf(formal).name !== detail.functor.name)
    return null;
  const [goal, place] = detail.args.map(resolve);
  return isCallable(goal) ? { goal, place: typeof place === "number" ? place : 0 } : null;
}

/** @param namesGoal for a reader who is not shown the goal in another way */
export function explainBall(ball: Term, writing: WriteOptions, namesGoal = false): Prose {
  const blame = blameIn(ball, writing.resolve ?? deref);
  const cause = causeOf(ball, blame && indicatorOf(functorOf(blame.goal)), writing);
  // The advice on something that does not exist has named it already.
  const isNamed =
    adviceOn(ball) !== undefined && (formalOf(ball) as Struct).functor?.name === "existence_error";
  if (!blame?.place || isNamed || (!namesGoal && functorOf(blame.goal).arity === 1)) return cause;
  const goal = namesGoal ? prose` of ${codeOf(blame.goal, { ...writing, room: 60, spacious: true })}` : [];
  return prose`${cause} The fault is in argument ${blame.place}${goal}.`;
}

function causeOf(ball: Term, blamed: Term | null, writing: WriteOptions): Prose {
  const resolve = writing.resolve ?? deref;
  const nameOf = (term: Term | undefined) =>
    term !== undefined && resolve(term) instanceof Atom ? (resolve(term) as Atom).name : "";
  const show = (term: Term): Code => {
    const [name, arity] = match(resolve(term), SLASH)?.map(resolve) ?? [];
    // An operator in an indicator would get brackets, which only puzzle a beginner.
    return name instanceof Atom && typeof arity === "number"
      ? code(`${writing.notation.hasPrimes ? name.name : quotedName(name.name)}/${arity}`)
      : codeOf(term, { ...writing, room: 60 });
  };

  const error = match(resolve(ball), ERROR);
  const formal = formalOf(ball, resolve);
  if (!error || !isCallable(formal)) return prose`${show(ball)} was thrown.`;
  const [culprit = blamed ?? undefined, message] = match(resolve(error[1]), CONTEXT) ?? [];
  const advice = adviceOn(ball) ?? nameOf(message);
  if (advice) return [advice];

  const indicator = culprit === undefined ? null : match(resolve(culprit), SLASH);
  const who = indicator ? prose`${show(culprit as Term)}` : ["Prolog"];
  const args = argumentsOf(formal);
  const kind = nameOf(args[0]);
  const words = kind.replaceAll("_", " ");
  switch (String(functorOf(formal))) {
    case "instantiation_error/0":
      return ARITHMETIC.has(nameOf(indicator?.[0]))
        ? prose`${who} cannot calculate with a variable that has no value yet.`
        : prose`${who} needs a value where there is an unbound variable.`;
    case "uninstantiation_error/1":
      return prose`${who} needs an unbound variable, but got ${show(args[0])}.`;
    case "type_error/2":
    case "domain_error/2":
      if (kind === "evaluable")
        return prose`${show(args[1])} is neither a number nor an arithmetic function.`;
      return prose`${who} expected ${Object.hasOwn(EXPECTED, kind) ? EXPECTED[kind] : `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`}, but got ${show(args[1])}.`;
    case "existence_error/2":
      return kind === "procedure"
        ? prose`There is no predicate ${show(args[1])}.`
        : prose`There is no ${words.replace("source sink", "file")} ${show(args[1])}.`;
    case "permission_error/3":
      if (nameOf(args[1]) === "static_procedure")
        return prose`${show(args[2])} is built in or not declared dynamic, so it cannot be changed.`;
      return prose`${who} may not ${words} the ${nameOf(args[1]).replaceAll("_", " ")} ${show(args[2])}.`;
    case "evaluation_error/1":
      return Object.hasOwn(EVALUATION, kind)
        ? [EVALUATION[kind]]
        : prose`The calculation went wrong: ${show(args[0])}.`;
    case "representation_error/1":
      return prose`${who} met a limit of the system: ${show(args[0])}.`;
    case "occurs_check/2":
      return prose`${show(args[0])} would have to contain itself, as ${show(args[1])}. The occurs check reports that.`;
    case "resource_error/1":
      return prose`The run has used up its ${show(args[0])}.`;
    case "syntax_error/1":
      return prose`${who} could not read the text: ${show(args[0])}.`;
    default:
      return prose`The error ${show(formal)} was raised.`;
  }
}
