// Each query starts afresh. Those that have changed the database are remembered, so that the student can still keep them.

import { useMemo } from "react";
import { create } from "zustand";
import { edit, useWorkspace } from "../workspace/store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { statusOf } from "./status.ts";
import { useRun, type RunState } from "./store.ts";

type KeptQuery = Workspace["keptQueries"][number];

export interface Change {
  readonly kept: KeptQuery;
  /** The predicates that it has created. */
  readonly created: readonly string[];
}

const MOST_REMEMBERED = 20;

/** Those that have not been kept, the oldest first. */
export const useChanges = create<{ readonly changes: readonly Change[] }>(() => ({ changes: [] }));

export function forgetChanges(): void {
  useChanges.setState({ changes: [] });
}

function changeOf(run: RunState): Change | null {
  const { source, progress, answers, replies, revealed } = run;
  const status = statusOf(run);
  if (!source || !progress?.changes || revealed < progress.length) return null;
  const isOver = status === "done" || (status === "error" && !progress.isRecordFull);
  if (!isOver && status !== "open") return null;
  const kept = {
    query: source.query.trim(),
    ...(!isOver && { answers: answers.length }),
    ...(replies.length > 0 && { replies }),
  };
  return { kept, created: progress.changes.created };
}

/** Whether the run has failed for want of a predicate that an earlier query has asserted. */
export function useMissesChanges(): boolean {
  const error = useRun(({ progress }) => progress?.error?.term);
  return useChanges(({ changes }) =>
    changes.some(({ created }) => created.some((name) => error === `existence_error(procedure,${name})`)),
  );
}

/**
 * Whether a change could matter to a query. Only one that has done nothing but create predicates is known not to,
 * and only while neither the query nor the program names them.
 */
export function mayConcern({ kept, created }: Change, { program, query, keptQueries }: Workspace): boolean {
  const text = `${query} ${program}`;
  const hasOthersToChange = keptQueries.length > 0 || /\b(dynamic|assert[az]?)\b/.test(program);
  if (kept.query === query.trim() || created.length === 0 || hasOthersToChange) return true;
  const words = new Set(text.match(/\w+/g));
  return (
    words.has("listing") ||
    created.some((indicator) => {
      const name = indicator.replace(/\/\d+$/, "");
      return /^\w+$/.test(name) ? words.has(name) : true;
    })
  );
}

/** The changes are remembered through unrelated queries, but not offered under each of them. */
export function useOffersToKeep(): boolean {
  const source = useRun((run) => run.source);
  const changes = useChanges((state) => state.changes);
  return useMemo(() => changes.some((change) => !source || mayConcern(change, source)), [changes, source]);
}

export function keepChanges(): void {
  const { keptQueries, query } = useWorkspace.getState().workspace;
  const kept = useChanges.getState().changes.map((change) => change.kept);
  // As at a top level, the query that has been done makes way for the next.
  edit({ keptQueries: [...keptQueries, ...kept], query: kept.at(-1)?.query === query.trim() ? "" : query });
}

export function dropKeptQuery(index: number): void {
  edit({ keptQueries: useWorkspace.getState().workspace.keptQueries.toSpliced(index, 1) });
}

useRun.subscribe((run, before) => {
  if (run.progress === before.progress && run.revealed === before.revealed) return;
  const { program, keptQueries } = useWorkspace.getState().workspace;
  const change =
    run.source?.program === program && run.source.keptQueries === keptQueries ? changeOf(run) : null;
  if (!change) return;
  const others = useChanges.getState().changes.filter(({ kept }) => kept.query !== change.kept.query);
  useChanges.setState({ changes: [...others, change].slice(-MOST_REMEMBERED) });
});

useWorkspace.subscribe(({ workspace }, { workspace: before }) => {
  if (workspace.program !== before.program || workspace.keptQueries !== before.keptQueries) forgetChanges();
});
