import { openAtStep } from "../run/actions.ts";
import { EXAMPLES, type Example } from "../examples/catalogue.ts";
import { fetchExample } from "../examples/files.ts";
import { LinkError, readFragment } from "./link.ts";
import { savedPrograms, type SavedProgram } from "./storage.ts";
import { edit, notify, rememberInHistory, useWorkspace } from "./store.ts";
import { newWorkspace, type Shared, type Workspace } from "./workspace.ts";
import { useDisplay } from "../views/store.ts";

function show(workspace: Workspace, id: string | null, step = 0, replies: Shared["replies"] = []): void {
  useDisplay.setState({ mode: "run", pane: workspace.exercise ? "task" : location.hash ? "views" : "code" });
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

export function openNew(workspace: Workspace): void {
  rememberInHistory(null);
  show(workspace, null);
}

export function openBlank(): void {
  openNew(newWorkspace({ program: "", query: "", dialect: useWorkspace.getState().workspace.dialect }));
}

export async function openExample(example: Example): Promise<void> {
  try {
    openNew(await fetchExample(example));
  } catch {
    notify(`The example “${example.title}” could not be fetched. Check the connection, and try again.`);
  }
}

/** What the visitor has already done on the exercise that a link sets. */
function workOn({ exercise, program }: Shared): SavedProgram | undefined {
  if (exercise?.starter !== program) return undefined;
  return savedPrograms().find(
    ({ workspace }) => JSON.stringify(workspace.exercise) === JSON.stringify(exercise),
  );
}

/** Opens the link in the address, or else the visitor's own work, or else the first example. */
export async function openFromAddress(): Promise<void> {
  try {
    const shared = readFragment(location.hash);
    if (shared) {
      notify(null);
      useDisplay.setState({ view: shared.view, isFirstOnly: shared.isFirstOnly, terms: shared.terms });
      const resumed = workOn(shared);
      return resumed ? openSaved(resumed) : show(newWorkspace(shared), null, shared.step, shared.replies);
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
