// An exercise's checks: queries, and what the instructor's solution made of them.

import type { Pausable } from "../../session/pausable.ts";
import type { Setup } from "../../session/session.ts";
import { code, counted, prose, type Prose } from "../../session/prose.ts";
import { boundedRun, type Outcome } from "./bounded-run.ts";

export interface Check extends Omit<Outcome, "message" | "fault"> {
  readonly query: string;
}

export function* outcomesOf(setup: Setup, queries: readonly string[]): Pausable<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const query of queries) outcomes.push((yield* boundedRun({ ...setup, query }))[0]);
  return outcomes;
}

/** Null if the check passes. */
function faultIn(got: Outcome, due: Check, isOrdered: boolean): Prose | null {
  if (got.fault) return [got.fault];
  if (got.error !== due.error)
    return got.error
      ? [`It raises an error. ${got.message}`]
      : prose`It should raise ${code(due.error ?? "")}.`;
  // Of endlessly many answers only the first are known, so their order decides which those are.
  if (isOrdered || due.end === "more") {
    const at = due.answers.findIndex((answer, i) => i < got.answers.length && answer !== got.answers[i]);
    if (at >= 0)
      return prose`Answer ${at + 1} should be ${code(due.answers[at])}, not ${code(got.answers[at])}.`;
  }
  const extra = got.answers.find((answer) => !due.answers.includes(answer));
  if (extra !== undefined)
    return due.answers.length === 0
      ? ["It should have no answer."]
      : prose`${code(extra)} should not be an answer. Expected: ${code(due.answers.slice(0, 4).join("; "))}${due.answers.length > 4 ? "; …" : ""}`;
  if (got.end === "limit" || (got.end === "more" && due.end !== "more"))
    return [`It does not come to an end, after ${counted(got.answers.length, "answer")}.`];
  const missing = due.answers.find((answer) => !got.answers.includes(answer));
  if (missing !== undefined) return prose`The answer ${code(missing)} is missing.`;
  if (isOrdered && got.answers.length !== due.answers.length)
    return [`It gives ${counted(got.answers.length, "answer")}, and should give ${due.answers.length}.`];
  return due.output === "" || got.output === due.output ? null : prose`It should write ${code(due.output)}`;
}

export function* faultsOf(
  setup: Setup,
  checks: readonly Check[],
  isOrdered: boolean,
): Pausable<(Prose | null)[]> {
  const outcomes = yield* outcomesOf(
    setup,
    checks.map(({ query }) => query),
  );
  return checks.map((check, i) => faultIn(outcomes[i], check, isOrdered));
}
