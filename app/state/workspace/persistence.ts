// A browser may clear a site's storage unless it has agreed not to. Safari does after seven days without a visit.

import { prefer, usePreferences } from "./preferences.ts";
import { hasUnsavedWork } from "./storage.ts";
import { notify, useWorkspace } from "./store.ts";

/** In characters. Firefox puts the request to the user, and Chromium mostly refuses, so a keystroke is too early. */
const WRITTEN = { beforeRequest: 40, beforeAdvice: 500 };
/** The advice moves the editor down, so it waits for a pause in the typing. */
const PAUSE_MS = 4000;

export const BACKUP_ADVICE =
  "Browsers may clear saved work; Safari does after a week without a visit. To keep a copy, use Export all in Programs, or a link from Share.";

let request: Promise<boolean> | undefined;

/** Whether the browser agrees to keep the storage. It is asked once a visit, and cannot be without HTTPS. */
export function requestPersistence(): Promise<boolean> {
  return (request ??= navigator.storage?.persist?.().catch(() => false) ?? Promise.resolve(false));
}

async function adviseOnce(): Promise<void> {
  if ((await requestPersistence()) || usePreferences.getState().hasSeenBackupAdvice) return;
  if (useWorkspace.getState().notice || hasUnsavedWork()) return;
  prefer({ hasSeenBackupAdvice: true });
  notify(BACKUP_ADVICE);
}

export function protectSavedWork(): void {
  let written = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  useWorkspace.subscribe(({ workspace, opening }, before) => {
    if (opening !== before.opening || workspace === before.workspace) return;
    written += Math.max(0, workspace.program.length - before.workspace.program.length);
    if (written >= WRITTEN.beforeRequest || workspace.score) void requestPersistence();
    clearTimeout(timer);
    if (written >= WRITTEN.beforeAdvice) timer = setTimeout(() => void adviseOnce(), PAUSE_MS);
  });
}
