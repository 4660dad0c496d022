// The built-in strategies. Each is one step that rewrites its atom into others, as a student could have written them.

import { negation } from "../../library/control.ts";
import { declaration } from "../../library/declare.ts";
import { textOfTerm } from "../../library/io/term-text.ts";
import { Builtin } from "../../core/machine/builtin.ts";
import { callBody, PASSED_IN, putFirst } from "../../core/machine/calling.ts";
import type { Machine } from "../../core/machine/machine.ts";
import { enumerate, type Unifiers } from "../../core/machine/unifiers.ts";
import type { Database } from "../../core/program/database.ts";
import type { Predicate } from "../../core/program/predicate.ts";
import { memoryError, PrologError } from "../../core/terms/errors.ts";
import { BYTES, charge } from "../../core/terms/heap.ts";
import { conjunctionOf } from "../../core/terms/list.ts";
import { CONTEXT, SEQUENCE } from "../../core/terms/patterns.ts";
import { IF, OR, SOFT_IF } from "../../core/terms/symbols.ts";
import {
  atom,
  Atom,
  deref,
  Float,
  isInteger,
  match,
  struct,
  Struct,
  type Functor,
  type Resolve,
  type Term,
} from "../../core/terms/term.ts";
import {
  ATOM,
  built,
  ELEMENTS,
  hedgeOf,
  NEVER_YIELDS,
  partsOf,
  shown,
  spliced,
  UNDER_WAY,
  YIELDS,
} from "./hedges.ts";
import { matchers } from "./match.ts";

/** A twin of `id` for the machine's own use, since a program may define that. */
export const ID = new Atom("id");

export const applying = (strategy: Term, input: Term, output: Term) =>
  Struct.of(ATOM, [strategy, Struct.of(YIELDS, [input, output])]);

/** What a strategy has to work with. */
interface Use {
  readonly machine: Machine;
  readonly strategy: Term;
  readonly args: Term[];
  readonly input: Term;
  readonly output: Term;
  /** What it remembers from an earlier step. */
  readonly memory: Term | undefined;
  /** Hedges that are each one new variable. It may be called once. */
  fresh(...names: string[]): Term[];
}

/** Returns the goal that takes the atom's place, or whether it succeeds at once. */
type Expansion = (use: Use) => Term | boolean;

function strategy(
  usage: string,
  [least, most]: [number, number],
  help: string,
  expand: Expansion,
): [Atom, Builtin] {
  const name = usage.replace(/\(.*/, "");
  const behaviour = (machine: Machine, [given, arrow]: Term[]) => {
    const [own, memory] = match(deref(given), UNDER_WAY) ?? [given];
    const strategy = built(own, deref);
    const [, args] = partsOf(strategy);
    if (args.length < least || args.length > most) throw misuse(strategy, `${name} is written as ${usage}.`);
    const [input, output] = (deref(arrow) as Struct).args;
    const fresh = (...names: string[]) =>
      machine.step
        .rename(names)
        .map((variable, i) => hedgeOf([names[i][0] === "s" ? Struct.of(SEQUENCE, [variable]) : variable]));
    const goal = expand({ machine, strategy, args, input: built(input, deref), output, memory, fresh });
    if (typeof goal !== "boolean") putFirst(machine, goal, PASSED_IN);
    return goal !== false;
  };
  return [
    atom(name),
    new Builtin({ functor: atom(name).functor(least), usage, help }, behaviour, { isToldByHelp: true }),
  ];
}

function misuse(strategy: Term, advice: string): PrologError {
  return new PrologError(struct("domain_error", atom("strategy"), strategy), advice);
}

const either = (goals: Term[]) => goals.reduceRight((others, goal) => Struct.of(OR, [goal, others]));
const only = (hedge: Term) => partsOf(hedge)[1][0];
const times = (count: number, name: string) =>
  Array.from({ length: count }, (_, i) => (count === 1 ? name : `${name}${i + 1}`));

const first =
  (arrow: Functor): Expansion =>
  ({ args, input, output, fresh }) => {
    const [result] = fresh("s_R");
    return either(
      args.map((each) => Struct.of(arrow, [applying(each, input, result), applying(ID, result, output)])),
    );
  };

const mapping =
  (name: string): Expansion =>
  ({ args, input, output, fresh }) => {
    const items = spliced([input]);
    const results = fresh(...times(items.length, name));
    return conjunctionOf([
      ...items.map((item, i) => applying(args[0], hedgeOf([item]), results[i])),
      applying(ID, hedgeOf(spliced(results)), output),
    ]);
  };

/** For each closure under way, the hedges that it has met. Backtracking does not forget them. */
const met = new WeakMap<Float, { readonly texts: Set<string>; characters: number }>();
/** The heap scan cannot see them, so they have a limit of their own. */
const MAX_CHARACTERS_MET = 16_000_000;
const CHARACTERS_FOR_A_HEDGE = 50;
const UNSEEN = new Atom("not_met_before");

const closure: Expansion = ({ strategy, args, input, output, memory = new Float(0), fresh }) => {
  const [result] = fresh("s_R");
  const goOn = applying(Struct.of(UNDER_WAY, [strategy, memory]), result, output);
  const test = applying(Struct.of(UNDER_WAY, [UNSEEN, memory]), result, result);
  return conjunctionOf([
    applying(args[0], input, result),
    test,
    either([applying(ID, result, output), goOn]),
  ]);
};

const unseen: Expansion = ({ machine, input, memory }) => {
  const hedges = met.get(memory as Float) ?? { texts: new Set<string>(), characters: 0 };
  const text = textOfTerm(input, machine.world, { quoted: true });
  charge(BYTES.atom + text.length * BYTES.character);
  met.set(memory as Float, hedges);
  if (hedges.texts.has(text)) return false;
  if ((hedges.characters += text.length + CHARACTERS_FOR_A_HEDGE) > MAX_CHARACTERS_MET)
    throw memoryError(
      "closure has met more hedges than can be kept. Its strategy may give new ones for ever.",
    );
  hedges.texts.add(text);
  return true;
};

const interactive: Expansion = ({ strategy, input, output, memory, fresh }) => {
  const [result] = fresh(memory === undefined ? "i_Typed" : "s_R");
  if (memory === undefined)
    return conjunctionOf([
      struct("read", only(result)),
      applying(Struct.of(UNDER_WAY, [strategy, only(result)]), input, output),
    ]);
  if ([atom("finish"), atom("end_of_file")].includes(deref(memory) as Atom))
    return applying(ID, input, output);
  return either([
    Struct.of(IF, [applying(memory, input, result), applying(strategy, result, output)]),
    applying(strategy, input, output),
  ]);
};

export function identityMatchers([input, output]: Term[], resolve: Resolve): Unifiers {
  return matchers(spliced([resolve(output)]), spliced([built(input, resolve)]), resolve);
}

const MANY = Infinity;

export const STRATEGIES = new Map<Atom, Builtin>([
  strategy(
    "id",
    [0, 0],
    "id matches the pattern on the right against the hedge on the left.",
    ({ machine, input, output }) => enumerate(machine, identityMatchers([input, output], deref)),
  ),
  strategy(
    "compose(S1, S2, ...)",
    [2, MANY],
    "compose gives each result of one strategy to the next.",
    ({ args, input, output, fresh }) => {
      const hedges = [input, ...fresh(...times(args.length - 1, "s_R")), output];
      return conjunctionOf(args.map((each, i) => applying(each, hedges[i], hedges[i + 1])));
    },
  ),
  strategy(
    "choice(S1, ...)",
    [1, MANY],
    "choice gives the results of each of its strategies in turn.",
    ({ args, input, output }) => either(args.map((each) => applying(each, input, output))),
  ),
  strategy(
    "first_one(S1, ...)",
    [1, MANY],
    "first_one takes the first result of the first strategy that applies.",
    first(IF),
  ),
  strategy(
    "first_all(S1, ...)",
    [1, MANY],
    "first_all takes all results of the first strategy that applies.",
    first(SOFT_IF),
  ),
  strategy(
    "nf(S)",
    [1, 1],
    "nf goes on from each result of its strategy. If there is none, the hedge is a normal form.",
    ({ strategy, args, input, output, fresh }) => {
      const [result] = fresh("s_R");
      return either([
        Struct.of(SOFT_IF, [applying(args[0], input, result), applying(strategy, result, output)]),
        applying(ID, input, output),
      ]);
    },
  ),
  strategy(
    "iterate(S, N)",
    [2, 2],
    "iterate applies its strategy once, and counts down. At 0 the hedge stays as it is.",
    ({ strategy, args: [each, count], input, output, fresh }) => {
      if (!isInteger(count) || count < 0) throw misuse(strategy, "iterate needs a natural number of steps.");
      if (count === 0) return applying(ID, input, output);
      const [result] = fresh("s_R");
      return conjunctionOf([
        applying(each, input, result),
        applying(struct("iterate", each, Number(count) - 1), result, output),
      ]);
    },
  ),
  strategy("map1(S)", [1, 1], "map1 turns each term into one term.", mapping("i_R")),
  strategy("map(S)", [1, 1], "map turns each term into a hedge, and joins those.", mapping("s_R")),
  strategy(
    "rewrite(S)",
    [1, 1],
    "rewrite picks a subterm, transforms it, and puts the result in its place.",
    ({ args, input, output, fresh }) => {
      const [context, before, after] = fresh("c_C", "i_Old", "i_New");
      const around = (inner: Term) => hedgeOf([Struct.of(CONTEXT, [only(context), only(inner)])]);
      return conjunctionOf([
        applying(ID, input, around(before)),
        applying(args[0], before, after),
        applying(ID, around(after), output),
      ]);
    },
  ),
  strategy(
    "all_answers(S)",
    [1, 1],
    "all_answers collects the results of its strategy into one hedge.",
    ({ args, input, output, fresh }) => {
      const [result, all] = fresh("s_R", "All");
      const collecting = struct(
        "findall",
        struct("ans", only(result)),
        applying(args[0], input, result),
        only(all),
      );
      return conjunctionOf([collecting, applying(ID, hedgeOf([Struct.of(ELEMENTS, [only(all)])]), output)]);
    },
  ),
  strategy(
    "closure(S)",
    [1, 1],
    "closure gives each new result of its strategy, and then goes on from it.",
    closure,
  ),
  strategy(
    "interactive",
    [0, 0],
    "interactive applies each strategy that is typed, until finish.",
    interactive,
  ),
  [UNSEEN, strategy("not_met_before", [0, 0], "closure drops a hedge that it has met before.", unseen)[1]],
]);

/** `tests` follow the atom inside the negation. */
export function negate(machine: Machine, [strategy, arrow]: Term[], ...tests: Term[]): boolean {
  const [input, output] = (deref(arrow) as Struct).args;
  callBody(machine, [negation(conjunctionOf([applying(strategy, input, output), ...tests]), 2, machine)]);
  return true;
}

const NEGATION = new Builtin(
  declaration("::(+Strategy, +Arrow)", 2, "=\\=> holds if the same atom with ==> has no answer."),
  negate,
  { isToldByHelp: true },
);

/** Clauses and queries are translated. A directive is not, and neither is a goal that the run has built. */
export function untranslated(goal: Term): PrologError {
  return new PrologError(
    struct("domain_error", atom("rho_atom"), goal),
    "A ρ-atom is written Strategy :: Hedge ==> Hedge, and stands in a rule or in the query.",
  );
}

const MALFORMED = new Builtin(declaration("::(+Strategy, +Arrow)", 2, "This is no ρ-atom."), (_, args) => {
  throw untranslated(Struct.of(ATOM, args));
});

/** For the program's rules, the name of each strategy and its number of arguments. That is -1 if it may have any. */
const defined = new WeakMap<Predicate, Set<string>>();

export function noteStrategy(rules: Predicate, strategy: Term): void {
  const [name, args] = partsOf(strategy);
  if (!(name instanceof Atom) || !STRATEGIES.has(name)) return;
  const count = args.some((arg) => match(arg, SEQUENCE)) ? -1 : args.length;
  defined.set(rules, (defined.get(rules) ?? new Set<string>()).add(`${name.name}/${count}`));
}

export function dispatch(
  predicate: Functor,
  args: Term[],
  resolve: Resolve,
  database: Database,
): Builtin | undefined {
  if (predicate !== ATOM) return undefined;
  if (match(resolve(args[1]), NEVER_YIELDS)) return NEGATION;
  if (!match(resolve(args[1]), YIELDS)) return MALFORMED;
  const given = resolve(args[0]);
  const [name, own] = partsOf(given instanceof Struct ? shown(given, resolve) : given) as [Atom, Term[]];
  if (name === ID) return STRATEGIES.get(atom("id"));
  const builtin = STRATEGIES.get(name);
  const names = builtin && defined.get(database.predicates.get(ATOM) as Predicate);
  return [own.length, -1].some((count) => names?.has(`${name.name}/${count}`)) ? undefined : builtin;
}
