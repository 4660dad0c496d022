// Each saved program has a key of its own, so saving one cannot harm another.

import { keys, read, remove, write } from "./browser-storage.ts";
import { restore, SavedSchema, type Workspace } from "./workspace.ts";

const PREFIX = "program:";

export interface SavedProgram {
  readonly id: string;
  readonly savedAt: number;
  readonly workspace: Workspace;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** Returns false if the browser's storage is full or blocked. */
export function save(id: string, workspace: Workspace, savedAt = Date.now()): boolean {
  return write(PREFIX + id, JSON.stringify({ version: 1, savedAt, workspace }));
}

export function savedProgram(id: string): SavedProgram | null {
  const saved = restore(SavedSchema, read(PREFIX + id));
  return saved && { id, savedAt: saved.savedAt, workspace: saved.workspace };
}

export function forget(id: string): void {
  remove(PREFIX + id);
}

/** The latest first. One that cannot be read is left where it is. */
export function savedPrograms(): SavedProgram[] {
  return keys()
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => savedProgram(key.slice(PREFIX.length)) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}
