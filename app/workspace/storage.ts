// Each saved program has a key of its own, so saving one cannot harm another.

import { restore, SavedSchema, type Workspace } from "./workspace.ts";

const PREFIX = "choicepoint:program:";

export interface SavedProgram {
  readonly id: string;
  readonly savedAt: number;
  readonly workspace: Workspace;
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** Returns false if the browser's storage is full or blocked. */
export function save(id: string, workspace: Workspace): boolean {
  try {
    localStorage.setItem(PREFIX + id, JSON.stringify({ version: 1, savedAt: Date.now(), workspace }));
    return true;
  } catch {
    return false;
  }
}

/** The latest first. One that cannot be read is left where it is. */
export function savedPrograms(): SavedProgram[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    const programs = keys.flatMap((key) => {
      const saved = restore(SavedSchema, localStorage.getItem(key) ?? "");
      return saved
        ? [{ id: key.slice(PREFIX.length), savedAt: saved.savedAt, workspace: saved.workspace }]
        : [];
    });
    return programs.sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}
