// Turns an instructor's workspace into an exercise.

import type { QuestionKind } from "../../../engine/protocol.ts";
import { ask } from "../../worker/client.ts";
import { filesOf, neededFiles, optionsOf } from "../../state/workspace/files.ts";
import { newWorkspace, type Workspace } from "../../state/workspace/workspace.ts";

export interface Draft {
  readonly form: "checks" | "questions";
  readonly task: string;
  readonly starter: string;
  /** One on each line. */
  readonly queries: string;
  readonly kinds: QuestionKind[];
  readonly isOrdered: boolean;
}

/** Throws, in words for the instructor, if the draft makes no exercise. */
export async function exerciseFrom(
  { form, task, starter, kinds, isOrdered, ...draft }: Draft,
  solution: Workspace,
): Promise<Workspace> {
  const { dialect, settings } = solution;
  if (form === "questions") {
    const { program, query, keptQueries } = solution;
    if (kinds.length === 0 || query.trim() === "")
      throw new Error("It needs a query, and at least one kind of question.");
    return newWorkspace({
      program,
      query,
      keptQueries,
      files: neededFiles(solution, filesOf(solution)),
      dialect,
      settings,
      exercise: { task, starter: program, kinds, checks: [], isOrdered },
    });
  }
  const queries = draft.queries
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  if (queries.length === 0) throw new Error("It needs at least one check query.");
  if (starter.trim() === solution.program.trim())
    throw new Error("The starter code is the whole solution. Take out what students are to write.");
  const outcomes =
    (await ask((engine) => engine.outcomes(optionsOf({ ...solution, keptQueries: [] }), queries))) ?? [];
  const checks = outcomes.map(({ message, fault, ...outcome }, i) => {
    if (fault) throw new Error(`Your solution does not load. ${fault}`);
    if (outcome.end === "limit") throw new Error(`${queries[i]} does not come to an end with your program.`);
    // Other errors may be what the task asks for.
    if (/^(syntax|existence|resource)_error/.test(outcome.error ?? ""))
      throw new Error(`${queries[i]} raises an error. ${message}`);
    return { query: queries[i], ...outcome };
  });
  return newWorkspace({
    program: starter,
    query: queries[0],
    // Only what the student's own texts name: a file that the solution loads may be a part of it.
    files: neededFiles({ program: starter, query: queries.join(", ") }, filesOf(solution)),
    dialect,
    settings,
    exercise: { task, starter, kinds: [], checks, isOrdered },
  });
}
