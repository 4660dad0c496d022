import { create } from "zustand";
import type { Prose } from "../../../engine/protocol.ts";
import { openAtStep } from "../../state/run/actions.ts";
import { useDisplay } from "../../state/display.ts";
import { ask } from "../../worker/client.ts";
import { attemptAt } from "../../state/workspace/attempts.ts";
import { openNew, openSaved } from "../../documents/opening/opening.ts";
import { edit, useWorkspace } from "../../state/workspace/store.ts";
import { optionsOf } from "../../state/workspace/files.ts";
import type { Workspace } from "../../state/workspace/workspace.ts";

interface ChecksState {
  /** Null for a check that passes. */
  readonly faults: readonly (Prose | null)[];
  readonly checked: Workspace | null;
  readonly isChecking: boolean;
  /** Why the checks of the program that was opened then could not be run. */
  readonly failure: { readonly opening: number; readonly reason: string } | null;
}

export const useChecks = create<ChecksState>(() => ({
  faults: [],
  checked: null,
  isChecking: false,
  failure: null,
}));

export function runChecks(): void {
  const { workspace, opening } = useWorkspace.getState();
  const { exercise } = workspace;
  if (!exercise) return;
  useChecks.setState({ isChecking: true, failure: null });
  // It is the program that is to be right, whatever has been asserted beside it.
  const options = optionsOf({ ...workspace, keptQueries: [] });
  ask((engine) => engine.faults(options, exercise.checks, exercise.isOrdered)).then(
    (faults) => {
      if (!faults) return;
      useChecks.setState({ faults, checked: workspace, isChecking: false });
      const now = useWorkspace.getState();
      const right = faults.filter((fault) => !fault).length;
      // Saving the same score again would look like an edit to another tab or player with this attempt.
      if (now.opening === opening && now.workspace.score?.right !== right)
        edit({ score: { right, of: faults.length } });
    },
    (error: Error) => useChecks.setState({ isChecking: false, failure: { opening, reason: error.message } }),
  );
}

export function stepInto(query: string): void {
  edit({ query });
  useDisplay.setState({ mode: "run", pane: "views" });
  openAtStep(0);
}

/** The earlier attempt stays among the saved programs. */
export function startOver(): void {
  const { workspace } = useWorkspace.getState();
  useChecks.setState({ checked: null });
  openNew({ ...workspace, program: workspace.exercise?.starter ?? "", score: null, attempt: "own" });
  edit({});
}

export function openOwnAttempt(): void {
  const { exercise } = useWorkspace.getState().workspace;
  const own = exercise && attemptAt(exercise);
  if (!own) return startOver();
  useChecks.setState({ checked: null });
  openSaved(own);
}
