import { openAtStep } from "../run/actions.ts";
import { EXAMPLES, fetchExample, type Example } from "./examples.ts";
import { LinkError, readFragment } from "./link.ts";
import { savedPrograms, type SavedProgram } from "./storage.ts";
import { edit, notify, rememberInHistory, useWorkspace } from "./store.ts";
import { newWorkspace, type Shared, type Workspace } from "./workspace.ts";
import { useDisplay } from "../views/store.ts";

function show(workspace: Workspace, id: string | null, step = 0, replies: Shared["replies"] = []): void {
  useWorkspace.setState(({ opening }) => ({ workspace, id, opening: opening + 1 }));
  openAtStep(step, replies);
}

export function openSaved({ workspace, id }: SavedProgram): void {
  rememberInHistory(id);
  show(workspace, id);
}

export function chooseDialect(dialect: Workspace["dialect"]): void {
  edit({ dialect });
  openAtStep(0);
}

export function openBlank(): void {
  rememberInHistory(null);
  show(newWorkspace({ program: "", query: "", dialect: useWorkspace.getState().workspace.dialect }), null);
}

export async function openExample(example: Example): Promise<void> {
  try {
    show(await fetchExample(example), null);
    rememberInHistory(null);
  } catch {
    notify(`The example “${example.title}” could not be fetched. Check the connection, and try again.`);
  }
}

/** Opens the link in the address, or else the visitor's own work, or else the first example. */
export async function openFromAddress(): Promise<void> {
  try {
    const shared = readFragment(location.hash);
    if (shared) {
      notify(null);
      useDisplay.setState({ view: shared.view, isFirstOnly: shared.isFirstOnly, terms: shared.terms });
      return show(newWorkspace(shared), null, shared.step, shared.replies);
    }
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    notify(`${error.message} Nothing of yours has been changed.`);
    if (useWorkspace.getState().opening > 0) return;
  }
  const saved = savedPrograms();
  const own = saved.find(({ id }) => id === (history.state as { id?: string } | null)?.id) ?? saved.at(0);
  if (own) openSaved(own);
  else await openExample(EXAMPLES[0]);
}
