// Mistakes that come from other languages, where expressions are evaluated and variables are assigned.

import { EVALUABLES } from "../../builtins/arithmetic/functions.ts";
import { skipSilent } from "../../machine/goal.ts";
import type { Node } from "../../record/record.ts";
import type { Parsed } from "../../syntax/parsed.ts";
import { CONS } from "../../terms/symbols.ts";
import { isNumeric, Struct, Var, type Term } from "../../terms/term.ts";
import { someSubterm } from "../../terms/walk.ts";
import { predicateName } from "../../views/printer.ts";
import { code, prose } from "../../views/text.ts";
import { expressionsOf, functorAt, indicatorAt, mentions, partsOf, type Passage } from "../text.ts";
import type { Trial } from "../trial.ts";
import { hint, replacing, type Hint } from "./hint.ts";

const OPERATIONS = new Set(["+/2", "-/2", "*/2", "//2", "///2", "mod/2", "**/2", "^/2"]);
const isOperation = (parsed: Parsed) => OPERATIONS.has(indicatorAt(parsed));

/** The nodes that have this goal of the text as their first subgoal. */
function nodesAt(goal: Parsed, passage: Passage, { record }: Trial): Node[] {
  return record.nodes.filter((node) => {
    const { origin, parsed } = skipSilent(node.goal).site;
    return origin.text === passage.text && parsed?.from === goal.from && parsed.to === goal.to;
  });
}

export function* reassignment(passage: Passage, trial: Trial): Generator<Hint> {
  for (const goal of passage.goals) {
    const [target, value] = goal.args ?? [];
    if (!["is/2", "=/2"].includes(indicatorAt(goal)) || !(target.term instanceof Var)) continue;
    const isUpdate =
      ["+/2", "-/2", "*/2"].includes(indicatorAt(value)) &&
      value.args?.some(({ term }) => term === target.term);
    const isSetBefore = passage.conjuncts
      .slice(0, Math.max(0, passage.conjuncts.indexOf(goal)))
      .some(
        (each) =>
          ["is/2", "=/2"].includes(indicatorAt(each)) &&
          each.args?.[0].term === target.term &&
          isNumeric(each.args[1].term),
      );
    if (!mentions(value, target) && !(isSetBefore && indicatorAt(goal) === "is/2")) continue;
    const nodes = nodesAt(goal, passage, trial);
    const failed = nodes.find(({ outcomes }) => outcomes.at(0)?.next === "S4");
    // An equation such as X is X*X may be meant as a test, and then it sometimes holds.
    const canHold = value.args?.every(({ term }) => !isNumeric(term));
    if (
      !(isUpdate && !canHold) &&
      !(failed && trial.hasFailed && (isUpdate || isSetBefore || isOperation(value)))
    )
      continue;
    const [name, node] = [passage.quote(target), failed ?? nodes.at(0)];
    const now = failed
      ? prose`${name} is already ${trial.printer.term(skipSilent(failed.goal).args[0], failed)}, and a`
      : ["A"];
    const words = prose`${now} variable never changes its value. ${passage.quote(goal)} asks whether the two sides are equal. Give the new value a new variable, such as ${code(`${passage.at(target)}1`)}.`;
    yield hint("reassignment", passage, words, node);
  }
}

export function* predicateAsFunction(passage: Passage, trial: Trial): Generator<Hint> {
  const pending = passage.goals.flatMap((goal) => expressionsOf(goal).map((part) => ({ goal, part })));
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
      ? `${functor.name}(${[...(part.args ?? []).map((arg) => passage.at(arg)), "Value"].join(", ")})`
      : passage.at(part);
    const words = prose`${code(predicateName(isMeant ? meant : functor))} is a predicate, so it returns nothing to calculate with. Call ${code(call)} as a goal first, and use its result in ${passage.quote(goal)}.`;
    yield hint("predicate-as-function", passage, words, nodesAt(goal, passage, trial).at(0));
  }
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

export function* unevaluatedArithmetic(passage: Passage, trial: Trial): Generator<Hint> {
  const { printer, clauses } = trial;
  for (const goal of passage.goals) {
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
        passage.goals
          .flatMap(expressionsOf)
          .some((each) => other.term instanceof Var && each.from > goal.to && mentions(each, other))
      )
        continue;
      if (isData(expression, trial)) continue;
      const node = nodesAt(goal, passage, trial).at(0);
      const args = node ? skipSilent(node.goal).args : [];
      const known = node && couldBeEvaluated(args[place], node, trial);
      if (!node || !known) continue;
      const metNumber = !other || isNumeric(printer.resolver(node)(args[1 - place]));
      const looksLikePair =
        isPairing(expression) && expression.args?.every(({ term }) => term instanceof Var);
      if ((looksLikePair || !passage.clause) && !metNumber) continue;
      const built = printer.term(args[place], known);
      if (!other) {
        const words = prose`${passage.quote(goal)} passes on the term ${built}, not its value. Calculate it first, as in ${code(`Next is ${passage.at(expression)}`)}, and pass on ${code("Next")}.`;
        yield hint("unevaluated-arithmetic", passage, words, node);
        continue;
      }
      const meant = `${passage.at(other)} is ${passage.at(expression)}`;
      const words = prose`${code("=")} does not calculate: ${passage.quote(goal)} works with the term ${built} as it stands. Use ${code("is")} to get its value.`;
      const fix = known === node ? { label: `Write ${meant}`, edits: [replacing(goal, meant)] } : undefined;
      yield hint("unevaluated-arithmetic", passage, words, node, fix);
    }
  }
}
