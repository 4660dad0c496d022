// Which of the saved programs is the visitor's attempt at an exercise.

import { savedPrograms, type SavedProgram } from "./storage.ts";
import type { Exercise } from "./workspace.ts";

export function attemptAt(exercise: Exercise): SavedProgram | undefined {
  const wanted = JSON.stringify(exercise);
  return savedPrograms().find(({ workspace }) => JSON.stringify(workspace.exercise) === wanted);
}
