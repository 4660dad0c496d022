// Which clauses a relation takes, and what becomes of those for a built-in.

import type { Builtin } from "../../core/machine/builtin.ts";
import type { Reading } from "../../core/program/consult.ts";
import type { Predicate } from "../../core/program/predicate.ts";
import type { Notation } from "../../core/syntax/notation.ts";
import { Operators } from "../../core/syntax/operators.ts";
import type { Sentence } from "../../core/syntax/reader.ts";
import { writeTerm } from "../../core/syntax/writer.ts";
import { isNumeric, Str, type Functor, type Resolve, type Term } from "../../core/terms/term.ts";
import { BUILTINS, variadic } from "./builtins.ts";

const BY_FUNCTOR = new Map(BUILTINS.map((each) => [each.declaration.functor, each]));
const builtinFor = (functor: Functor) => BY_FUNCTOR.get(functor) ?? variadic(functor);

/** How many numbers or strings each built-in needs among its arguments, if it needs any. */
const NEEDS = new Map(
  Object.entries({ "succ len hd tl ascii toFormula": 1, "sum prod cat < <= > >=": 2 }).flatMap(
    ([names, count]) => names.split(" ").map((name) => [name, count] as const),
  ),
);
const ON_STRINGS = /^(len|hd|tl|toFormula)$/;

/** The original raises an error, or fails, for a call that a built-in cannot take. Here the program's clauses get that. */
export function dispatch(functor: Functor, args: Term[], resolve: Resolve): Builtin | undefined {
  const builtin = builtinFor(functor);
  const count = builtin && NEEDS.get(functor.name);
  if (!count) return builtin;
  const values = args.map(resolve);
  const fits = ON_STRINGS.test(functor.name)
    ? values[0] instanceof Str
    : values.filter((value) => isNumeric(value) || value instanceof Str).length >= count;
  return fits ? builtin : undefined;
}

const PLAIN: Notation = {
  operators: new Operators([]),
  doubleQuotes: "string",
  isLenient: false,
  listName: ".",
};
const textsOf = new WeakMap<Predicate, Set<string>>();

function textOf({ parsed, variables }: Sentence): string {
  const names = new Map<Term, string>(variables.map(({ variable, name }) => [variable, name]));
  return writeTerm(parsed.term, {
    notation: PLAIN,
    quoted: true,
    nameOf: (variable) => names.get(variable) ?? "_",
  });
}

export const admit: NonNullable<Reading["admit"]> = (predicate, sentence) => {
  const warning = (code: string, message: string) =>
    ({ severity: "warning", code, message, from: sentence.from, to: sentence.to }) as const;
  const { functor } = predicate;
  const [texts, text] = [textsOf.get(predicate) ?? new Set<string>(), textOf(sentence)];
  if (texts.has(text))
    return {
      isDropped: true,
      warning: warning("duplicate-clause", "This clause repeats an earlier one, so it is left out."),
    };
  textsOf.set(predicate, texts.add(text));
  predicate.isDiscontiguous = predicate.isMultifile = true;
  if (predicate.isShadowed || !builtinFor(functor)) return {};
  predicate.isShadowed = true;
  const fate = NEEDS.has(functor.name)
    ? "gets only the calls that the built-in cannot take"
    : "is never used";
  return { warning: warning("built-in-clause", `${functor} is built in, so this relation ${fate}.`) };
};
