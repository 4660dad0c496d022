import { declaredWorld } from "../../../session/outline.ts";
import type { Setup } from "../../../session/session.ts";
import type { Diagnostic } from "../../../core/syntax/source.ts";
import { pathTo } from "../../../inspection/record/record.ts";
import type { SourceClause } from "../source-clause.ts";
import type { Pausable } from "../../../session/pausable.ts";
import type { Trial } from "../trial.ts";
import {
  comparedAsTerms,
  predicateAsFunction,
  reassignment,
  recursionAsFunction,
  uncalculatedCount,
  unevaluatedArithmetic,
} from "./arithmetic.ts";
import { missingLabeling, missingLibrary, mistakenOperator, oneWayArithmetic } from "./constraints.ts";
import { notDynamic } from "./database.ts";
import type { Hint } from "./hint.ts";
import { LOOP_CODES, pastBaseCase, recurringGoal } from "./loops.ts";
import {
  capitalisedConstant,
  commaForBar,
  misspeltVariable,
  nestedAccumulator,
  unknownPredicate,
} from "./names.ts";
import { ruleAsQuery } from "./misplaced.ts";
import { arithmeticTooEarly, testsTooEarly } from "./order.ts";
import { outputBeforeCut, unboundResult } from "./results.ts";
import { endlessTable, withTablingFix } from "./tabling.ts";

const MOST_HINTS = 10;
/** Some rules compare each clause with all others. A program with more is mostly data. */
const MOST_CLAUSES = 500;

const RUN_RULES = [arithmeticTooEarly, testsTooEarly, unboundResult, pastBaseCase, endlessTable, notDynamic];
const GOAL_RULES = [reassignment, predicateAsFunction, unevaluatedArithmetic, comparedAsTerms];
const CLAUSE_RULES = [
  misspeltVariable,
  capitalisedConstant,
  commaForBar,
  nestedAccumulator,
  recursionAsFunction,
  uncalculatedCount,
];

function hintOnSlip({ slip, message, from, to, fix }: Diagnostic): Hint[] {
  return slip
    ? [{ code: slip, words: [message], text: "program", range: { from, to }, fix, isDiagnostic: true }]
    : [];
}

/** Where the run first tried the clause. */
function firstUse({ clause }: SourceClause, { record }: Trial): number | undefined {
  const answer = record.steps[record.answerSteps[0]]?.node;
  const onTheWay =
    answer && pathTo(answer).find(({ step }) => record.steps[step].alternative?.clause === clause);
  return (
    onTheWay?.step ??
    record.steps.find(({ name, alternative }) => name === "S3" && alternative?.clause === clause)?.number
  );
}

/** The likely mistakes, those that the run has met first. `trial` is null if the query could not be started. */
export function* hintsFor(setup: Setup, trial: Trial | null): Pausable<Hint[]> {
  const diagnostics: Diagnostic[] = trial?.session.diagnostics ?? [];
  const { notation } = trial?.session.world ?? (yield* declaredWorld(setup, diagnostics));
  // Whatever else is wrong may only follow from these.
  const slips = [...ruleAsQuery(setup, notation), ...diagnostics.flatMap(hintOnSlip)];
  if (slips.length > 0) return slips.slice(0, MOST_HINTS);
  const unloaded = setup.dialect.translate ? [] : missingLibrary(setup, notation, trial);
  if (unloaded.length > 0) return unloaded;
  const hints = trial ? [...unknownPredicate(trial), ...recurringGoal(trial)] : [];
  // The other rules know Prolog's syntax and built-ins.
  if (!trial || setup.dialect.translate) return hints;

  const loop = hints.findIndex(({ code }) => LOOP_CODES.has(code));
  if (loop >= 0) hints[loop] = yield* withTablingFix(hints[loop], trial);
  const mistaken = yield* mistakenOperator(trial);
  if (mistaken) return [...hints, mistaken];
  for (const rule of RUN_RULES) yield void hints.push(...rule(trial));
  hints.push(...(yield* outputBeforeCut(trial)));
  const { query, clauses } = trial;
  for (const sourceClause of [query, ...clauses.slice(0, MOST_CLAUSES)]) {
    const rules =
      sourceClause === query || sourceClause.clause?.isTranslated
        ? GOAL_RULES
        : [...GOAL_RULES, ...CLAUSE_RULES];
    for (const found of rules.flatMap((rule) => [...rule(sourceClause, trial)]))
      hints.push({
        ...found,
        step: found.step ?? (sourceClause.clause ? firstUse(sourceClause, trial) : undefined),
      });
    if (hints.length >= MOST_HINTS) break;
    yield;
  }
  // Where the program has another mistake, that is the likelier cause.
  if (hints.every(({ code }) => code === "arithmetic-too-early")) {
    const found = (yield* oneWayArithmetic(trial, hints.at(0))) ?? (yield* missingLabeling(trial));
    if (found) return [found];
  }
  // A misspelt variable has no value, and the other hints on its clause would only be about that.
  const misspelt = new Set(
    hints.filter(({ code }) => code === "misspelt-variable").map(({ range }) => range.from),
  );
  return hints
    .filter(({ code, range }) => code === "misspelt-variable" || !misspelt.has(range.from))
    .slice(0, MOST_HINTS);
}
