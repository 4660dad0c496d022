// Evaluation cannot call a predicate. So in what is read after the declaration, `Y is X + triple(X)` becomes
// `triple(X, T), Y is X + T`, as it does in SWI-Prolog.

import { perWorld } from "../../core/machine/world.ts";
import { parsedCompound, type Parsed } from "../../core/syntax/parsed.ts";
import { AND } from "../../core/terms/symbols.ts";
import { functor, functorOf, isCallable, Struct, Var, type Functor } from "../../core/terms/term.ts";
import { anIndicator } from "../checks.ts";
import { builtin } from "../declare.ts";
import { expansionsOf, type Expansion } from "../expansions.ts";

const declaredIn = perWorld(() => new Set<Functor>());

/** For each functor, which of its arguments are meant. */
const places = (table: [names: string, arity: number, places: number[]][]) =>
  new Map(
    table.flatMap(([names, arity, at]) =>
      names.split(" ").map((name) => [functor(name, arity), at] as const),
    ),
  );

const EXPRESSIONS = places([
  ["is", 2, [1]],
  ["=:= =\\= < > =< >=", 2, [0, 1]],
]);
const BODIES = places([[":- -->", 2, [1]]]);
const GOALS = places([
  [", ; -> *-> forall", 2, [0, 1]],
  ["\\+ not once ignore call {}", 1, [0]],
  ["findall bagof setof aggregate_all", 3, [1]],
  ["catch", 3, [0, 2]],
]);

/** Deeper parts are left as they are, which keeps the host's stack safe. */
const MAX_DEPTH = 500;

function changed(
  parsed: Parsed,
  table: Map<Functor, number[]> | null,
  change: (part: Parsed) => Parsed,
): Parsed {
  const { term, args, from, to } = parsed;
  if (!(term instanceof Struct) || !args) return parsed;
  const parts = args.map((arg, i) => (!table || table.get(term.functor)?.includes(i) ? change(arg) : arg));
  return parts.every((part, i) => part === args[i]) ? parsed : parsedCompound(term.functor, parts, from, to);
}

function withCallsFirst(goal: Parsed, declared: Set<Functor>, depth = 0): Parsed {
  if (depth > MAX_DEPTH) return goal;
  const calls: Parsed[] = [];
  const lifted = (expression: Parsed, level: number): Parsed => {
    if (level > MAX_DEPTH) return expression;
    const { term, from, to } = expression;
    const inner = changed(expression, null, (part) => lifted(part, level + 1));
    if (!isCallable(term) || !declared.has(functorOf(term))) return inner;
    const { atom, arity } = functorOf(term);
    const result = { term: new Var(), from, to };
    calls.push(parsedCompound(atom.functor(arity + 1), [...(inner.args ?? []), result], from, to));
    return result;
  };
  const last = changed(
    changed(goal, EXPRESSIONS, (part) => lifted(part, depth)),
    GOALS,
    (part) => withCallsFirst(part, declared, depth + 1),
  );
  return calls.reduceRight((rest, call) => parsedCompound(AND, [call, rest], goal.from, goal.to), last);
}

const expand: Expansion = (parsed, role, world) => {
  const rewrite = (goal: Parsed) => withCallsFirst(goal, declaredIn(world));
  return role === "query" ? rewrite(parsed) : changed(parsed, BODIES, rewrite);
};

export const arithmeticFunctions = [
  builtin(
    "arithmetic_function(+Name/Arity)",
    "Lets later clauses use Name in expressions. A predicate with one more argument gives its value.",
    [anIndicator],
    ({ world }, declared) => {
      declaredIn(world).add(declared);
      expansionsOf(world).add(expand);
    },
  ),
];
