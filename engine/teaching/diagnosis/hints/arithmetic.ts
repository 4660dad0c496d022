// Mistakes that come from other languages, where expressions are evaluated and variables are assigned.

import { EVALUABLES } from "../../../library/arithmetic/functions.ts";
import { skipSilent } from "../../../core/machine/goal.ts";
import type { Node } from "../../../inspection/record/record.ts";
import type { Parsed } from "../../../core/syntax/parsed.ts";
import { CONS } from "../../../core/terms/symbols.ts";
import { atom, isNumeric, Struct, Var, type Term } from "../../../core/terms/term.ts";
import { someSubterm } from "../../../core/terms/walk.ts";
import { predicateName } from "../../../inspection/views/printer.ts";
import { code, prose, type Code } from "../../../session/prose.ts";
import {
  expressionsOf,
  functorAt,
  indicatorAt,
  mentions,
  partsOf,
  type SourceClause,
} from "../source-clause.ts";
import type { Trial } from "../trial.ts";
import { hint, replacing, type Hint } from "./hint.ts";

const OPERATIONS = new Set(["+/2", "-/2", "*/2", "//2", "///2", "mod/2", "**/2", "^/2"]);
const isOperation = (parsed: Parsed) => OPERATIONS.has(indicatorAt(parsed));

/** Logpro has no `is`, unless the program defines one. */
const has = ({ session }: Trial, name: string) => Boolean(session.world.procedure(atom(name).functor(2)));
const calculators = (trial: Trial) =>
  has(trial, "is") ? prose`${code("is")}` : prose`${code("sum")} or ${code("prod")}`;

/** A goal that gives `result` the value of the expression, if one goal can. */
function calculation(
  result: string,
  expression: Parsed,
  clause: SourceClause,
  trial: Trial,
): string | undefined {
  if (has(trial, "is")) return `${result} is ${clause.at(expression)}`;
  if (expression.args?.some(isOperation)) return undefined;
  const [a, b] = (expression.args ?? []).map((arg) => clause.at(arg));
  return {
    "+/2": `sum(${a}, ${b}, ${result})`,
    "-/2": `sum(${result}, ${b}, ${a})`,
    "*/2": `prod(${a}, ${b}, ${result})`,
    "//2": `prod(${result}, ${b}, ${a})`,
  }[indicatorAt(expression)];
}

/** The nodes that have this goal of the text as their first subgoal. */
function nodesAt(goal: Parsed, sourceClause: SourceClause, { record }: Trial): Node[] {
  return record.nodes.filter((node) => {
    const { origin, parsed } = skipSilent(node.goal).site;
    return origin.text === sourceClause.text && parsed?.from === goal.from && parsed.to === goal.to;
  });
}

export function* reassignment(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  for (const goal of sourceClause.goals) {
    const [target, value] = goal.args ?? [];
    if (!["is/2", "=/2"].includes(indicatorAt(goal)) || !(target.term instanceof Var)) continue;
    const isUpdate =
      ["+/2", "-/2", "*/2"].includes(indicatorAt(value)) &&
      value.args?.some(({ term }) => term === target.term);
    const isSetBefore = sourceClause.conjuncts
      .slice(0, Math.max(0, sourceClause.conjuncts.indexOf(goal)))
      .some(
        (each) =>
          ["is/2", "=/2"].includes(indicatorAt(each)) &&
          each.args?.[0].term === target.term &&
          isNumeric(each.args[1].term),
      );
    if (!mentions(value, target) && !(isSetBefore && indicatorAt(goal) === "is/2")) continue;
    const nodes = nodesAt(goal, sourceClause, trial);
    const failed = nodes.find(({ outcomes }) => outcomes.at(0)?.next === "S4");
    // An equation such as X is X*X may be meant as a test, and then it sometimes holds.
    const neutral = indicatorAt(value) === "*/2" ? 1 : 0;
    const canHold = value.args?.every(({ term }) => !isNumeric(term) || term === neutral);
    const isPush = sourceClause.clause && functorAt(value) === CONS;
    if (
      !(isUpdate && !canHold) &&
      !(failed && trial.hasFailed && (isUpdate || isPush || isSetBefore || isOperation(value)))
    )
      continue;
    const [name, node] = [sourceClause.quote(target), failed ?? nodes.at(0)];
    const now = failed
      ? prose`${name} is already ${trial.printer.term(skipSilent(failed.goal).args[0], failed)}, and a`
      : ["A"];
    const words = prose`${now} variable never changes its value. ${sourceClause.quote(goal)} asks whether the two sides are equal. Give the new value a new variable, such as ${code(`${sourceClause.at(target)}1`)}.`;
    yield hint("reassignment", sourceClause, words, node);
  }
}

export function* predicateAsFunction(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  const pending = sourceClause.goals.flatMap((goal) => expressionsOf(goal).map((part) => ({ goal, part })));
  for (const { goal, part } of pending) {
    const functor = functorAt(part);
    if (!functor || functor === CONS) continue;
    if (EVALUABLES.has(functor)) {
      pending.push(...(part.args ?? []).map((arg) => ({ goal, part: arg })));
      continue;
    }
    const { world } = trial.session;
    const meant = functor.atom.functor(functor.arity + 1);
    const isMeant = world.procedure(meant);
    if (!isMeant && !world.database.predicates.has(functor)) continue;
    const call = isMeant
      ? `${functor.name}(${[...(part.args ?? []).map((arg) => sourceClause.at(arg)), "Value"].join(", ")})`
      : sourceClause.at(part);
    const words = prose`${code(predicateName(isMeant ? meant : functor))} is a predicate, so it returns nothing to calculate with. Call ${code(call)} as a goal first, and use its result in ${sourceClause.quote(goal)}.`;
    yield hint("predicate-as-function", sourceClause, words, nodesAt(goal, sourceClause, trial).at(0));
  }
}

/** A term where the recursive call should be: it has the clause's name, and a part of the clause's own argument. */
export function* recursionAsFunction(sourceClause: SourceClause): Generator<Hint> {
  const { clause, head, conjuncts } = sourceClause;
  if (!clause || clause.isGrammarRule || head.length < 2 || sourceClause.recursiveCalls.length > 0) return;
  const { functor } = clause;
  const isRest = ({ term }: Parsed, place: number) =>
    functorAt(head[place]) === CONS && term instanceof Var && head[place].args?.[1].term === term;
  // As an argument of anything else it may be a closure. Arithmetic has a rule of its own.
  const call = conjuncts
    .filter((goal) => ["=/2", "append/3"].includes(indicatorAt(goal)))
    .flatMap(partsOf)
    .find((part) => functorAt(part) === functor.atom.functor(functor.arity - 1) && part.args?.some(isRest));
  if (!call?.args) return;
  const meant = `${functor.name}(${[...call.args.map((arg) => sourceClause.at(arg)), "Value"].join(", ")})`;
  const words = prose`${code(predicateName(functor))} is a predicate, so ${sourceClause.quote(call)} returns nothing: it stays a term. Call ${code(meant)} as a goal first, and use ${code("Value")} in its place.`;
  yield hint("predicate-as-function", sourceClause, words);
}

/** The program matches terms of this shape, so they are data to it. */
function isData(expression: Parsed, { clauses, query }: Trial): boolean {
  const patterns = [
    ...clauses.flatMap(({ head }) => head),
    ...query.goals
      .filter(
        (goal) =>
          expressionsOf(goal).length === 0 && indicatorAt(goal) !== "=/2" && indicatorAt(goal) !== ",/2",
      )
      .flatMap(({ args = [] }) => args),
  ];
  return patterns.some(
    (pattern) =>
      pattern !== expression &&
      partsOf(pattern).some((part) => isOperation(part) && isLike(part, expression)),
  );
}

/** `-` and `/` also make pairs, which says nothing of the other operations. */
const isPairing = (parsed: Parsed) => ["-/2", "//2"].includes(indicatorAt(parsed));
const isLike = (a: Parsed, b: Parsed) => functorAt(a) === functorAt(b) || !(isPairing(a) || isPairing(b));

/** Whether the term is all numbers and operations, at `node` or at the next answer. */
function couldBeEvaluated(term: Term, node: Node, { record }: Trial): Node | undefined {
  const answer = record.answerSteps.find((step) => step > node.step);
  const isOther = (part: Term) =>
    !isNumeric(part) && !(part instanceof Struct && EVALUABLES.has(part.functor));
  return [node, ...(answer ? [record.steps[answer].node] : [])].find(
    ({ step }) => !someSubterm([term], isOther, record.bindings.at(step)),
  );
}

export function* unevaluatedArithmetic(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  const { printer, clauses } = trial;
  for (const goal of sourceClause.goals) {
    const isEquation = indicatorAt(goal) === "=/2";
    for (const [place, expression] of (goal.args ?? []).entries()) {
      if (!isOperation(expression) || expressionsOf(goal).length > 0) continue;
      const other = isEquation ? goal.args?.[1 - place] : undefined;
      const wantsNumber = clauses.some(
        ({ clause, head }) => clause?.functor === functorAt(goal) && isNumeric(head[place].term),
      );
      if (other ? other.term instanceof Struct || mentions(expression, other) : !wantsNumber) continue;
      if (
        other &&
        sourceClause.goals
          .flatMap(expressionsOf)
          .some((each) => other.term instanceof Var && each.from > goal.to && mentions(each, other))
      )
        continue;
      if (isData(expression, trial)) continue;
      const node = nodesAt(goal, sourceClause, trial).at(0);
      const args = node ? skipSilent(node.goal).args : [];
      const known = node && couldBeEvaluated(args[place], node, trial);
      if (!node || !known) continue;
      const metNumber = !other || isNumeric(printer.resolver(node)(args[1 - place]));
      const looksLikePair =
        isPairing(expression) && expression.args?.every(({ term }) => term instanceof Var);
      if ((looksLikePair || !sourceClause.clause) && !metNumber) continue;
      const built = printer.term(args[place], known);
      if (!other) {
        const first = calculation("Next", expression, sourceClause, trial);
        const how = first
          ? prose`as in ${code(first)}`
          : prose`into ${code("Next")} with ${calculators(trial)}`;
        const words = prose`${sourceClause.quote(goal)} passes on the term ${built}, not its value. Calculate it first, ${how}, and pass on ${code("Next")}.`;
        yield hint("unevaluated-arithmetic", sourceClause, words, node);
        continue;
      }
      const meant = calculation(sourceClause.at(other), expression, sourceClause, trial);
      const words = prose`${code("=")} does not calculate: ${sourceClause.quote(goal)} works with the term ${built} as it stands. Use ${calculators(trial)} to get its value.`;
      const fix =
        meant && known === node ? { label: `Write ${meant}`, edits: [replacing(goal, meant)] } : undefined;
      yield hint("unevaluated-arithmetic", sourceClause, words, node, fix);
    }
  }
}

const ON_VALUES = new Map(Object.entries({ "==/2": "=:=", "\\==/2": "=\\=", "\\=/2": "=\\=" }));

/** A sum is compared with a number as a term, so the outcome is the same whatever its value. */
export function* comparedAsTerms(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  for (const goal of sourceClause.clause ? sourceClause.goals : []) {
    const [operator, sides = []] = [ON_VALUES.get(indicatorAt(goal)), goal.args];
    const place = sides.findIndex(isOperation);
    if (!operator || !has(trial, operator) || place < 0 || !isNumeric(sides[1 - place].term)) continue;
    const meant = sides.map((side) => sourceClause.at(side)).join(` ${operator} `);
    const words = prose`${sourceClause.quote(goal)} does not calculate: it compares ${sourceClause.quote(sides[place])} as a term, and that is never a number. Use ${code(operator)} to compare values.`;
    const fix = { label: `Write ${meant}`, edits: [replacing(goal, meant)] };
    yield hint("unevaluated-arithmetic", sourceClause, words, nodesAt(goal, sourceClause, trial).at(0), fix);
  }
}

/** Where a count starts. A formula that is built on purpose seldom starts there. */
const isStart = (arg?: Parsed) => arg?.term === 0 || arg?.term === 1;

/** The operation that the first answer shows, if it is all numbers and the query makes no use of it. */
function sumInAnswer(trial: Trial): Code | undefined {
  const { record, printer, session, query } = trial;
  const answer = record.steps[record.answerSteps[0]]?.node;
  if (!answer || query.conjuncts.length > 1) return;
  const shown = session.variables.find(({ variable }) => {
    const value = printer.resolver(answer)(variable);
    return value instanceof Struct && couldBeEvaluated(value, answer, trial) === answer;
  });
  return shown && printer.term(shown.variable, answer);
}

/** A recursion counts by wrapping operations round its result, in the head, or round its accumulator, in the call. */
export function* uncalculatedCount(sourceClause: SourceClause, trial: Trial): Generator<Hint> {
  const { clause, head, recursiveCalls } = sourceClause;
  if (!clause || clause.isGrammarRule || head.length < 2) return;
  const all = [trial.query, ...trial.clauses];
  const isOwn = (goal: Parsed) => functorAt(goal) === clause.functor;
  const isCount = (outer: Parsed, inner: Parsed) =>
    isOperation(outer) &&
    inner.term instanceof Var &&
    mentions(outer, inner) &&
    (!isPairing(outer) || outer.args?.some(({ term }) => isNumeric(term)));
  for (const [place, own] of head.entries()) {
    const passed = recursiveCalls.flatMap(({ args }) => args?.[place] ?? []);
    const sum = passed.some((arg) => isCount(own, arg)) ? own : passed.find((arg) => isCount(arg, own));
    if (!sum || isData(sum, trial)) continue;
    const starts =
      sum === own
        ? trial.clauses.filter((each) => each.clause?.functor === clause.functor).map((each) => each.head)
        : all.flatMap(({ goals }) => goals.filter(isOwn).map(({ args = [] }) => args));
    const isEvaluatedByCaller = all.some(
      ({ goals, clause: caller }) =>
        caller?.functor !== clause.functor &&
        goals
          .filter(isOwn)
          .flatMap(({ args = [] }) => (sum === own ? [args[place]] : args))
          .some((arg) => goals.flatMap(expressionsOf).some((each) => each.term === arg.term)),
    );
    if (!starts.some((args) => isStart(args[place])) || isEvaluatedByCaller) continue;
    const shown = sumInAnswer(trial);
    // An evaluator takes A+B apart. A count adds a number, or follows a structure in another argument.
    const isResult =
      partsOf(sum).some(({ term }) => isNumeric(term)) ||
      head.some((arg) => arg !== own && arg.term instanceof Struct);
    const isAskedOfNumber =
      sum === own &&
      isResult &&
      trial.hasFailed &&
      trial.query.goals.some((goal) => isOwn(goal) && goal.args && isNumeric(goal.args[place].term));
    if (!shown && !isAskedOfNumber) continue;
    const outcome = shown ? prose`so the answer holds ${shown}` : ["so no number matches it"];
    const words = prose`An argument is not calculated: ${sourceClause.quote(sum)} stays a term, ${outcome}. Put a new variable there, and give it its value with ${calculators(trial)}.`;
    return yield hint("unevaluated-arithmetic", sourceClause, words);
  }
}
