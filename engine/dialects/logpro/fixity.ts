// Logpro's operators, as priorities on Prolog's scale: a smaller one binds tighter.

import { Operators, type Operator } from "../../core/syntax/operators.ts";
import { atom, Atom } from "../../core/terms/term.ts";

export const PRIORITIES = { notfix: 900, fat: 300, index: 250, prefix: 200 };
/** That of every symbol that has not been declared. It alone groups to the left. */
const DEFAULT_LEVEL = 8;

export const priorityOfLevel = (level: number) => 800 - 50 * level;

/** Asking about a symbol that has not been declared makes it an infix operator. */
export function infixNamed(operators: Operators, name: string): Operator | undefined {
  if (!operators.has(name) && name !== "!" && /^[^\p{L}\d[{]+$/u.test(name))
    declareInfix(operators, name, DEFAULT_LEVEL);
  return operators.infix.get(name);
}

export function declareInfix(operators: Operators, name: string, level: number): void {
  const priority = operators.prefix.get(name)?.priority;
  if (priority === PRIORITIES.notfix || priority === PRIORITIES.prefix) operators.define(0, "fy", name);
  operators.define(priorityOfLevel(level), level === DEFAULT_LEVEL ? "yfx" : "xfy", name);
}

export function declarePrefix(operators: Operators, name: string, priority: number): void {
  operators.define(0, "xfy", name);
  operators.define(priority, "fy", name);
}

export const standardOperators = () =>
  new Operators([
    [1200, "xfx", ":-"],
    [1000, "xfy", ","],
    [PRIORITIES.notfix, "fy", "not"],
    [priorityOfLevel(4), "xfy", "< <= > >="],
    [priorityOfLevel(7), "xfy", ":"],
  ]);

/** Names that mean something to the machine and nothing here get twins that look the same. */
const TWINS = new Map(
  String.raw`: ; | -> *-> \+ --> => do end_of_file term_expansion . , :-`
    .split(" ")
    .map((name) => [name, new Atom(name)]),
);

export const nameFor = (text: string): Atom => TWINS.get(text) ?? atom(text);

export const CONS = nameFor(":").functor(2);
export const NIL = atom("nil");
/** `F[A]`, `[|A|]B` and `{A, B}`. */
export const [INDEX, FAT, BRACES] = ["[]", "[||]", "{}"].map(atom);
