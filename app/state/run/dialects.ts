// Changing the dialect by the student's own wish, which is remembered.

import { prefer } from "../workspace/preferences.ts";
import { edit, useWorkspace } from "../workspace/store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { chooseDialect, run } from "./actions.ts";

export function adoptDialect(dialect: Workspace["dialect"]): void {
  prefer({ dialect });
  chooseDialect(dialect);
}

/** Takes up an offer, and shows at once what difference it makes. */
export function switchAndRun(dialect: Workspace["dialect"]): void {
  if (useWorkspace.getState().workspace.query.trim() === "") return adoptDialect(dialect);
  prefer({ dialect });
  edit({ dialect });
  run();
}
