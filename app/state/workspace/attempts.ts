// Which of the saved programs is the visitor's attempt at an exercise.

import { savedPrograms, type SavedProgram } from "./storage.ts";
import type { Exercise, Workspace } from "./workspace.ts";

export function attemptAt(exercise: Exercise): SavedProgram | undefined {
  const wanted = JSON.stringify(exercise);
  const all = savedPrograms().filter(({ workspace }) => JSON.stringify(workspace.exercise) === wanted);
  const latest = (kind: Workspace["attempt"]) => all.find(({ workspace }) => workspace.attempt === kind);
  return latest("own") ?? latest("restored");
}

/** A link that holds anything but the starter code holds somebody's attempt. */
export function fromLink(workspace: Workspace): Workspace {
  const { exercise, program } = workspace;
  return { ...workspace, attempt: exercise && exercise.starter !== program ? "received" : "own" };
}

/** An archive may be the student's backup or a friend's, so it only fills a gap. */
export function fromArchive(workspace: Workspace): Workspace {
  const { exercise, attempt } = workspace;
  if (!exercise || attempt === "received") return workspace;
  return { ...workspace, attempt: attemptAt(exercise) ? "received" : "restored" };
}
