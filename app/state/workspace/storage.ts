// Each saved program has a key of its own, so saving one cannot harm another.

import { keys, read, remove, write } from "./browser-storage.ts";
import { restore, SavedSchema, type Workspace } from "./workspace.ts";

const PREFIX = "program:";

export interface SavedProgram {
  readonly id: string;
  readonly savedAt: number;
  readonly workspace: Workspace;
  readonly isInMemoryOnly?: boolean;
}

/** What the storage would not take. It lasts as long as the page. */
const refused = new Map<string, SavedProgram>();

export const hasUnsavedWork = () => refused.size > 0;
export const unsavedPrograms = () => [...refused.values()];

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** Returns false if the browser's storage is full or blocked. */
export function save(id: string, workspace: Workspace, savedAt = Date.now()): boolean {
  const isSaved = write(PREFIX + id, JSON.stringify({ version: 1, savedAt, workspace }));
  if (isSaved) refused.delete(id);
  else refused.set(id, { id, savedAt, workspace, isInMemoryOnly: true });
  return isSaved;
}

export function savedProgram(id: string): SavedProgram | null {
  const saved = restore(SavedSchema, read(PREFIX + id));
  return refused.get(id) ?? (saved && { id, savedAt: saved.savedAt, workspace: saved.workspace });
}

export function forget(id: string): void {
  refused.delete(id);
  remove(PREFIX + id);
}

/** The latest first. One that cannot be read is left where it is. */
export function savedPrograms(): SavedProgram[] {
  const stored = keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  return [...new Set([...stored, ...refused.keys()])]
    .flatMap((id) => savedProgram(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}
