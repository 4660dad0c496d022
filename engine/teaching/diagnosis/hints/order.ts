// A goal that runs before a later one has given its variable a value.

import { skipSilent, subgoalTerm, type Goal } from "../../../core/machine/goal.ts";
import { instantiate } from "../../../core/program/template.ts";
import type { Node } from "../../../inspection/record/record.ts";
import type { Parsed } from "../../../core/syntax/parsed.ts";
import { compareTerms } from "../../../core/terms/order.ts";
import { NOT } from "../../../core/terms/symbols.ts";
import { atom, isAtomic, match, Var, type Term } from "../../../core/terms/term.ts";
import { variablesOf } from "../../../core/terms/walk.ts";
import { formalOf } from "../../../session/error-messages.ts";
import { code, prose, type Code, type Prose } from "../../../session/prose.ts";
import { COMPARISONS, expressionsOf, indicatorAt, type SourceClause } from "../source-clause.ts";
import type { Trial } from "../trial.ts";
import { hint, replacing, type Hint } from "./hint.ts";

const LOOK_AHEAD = 50;
const BIND_NOTHING = new Set([
  ...COMPARISONS,
  ..."\\+/1 not/1 <=/2 show/1 \\=/2 \\==/2 ==/2 write/1 print/1 writeln/1 writeq/1 format/2 var/1 nonvar/1 dif/2".split(
    " ",
  ),
]);
/** Logpro's relations that raise an error when they come too early. */
const NEED_VALUES = new Set(["sum/3", "prod/3", "succ/2", "<=/2", "not/1"]);

interface Unbound {
  readonly value: Var;
  readonly name: Code;
  readonly isInHead: boolean;
}

/** The variables of the text that stand in `term` and have no value at `node`. */
function unboundIn(
  term: Term,
  parsed: Parsed,
  node: Node,
  sourceClause: SourceClause,
  { printer }: Trial,
): Unbound[] {
  const asWritten = (each: Term) => each;
  const written = variablesOf([parsed.term], asWritten);
  const inHead = variablesOf(sourceClause.head.map((arg) => arg.term));
  return variablesOf([term], asWritten).flatMap((variable, i) => {
    const value = printer.resolver(node)(variable);
    if (!(value instanceof Var)) return [];
    const name = sourceClause.sentence.variables.find((each) => each.variable === written[i])?.name;
    return [{ value, name: code(name ?? printer.names.of(value)), isInHead: inHead.includes(written[i]) }];
  });
}

/** The first later subgoal that could give the variable a value. */
function binderOf({ value }: Unbound, node: Node, trial: Trial): Goal | undefined {
  let cell = skipSilent(node.goal).next;
  for (let i = 0; cell && i < LOOK_AHEAD; i++, cell = cell.next) {
    const { site, args } = (cell = skipSilent(cell));
    if (site.kind === "scope-end" || site.kind === "answer") break;
    if (!site.parsed || BIND_NOTHING.has(indicatorAt(site.parsed)) || !trial.sourceClauseOf(cell)) continue;
    const terms = indicatorAt(site.parsed) === "is/2" ? [args[0]] : [subgoalTerm(cell)];
    if (variablesOf(terms, trial.printer.resolver(node), 500).includes(value)) return cell;
  }
}

/** The hint for the first of the variables that a later goal binds. The clause to change is the one with that goal. */
function tooEarly(
  name: string,
  node: Node,
  unbound: Unbound[],
  trial: Trial,
  why: (variable: Code) => Prose,
): Hint | null {
  const early = skipSilent(node.goal).site.parsed as Parsed;
  const found = unbound.flatMap((variable) => {
    const cell = binderOf(variable, node, trial);
    return cell
      ? [
          {
            variable,
            sourceClause: trial.sourceClauseOf(cell) as SourceClause,
            binder: cell.site.parsed as Parsed,
          },
        ]
      : [];
  });
  if (found.length === 0) return null;
  const [{ variable, sourceClause, binder }] = found;
  const words = prose`${why(variable.name)} ${sourceClause.quote(binder)} gives it a value, but comes later. Put that goal first.`;
  const placeOf = ({ from, to }: Parsed) =>
    sourceClause.conjuncts.findIndex((each) => each.from === from && each.to === to);
  const isOneClause = found.every(
    (each) => each.sourceClause === trial.sourceClauseOf(node.goal) && placeOf(each.binder) > placeOf(early),
  );
  const [first, last] = [placeOf(early), Math.max(...found.map((each) => placeOf(each.binder)))];
  const moved = isOneClause && first >= 0 ? sourceClause.conjuncts.slice(first, last + 1) : [];
  if (moved.length === 0 || moved.some((goal) => indicatorAt(goal) === "!/0"))
    return hint(name, sourceClause, words, node);
  const edits = moved.map((goal, i) => replacing(goal, sourceClause.at(moved[(i + 1) % moved.length])));
  return hint(name, sourceClause, words, node, {
    label: `Move ${sourceClause.at(early).slice(0, 30)} later`,
    edits,
  });
}

export function* arithmeticTooEarly(trial: Trial): Generator<Hint> {
  const step = trial.fatalStep;
  if (!step?.raised || formalOf(step.raised.ball) !== atom("instantiation_error")) return;
  const { node } = step;
  const goal = skipSilent(node.goal);
  const { site } = goal;
  const sourceClause = trial.sourceClauseOf(goal);
  const tested = site.kind === "if" ? site.condition[0].parsed : site.parsed;
  if (!sourceClause || !tested || !(expressionsOf(tested).length > 0 || NEED_VALUES.has(indicatorAt(tested))))
    return;
  const term = site.kind === "if" ? instantiate(site.arrow.args[0], goal.args) : subgoalTerm(goal);
  const needed = variablesOf(
    indicatorAt(tested) === "is/2" ? [goal.args[1]] : [term],
    trial.printer.resolver(node),
  );
  const unbound = unboundIn(term, tested, node, sourceClause, trial).filter(({ value }) =>
    needed.includes(value),
  );
  const found = tooEarly(
    "arithmetic-too-early",
    node,
    unbound,
    trial,
    (name) => prose`${sourceClause.quote(tested)} needs the value of ${name}, which has none yet.`,
  );
  if (found) yield found;
}

function negatedAt(goal: Goal): Term | null {
  const { site, args } = goal;
  // On a variable with attributes, \= runs as a negation that has the place of its first argument.
  const isWritten = site.parsed && /^(\\\+|not)\/1$/.test(indicatorAt(site.parsed));
  if (site.kind === "not")
    return site.isImplied || !isWritten ? null : (match(subgoalTerm(goal), NOT) as Term[])[0];
  return site.kind === "call" && String(site.functor) === "not/1" ? args[0] : null;
}

export function* testsTooEarly(trial: Trial): Generator<Hint> {
  const { record, printer } = trial;
  const answers = record.answerSteps.slice(0, 200).map((step) => record.steps[step].node);
  const told = new Set<unknown>();
  for (const node of record.nodes) {
    const goal = skipSilent(node.goal);
    const { parsed } = goal.site;
    const [kind, negated] = [parsed && goal.site.kind === "call" ? indicatorAt(parsed) : "", negatedAt(goal)];
    if (!parsed || told.has(parsed) || (negated === null && kind !== "\\=/2" && kind !== "\\==/2")) continue;
    const sourceClause = trial.sourceClauseOf(goal);
    const unbound = sourceClause ? unboundIn(subgoalTerm(goal), parsed, node, sourceClause, trial) : [];
    if (!sourceClause || unbound.length === 0) continue;
    const below = record.nodes.slice(node.id + 1, Math.min(node.end, node.id + 2000));
    const hasFailed =
      node.end < Infinity || trial.end === "done" ? !below.some((each) => each.goal === goal.next) : false;
    const test = sourceClause.quote(parsed);
    let found: Hint | null = null;
    if (negated !== null && hasFailed && !match(negated, NOT)) {
      const why = (name: Code) =>
        prose`${name} has no value yet, so ${test} asks whether the goal is false for every ${name}.`;
      const result = trial.hasFailed && !node.scope ? unbound.find(({ isInHead }) => isInHead) : undefined;
      found = tooEarly("unbound-negation", node, unbound, trial, why);
      if (!found && result)
        found = hint(
          "unbound-negation",
          sourceClause,
          prose`${why(result.name)} Negation finds no values. Put a goal before it that gives ${result.name} one.`,
          node,
        );
    } else if (kind === "\\=/2" && hasFailed) {
      found = tooEarly(
        "early-disequality",
        node,
        unbound,
        trial,
        (name) =>
          prose`${name} could still become anything, so ${test} fails at once. Unlike ${code("dif/2")}, it does not wait.`,
      );
    } else if (kind === "\\==/2" && !hasFailed) {
      const becomesEqual = (answer: Node) => {
        const [a, b] = goal.args.map((arg) => printer.resolver(answer)(arg));
        return (
          answer.id > node.id &&
          answer.id < node.end &&
          isAtomic(a) &&
          isAtomic(b) &&
          compareTerms(a, b) === 0
        );
      };
      if (answers.some(becomesEqual))
        found = tooEarly(
          "early-disequality",
          node,
          unbound,
          trial,
          (name) =>
            prose`${test} holds only because ${name} has no value yet. Unlike ${code("dif/2")}, it does not wait.`,
        );
    }
    if (found) yield (told.add(parsed), found);
  }
}
