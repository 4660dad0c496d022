// The questions that can be asked about a run. Each is answered from a short run of its own, whose steps are the same.

import type { Setup } from "../../session/session.ts";
import type { Hint } from "./hints/hint.ts";
import { hintsFor } from "./hints/index.ts";
import { loopIn, whyEndless, whyNoAnswer, type Explanation, type Loop } from "./slices.ts";
import type { Pausable } from "../../session/pausable.ts";
import { LOOP_CODES } from "./hints/loops.ts";
import { startOfRecursion } from "./recurrence.ts";
import { runTrial, type Trial } from "./trial.ts";

export interface Diagnosis {
  readonly hints: readonly Hint[];
  readonly loop: Loop | null;
  /** The step to show, should the run turn out to run away. It `isWrong` if a hint knows the mistake to be there. */
  readonly origin: { readonly step: number; readonly isWrong: boolean } | null;
}

function originOf(trial: Trial | null, hints: readonly Hint[], loop: Loop | null): Diagnosis["origin"] {
  if (trial?.end !== "limit") return null;
  const known = hints.find(({ code }) => LOOP_CODES.has(code))?.step;
  const step = known ?? loop?.step ?? startOfRecursion(trial)?.step;
  return step === undefined ? null : { step, isWrong: known !== undefined };
}

/** @param answers how many the run was asked for */
export function* diagnose(setup: Setup, answers?: number): Pausable<Diagnosis> {
  const trial = yield* runTrial(setup, undefined, answers);
  const [hints, loop] = [yield* hintsFor(setup, trial), trial && loopIn(trial)];
  return { hints, loop, origin: originOf(trial, hints, loop) };
}

export function* askWhy(setup: Setup, symptom: "failure" | "loop"): Pausable<Explanation | null> {
  const trial = yield* runTrial(setup);
  return trial && (yield* (symptom === "failure" ? whyNoAnswer : whyEndless)(trial));
}
