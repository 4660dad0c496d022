// A query succeeds, but its result is not what the clauses were meant to give.

import { skipSilent } from "../../../core/machine/goal.ts";
import { pathTo, type Node } from "../../../inspection/record/record.ts";
import type { Parsed } from "../../../core/syntax/parsed.ts";
import { writeTerm } from "../../../core/syntax/writer.ts";
import { Struct, Var } from "../../../core/terms/term.ts";
import { variablesOf } from "../../../core/terms/walk.ts";
import { code, prose } from "../../../session/prose.ts";
import { callAt, exitsOf } from "../recurrence.ts";
import { indicatorAt, mentions, type SourceClause } from "../source-clause.ts";
import type { Pausable } from "../../../session/pausable.ts";
import { runTrial, type Trial } from "../trial.ts";
import { hint, replacing, type Hint } from "./hint.ts";

const MOST_TRIALS = 5;

const siblingsOf = ({ clause }: SourceClause, { clauses }: Trial) =>
  clauses.filter((each) => each.clause?.functor === clause?.functor);

/** The argument that a recursive clause builds up, while it passes argument `result` on as it is. */
function accumulatorOf(base: SourceClause, result: number, trial: Trial): number | undefined {
  for (const step of siblingsOf(base, trial)) {
    for (const { args = [] } of step.recursiveCalls) {
      if (!(args[result].term instanceof Var) || args[result].term !== step.head[result].term) continue;
      const handedOn = step.recursiveCalls.filter((call) => call.args?.[result].term === args[result].term);
      if (step.variableAt(args[result])?.occurrences.length !== 1 + handedOn.length) continue;
      const grows = (before: Parsed, place: number) => {
        const after = args[place];
        if (
          !(before.term instanceof Var && base.head[place].term instanceof Var) ||
          before.term === after.term
        )
          return false;
        const isMadeHere = (goal: Parsed) =>
          !step.recursiveCalls.includes(goal) &&
          indicatorAt(goal) !== ",/2" &&
          mentions(goal, before) &&
          mentions(goal, after);
        return mentions(after, before) || (after.term instanceof Var && step.goals.some(isMadeHere));
      };
      const place = step.head.findLastIndex(grows);
      if (place >= 0) return place;
    }
  }
}

export function* unboundResult(trial: Trial): Generator<Hint> {
  const { record, printer } = trial;
  const last =
    record.answerSteps.length > 0 ? record.steps[record.answerSteps[0]].node : trial.fatalStep?.node;
  for (const node of last ? pathTo(last) : []) {
    const base = trial.sourceClauseBehind(node);
    if (!base || !last || base.recursiveCalls.length > 0) continue;
    const call = node.parent as Node;
    const { args } = skipSilent(call.goal);
    for (const [place, result] of base.head.entries()) {
      if (!base.isLone(result) || !(printer.resolver(last)(args[place]) instanceof Var)) continue;
      const kept = accumulatorOf(base, place, trial);
      if (kept === undefined) continue;
      const name = base.isLone(base.head[kept]) ? "Result" : base.at(base.head[kept]);
      const isFree =
        name !== "Result" ||
        base.sentence.variables.every((each) => each.name !== name || base.at(result) === name);
      const words = prose`Argument ${kept + 1} has reached ${printer.term(args[kept], call)}, but this clause never ties it to argument ${place + 1}, so ${printer.term(args[place], call)} gets no value. Use one variable for both.`;
      const edits = [replacing(base.head[kept], name), replacing(result, name)];
      return yield hint(
        "unbound-result",
        base,
        words,
        call,
        isFree ? { label: "Tie the two", edits } : undefined,
      );
    }
  }
}

/** Whether the clause decides this argument, as it would a result. */
function decides(sourceClause: SourceClause, place: number, isGuarded: boolean): boolean {
  const arg = sourceClause.head[place];
  if (!(arg.term instanceof Var)) return isGuarded || sourceClause.recursiveCalls.length === 0;
  const isSet = ({ args }: Parsed, name: string) =>
    ["is/2", "=/2"].includes(name) && args?.[0].term === arg.term;
  return (
    sourceClause.goals.some((goal) => isSet(goal, indicatorAt(goal))) ||
    (isGuarded &&
      place === sourceClause.head.length - 1 &&
      sourceClause.recursiveCalls.some(({ args }) => args?.[place].term === arg.term)) ||
    (sourceClause.recursiveCalls.length === 0 &&
      sourceClause.head.some((other) => other !== arg && mentions(other, arg)))
  );
}

/** The arguments that an earlier clause may have set in its head, although a cut is to choose between the two. */
function suspectPlaces(earlier: SourceClause, used: SourceClause): number[] {
  const cut = earlier.conjuncts.findIndex((goal) => indicatorAt(goal) === "!/0");
  if (cut < 0 || earlier.head.length < 2) return [];
  return [...earlier.head.keys()].filter((place) => {
    const arg = earlier.head[place];
    const isSetInHead =
      !(arg.term instanceof Var) || earlier.head.some((other) => other !== arg && mentions(other, arg));
    const isConstant = [arg, used.head[place]].every(
      ({ term }) => !(term instanceof Var || term instanceof Struct),
    );
    return (
      isSetInHead &&
      (place === earlier.head.length - 1 || (cut > 0 && isConstant)) &&
      decides(used, place, cut > 0)
    );
  });
}

/** A call has succeeded with a value that the same call would never find. That is tried, not guessed. */
export function* outputBeforeCut(trial: Trial): Pausable<Hint[]> {
  const { record, printer, setup } = trial;
  const tried = new Set<string>();
  const answer = record.steps[record.answerSteps[0]]?.node;
  for (const node of answer ? pathTo(answer).slice(0, 300) : []) {
    const [used, call] = [trial.sourceClauseBehind(node), node.parent as Node];
    const writing = used && printer.writing(call, 2000);
    if (!used || !writing || variablesOf([callAt(call)], writing.resolve).length > 0) continue;
    for (const earlier of siblingsOf(used, trial).filter(({ from }) => from < used.from)) {
      if (
        call.outcomes.some(({ alternative, next }) => alternative?.clause === earlier.clause && next === "S1")
      )
        continue;
      for (const place of suspectPlaces(earlier, used)) {
        const { functor, args } = callAt(call) as Struct;
        const open = Struct.of(functor, args.with(place, new Var()));
        const [goal, given] = [open, args[place]].map((term) =>
          writeTerm(term, { ...writing, nameOf: () => "V" }),
        );
        if (tried.size >= MOST_TRIALS || tried.has(goal) || exitsOf(call, trial).length === 0) continue;
        tried.add(goal);
        const own = yield* runTrial(
          { ...setup, query: `${goal}, !, ground(V), \\+ (${goal.replace(/\bV\b/, "W")}, W = (${given}))` },
          5000,
          1,
        );
        if (own?.end !== "answer") continue;
        const found = own.printer.term(
          own.session.variables[0].variable,
          own.record.steps[own.record.answerSteps[0]].node,
        );
        const result = earlier.quote(earlier.head[place]);
        const words = prose`${printer.subgoal(call)} succeeds, although the result should be ${found}: ${printer.term(args[place], call)} does not match ${result} in the head, so the cut is never reached. Put a new variable there, and set it after the cut, as in ${code(`!, Result = ${earlier.at(earlier.head[place])}`)}.`;
        const cut = earlier.conjuncts.find((each) => indicatorAt(each) === "!/0") as Parsed;
        const edits = [
          replacing(earlier.head[place], "Result"),
          replacing(cut, `!, Result = ${earlier.at(earlier.head[place])}`),
        ];
        const isFree = earlier.sentence.variables.every(({ name }) => name !== "Result");
        return [
          hint(
            "output-before-cut",
            earlier,
            words,
            call,
            isFree ? { label: "Set it after the cut", edits } : undefined,
          ),
        ];
      }
    }
  }
  return [];
}
