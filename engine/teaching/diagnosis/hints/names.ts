// Mistakes in how something is spelt.

import { skipSilent } from "../../../core/machine/goal.ts";
import { pathTo, type Node } from "../../../inspection/record/record.ts";
import { quotedName } from "../../../core/syntax/constants.ts";
import { endOfName } from "../../../core/syntax/tokenizer.ts";
import type { Parsed } from "../../../core/syntax/parsed.ts";
import { CONS, NIL } from "../../../core/terms/symbols.ts";
import { Atom, isAtomic, Var } from "../../../core/terms/term.ts";
import { predicateName } from "../../../inspection/views/printer.ts";
import { code, prose } from "../../../session/prose.ts";
import { isInFaultyClause } from "../advice.ts";
import { distance, nearestPredicates } from "../spelling.ts";
import { expressionsOf, functorAt, indicatorAt, partsOf, type SourceClause } from "../source-clause.ts";
import type { Trial } from "../trial.ts";
import { addition } from "./misplaced.ts";
import { hint, replacing, type Hint } from "./hint.ts";

/** The nearest goal above `node` that hands this name to another predicate to call, as with `maplist/3`. */
function closureNamed(name: Atom, node: Node, trial: Trial): [SourceClause?, Parsed?] {
  for (const { goal } of pathTo(node).slice(-20).toReversed()) {
    const closure = skipSilent(goal).site.parsed?.args?.find((arg) => functorAt(arg)?.atom === name);
    const sourceClause = closure && trial.sourceClauseOf(goal);
    if (sourceClause) return [sourceClause, closure];
  }
  return [];
}

const isStatement = ({ text, conjuncts, sentence }: SourceClause) =>
  text === "query" &&
  conjuncts.length === 1 &&
  sentence.variables.length === 0 &&
  conjuncts[0].args !== undefined;

export function* unknownPredicate(trial: Trial): Generator<Hint> {
  const { world, diagnostics } = trial.session;
  const node = trial.fatalStep?.node;
  const site = node && skipSilent(node.goal).site;
  if (!node || site?.kind !== "call" || world.procedureAt(site) || world.system.whyAbsent(site.functor))
    return;
  // The error itself says how to get at one that is in a module or a library.
  if (world.database.functors.has(site.functor) || world.system.declarations.has(site.functor)) return;
  const { functor } = site;
  const direct = trial.sourceClauseOf(node.goal);
  const [sourceClause, parsed] = direct ? [direct, site.parsed] : closureNamed(functor.atom, node, trial);
  if (!sourceClause || !parsed || isInFaultyClause(functor, trial.setup.program, diagnostics)) return;
  const [meant, ...others] = nearestPredicates(functor, world);
  const missing = prose`There is no ${code(predicateName(functor))}.`;
  if (!meant && isStatement(sourceClause))
    return yield hint(
      "unknown-predicate",
      sourceClause,
      prose`${missing} A query only asks. To state ${sourceClause.quote(parsed)} as a fact, put it in the program.`,
      node,
      addition(trial.setup.program, trial.setup.query.slice(parsed.from)),
    );
  if (!meant)
    return yield hint(
      "unknown-predicate",
      sourceClause,
      prose`${missing} Define it, or check its name.`,
      node,
    );
  const name = code(predicateName(meant));
  const words =
    meant.atom === functor.atom
      ? prose`${missing} ${sourceClause.quote(parsed)} has too ${meant.arity > functor.arity ? "few" : "many"} arguments for ${name}.`
      : prose`${missing} Did you mean ${name}?`;
  const length = endOfName(sourceClause.at(parsed), 0, functor.name);
  const isCertain = meant.atom !== functor.atom && others.length === 0 && length !== null;
  const insert = world.notation.hasPrimes ? meant.name : quotedName(meant.name);
  const edits = [{ from: parsed.from, to: parsed.from + (length ?? 0), insert }];
  yield hint(
    "unknown-predicate",
    sourceClause,
    words,
    node,
    isCertain ? { label: `Write ${meant.name}`, edits } : undefined,
  );
}

/** `Acc0`, `Acc1`, `Acc'` and `Accs` are one family, and differ on purpose. */
const stemOf = (name: string) => name.replace(/s?_?\d*'*$/, "");

export function* misspeltVariable(sourceClause: SourceClause): Generator<Hint> {
  const variables = sourceClause.sentence.variables.filter(({ name }) => !name.startsWith("_"));
  const lone = variables.filter(({ occurrences }) => occurrences.length === 1).slice(0, 50);
  // Arithmetic has no use for a lone variable, so there even a name of the same family is a slip.
  const calculated = sourceClause.goals
    .flatMap((goal) => (indicatorAt(goal) === "is/2" ? [goal] : expressionsOf(goal)))
    .flatMap(partsOf);
  for (const { name, occurrences, variable } of lone) {
    const family = lone.filter((other) => other.name !== name && stemOf(other.name) === stemOf(name));
    const isCalculated = (each: Var) => calculated.some(({ term }) => term === each);
    const isSlip =
      family.length === 1 &&
      isCalculated(variable) &&
      (!isCalculated(family[0].variable) || family[0].occurrences[0].from < occurrences[0].from);
    const meant = isSlip
      ? family[0]
      : variables.find((other) => {
          const shorter = Math.min(name.length, other.name.length);
          const allowed = shorter < 3 ? 0 : shorter < 6 ? 1 : 2;
          const isOnlyLater = lone.includes(other) && other.occurrences[0].from > occurrences[0].from;
          const isMarked = [
            name.slice(1) === other.name.slice(1),
            name.slice(1) === other.name,
            name === other.name.slice(1),
          ];
          return (
            !isOnlyLater &&
            stemOf(name) !== stemOf(other.name) &&
            !isMarked.includes(true) &&
            distance(name, other.name) <= allowed
          );
        });
    if (!meant) continue;
    const words = prose`${code(name)} occurs only once, so it is tied to nothing. Should it be the same as ${code(meant.name)}?`;
    const fix = { label: `Write ${meant.name}`, edits: [replacing(occurrences[0], meant.name)] };
    yield hint("misspelt-variable", sourceClause, words, undefined, fix);
  }
}

/** Words that name a variable for what it stands for. */
const ROLES = new RegExp(
  `^((Any|Every|Some|No)(one|body|thing|where|time)?|Wh(o|at|ere|en|ich)(ever)?|(${`List Head Tail Rest Acc Result Item Elem
  Element Value Val Key Tree Node Left Right Root Person People Thing Object State Goal Term Other Num Number Name Type Atom Var
  Same Ignored Unused Dummy From Start End Set Input Output Answer Player Place Colour Color Food Animal Student Day Age Time
  Board Path Depth Count Sum Total Env Default Else All To Via Aux Spare Source Target`
    .split(/\s+/)
    .join("|")})s?)$`,
);

export function* capitalisedConstant(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  const own = sourceClause.clause?.functor;
  const uses = [
    { functor: own, args: sourceClause.head },
    ...sourceClause.goals.map((goal) => ({ functor: functorAt(goal), args: goal.args ?? [] })),
  ];
  for (const { functor, args } of uses) {
    for (const [place, arg] of args.entries()) {
      const name = sourceClause.at(arg);
      if (!(arg.term instanceof Var && sourceClause.isLone(arg)) || !/^\p{Lu}\p{Ll}[\p{Ll}_]+$/u.test(name))
        continue;
      const constant = name.toLowerCase();
      const definition = trial.clauses.filter(({ clause }) => clause?.functor === functor);
      const isNamed = ({ term }: Parsed) => term instanceof Atom && term.name === constant;
      const isFlat = (each: SourceClause) =>
        each.goals.length === 0 &&
        each.head.every((part) => (isAtomic(part.term) && part.term !== NIL) || each.isLone(part));
      const isAmongNumbers = definition.some(({ head }) => typeof head[place].term === "number");
      const isInTable = args === sourceClause.head && definition.every(isFlat) && !isAmongNumbers;
      const isKnown = definition.some(({ head }) => isNamed(head[place]));
      const isKnownElsewhere = () =>
        args === sourceClause.head &&
        isFlat(sourceClause) &&
        trial.clauses.some((each) => isFlat(each) && each.head.some(isNamed));
      if (ROLES.test(name) || !(isInTable || isKnown || isKnownElsewhere())) continue;
      const words = prose`${code(name)} starts with a capital, so it is a variable and matches anything. For a constant, write ${code(constant)}.`;
      const fix = { label: `Write ${constant}`, edits: [replacing(arg, constant)] };
      yield hint("capitalised-constant", sourceClause, words, undefined, fix);
    }
  }
}

/** The items of a list that is written out to its end. */
function itemsOf(list: Parsed): Parsed[] {
  const items: Parsed[] = [];
  for (; functorAt(list) === CONS && list.args; list = list.args[1]) items.push(list.args[0]);
  return list.term === NIL ? items : [];
}

export function* commaForBar(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  for (const [place, list] of sourceClause.head.entries()) {
    const items = itemsOf(list);
    const last = items.at(-1);
    if (!last || items.length < 2 || !(last.term instanceof Var)) continue;
    const passedOn = sourceClause.recursiveCalls.map(({ args = [] }) => args[place].term);
    const isWalked = (item: Parsed) =>
      partsOf(item).some(({ term }) => term instanceof Var && passedOn.includes(term));
    const isNamedAsTail =
      /^_?(T|Tail|Rest|[A-Z]s)$/.test(sourceClause.at(last)) && !/^_?[A-Z]s$/.test(sourceClause.at(items[0]));
    // In [S,T] the letters merely follow one another.
    const isAfterHead = sourceClause.at(last) !== "T" || /^(_|H|X$)/.test(sourceClause.at(items[0]));
    // [not,A] is a formula, unless the predicate also takes the empty list.
    const isTagged =
      items[0].term instanceof Atom &&
      !trial.clauses.some(
        ({ clause, head }) => clause?.functor === sourceClause.clause?.functor && head[place].term === NIL,
      );
    const isMeantAsTail = isWalked(last)
      ? items.filter(isWalked).length === 1 && !isTagged
      : isNamedAsTail && isAfterHead && trial.hasFailed;
    // A program may nest pairs on purpose, and is then asked about such pairs.
    const isAskedOfPairs = partsOf(trial.query.sentence.parsed).some(
      (part) =>
        itemsOf(part).length === items.length &&
        [CONS, NIL.functor(0)].some((each) => each === functorAt(itemsOf(part)[items.length - 1])),
    );
    if (isMeantAsTail && (!isAskedOfPairs || trial.hasFailed)) yield* barBeforeLast(list, sourceClause);
  }
}

/** An accumulator that starts as the empty list is put into a list, where an item was to be put in front of it. */
export function* nestedAccumulator(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  for (const call of sourceClause.recursiveCalls) {
    for (const [place, list] of (call.args ?? []).entries()) {
      const [items, { term }] = [itemsOf(list), sourceClause.head[place]];
      if (items.length !== 2 || !(term instanceof Var) || items[1].term !== term) continue;
      const startsEmpty = [trial.query, ...trial.clauses].some(({ goals }) =>
        goals.some((goal) => functorAt(goal) === functorAt(call) && goal.args?.[place].term === NIL),
      );
      if (startsEmpty) yield* barBeforeLast(list, sourceClause);
    }
  }
}

function* barBeforeLast(list: Parsed, sourceClause: SourceClause): Generator<Hint> {
  const items = itemsOf(list);
  const [before, last] = items.slice(-2);
  const gap = { from: before.to, to: last.from };
  if (sourceClause.at(gap).trim() !== ",") return;
  const meant = `${sourceClause.at({ from: list.from, to: gap.from })}|${sourceClause.at({ from: gap.to, to: list.to })}`;
  const words = prose`${sourceClause.quote(list)} is a list of exactly ${items.length} items, and ${sourceClause.quote(last)} is the last of them. For the rest of the list, write ${code(meant)}.`;
  yield hint("comma-for-bar", sourceClause, words, undefined, {
    label: `Write ${meant}`,
    edits: [replacing(gap, "|")],
  });
}
