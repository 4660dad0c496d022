import type { AnswerView } from "../../../engine/protocol.ts";
import type { RunState } from "./store.ts";

type Seen = Pick<RunState, "answers" | "revealed" | "progress">;

export function isAllRevealed({ revealed, progress }: Seen): boolean {
  return progress !== null && revealed >= progress.length;
}

export function revealedAnswers(run: Seen): readonly AnswerView[] {
  return isAllRevealed(run)
    ? run.answers
    : run.answers.filter(({ place }) => place && place.step <= run.revealed);
}

export type Status =
  "rest" | "running" | "stopped" | "budget" | "loop" | "lost" | "done" | "error" | "open" | "input";

/** Where the search stands, as far as the student has seen it. */
export function statusOf(run: RunState): Status {
  if (run.loss) return "lost";
  if (run.isRunning) return "running";
  if (!run.progress) return "rest";
  if (run.halt) return run.halt;
  if (run.progress.wanted && isAllRevealed(run)) return "input";
  if (run.progress.end && isAllRevealed(run)) return run.progress.end;
  return revealedAnswers(run).length > 0 ? "open" : "rest";
}

/** Whether the search has used up its memory, or has been long at work without coming to an end. */
export function isRunaway(run: RunState): boolean {
  const status = statusOf(run);
  const { error, isRecordFull = false } = run.progress ?? {};
  if (status === "error") return error?.term.startsWith("resource_error") ?? false;
  return status === "loop" || (["running", "stopped", "budget"].includes(status) && isRecordFull);
}
