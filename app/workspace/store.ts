import { create } from "zustand";
import { newId, save } from "./storage.ts";
import { newWorkspace, type Workspace } from "./workspace.ts";

interface WorkspaceState {
  readonly workspace: Workspace;
  /** Where edits are saved. A link or an example has none until it is first edited, and then gets a new one. */
  readonly id: string | null;
  /** Goes up each time that another program is opened. */
  readonly opening: number;
  readonly notice: string | null;
}

export const useWorkspace = create<WorkspaceState>(() => ({
  workspace: newWorkspace({ program: "", query: "" }),
  id: null,
  opening: 0,
  notice: null,
}));

let hasWarnedOfStorage = false;

export function edit(changes: Partial<Workspace>): void {
  const state = useWorkspace.getState();
  const workspace = { ...state.workspace, ...changes };
  const id = state.id ?? newId();
  useWorkspace.setState({ workspace, id });
  if (save(id, workspace)) {
    if (id !== state.id) rememberInHistory(id);
  } else if (!hasWarnedOfStorage) {
    hasWarnedOfStorage = true;
    notify(
      "This browser’s storage is full or blocked, so your work is not being saved. Share gives you a link that keeps it.",
    );
  }
}

/** So that reloading this tab opens this program, and not the link that it came from. */
export function rememberInHistory(id: string | null): void {
  history.replaceState({ id }, "", location.pathname + location.search);
}

export function notify(notice: string | null): void {
  useWorkspace.setState({ notice });
}
