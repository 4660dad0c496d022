// The questions that can be asked about a run. Each is answered from a short run of its own, whose steps are the same.

import type { Setup } from "../../session/session.ts";
import type { Hint } from "./hints/hint.ts";
import { hintsFor } from "./hints/index.ts";
import { loopIn, whyEndless, whyNoAnswer, type Explanation, type Loop } from "./slices.ts";
import type { Pausable } from "../../session/pausable.ts";
import { runTrial } from "./trial.ts";

export interface Diagnosis {
  readonly hints: readonly Hint[];
  readonly loop: Loop | null;
}

/** @param answers how many the run was asked for */
export function* diagnose(setup: Setup, answers?: number): Pausable<Diagnosis> {
  const trial = yield* runTrial(setup, undefined, answers);
  return { hints: yield* hintsFor(setup, trial), loop: trial && loopIn(trial) };
}

export function* askWhy(setup: Setup, symptom: "failure" | "loop"): Pausable<Explanation | null> {
  const trial = yield* runTrial(setup);
  return trial && (yield* (symptom === "failure" ? whyNoAnswer : whyEndless)(trial));
}
