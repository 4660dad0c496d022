import { LinkError } from "../../engine/session/files/link.ts";
import { EXAMPLES, type Example } from "../examples/catalogue.ts";
import { fetchExample } from "../examples/files.ts";
import { loadFiles } from "../programs/load-files.ts";
import { openAtStep } from "../run/actions.ts";
import { useDisplay } from "../views/store.ts";
import { attemptAt, fromLink } from "./attempts.ts";
import { isEmbedded } from "./browser-storage.ts";
import { readFragment } from "./link.ts";
import { beginOpening, type PendingOpening } from "./pending-opening.ts";
import { takeCarriedWork } from "./reloading.ts";
import { savedPrograms, type SavedProgram } from "./storage.ts";
import { edit, notify, rememberInHistory, useWorkspace } from "./store.ts";
import { newWorkspace, type Shared, type Workspace } from "./workspace.ts";

interface Opening extends Partial<SavedProgram>, Partial<Pick<Shared, "step" | "replies">> {
  readonly workspace: Workspace;
  readonly origin?: string;
}

function show({ workspace, id, savedAt = 0, origin, step = 0, replies = [] }: Opening): void {
  // Whoever follows a link has come to see its step.
  useDisplay.setState({
    mode: "run",
    pane: workspace.exercise ? "task" : location.hash || location.search ? "views" : "code",
  });
  useWorkspace.setState(({ opening }) => ({
    workspace,
    id: id ?? null,
    savedAt,
    origin: origin ?? null,
    opening: opening + 1,
  }));
  openAtStep(step, replies);
}

export function openSaved(saved: SavedProgram): void {
  rememberInHistory(saved.id);
  show(saved);
}

export function chooseDialect(dialect: Workspace["dialect"]): void {
  edit({ dialect });
  openAtStep(0);
}

export function openNew(workspace: Workspace, origin?: string): void {
  rememberInHistory(null);
  show({ workspace, origin });
}

export function openBlank(): void {
  openNew(newWorkspace({ program: "", query: "", dialect: useWorkspace.getState().workspace.dialect }));
}

/** If an edit is what stands in the way, the user is told, since they may still be waiting. */
function mayOpen(pending: PendingOpening, title: string): boolean {
  if (pending.isSuperseded()) return false;
  if (pending.isEdited())
    notify(`“${title}” was not opened, because you made changes here while it was on its way.`);
  return !pending.isEdited();
}

export async function openExample(example: Example): Promise<void> {
  const pending = beginOpening();
  try {
    const workspace = await fetchExample(example);
    if (mayOpen(pending, example.title)) openNew(workspace, `#example=${example.name}`);
  } catch (error) {
    if (!pending.isSuperseded()) notify((error as Error).message);
  }
}

/** The visitor's attempt, if the link sets its exercise or holds that very attempt. */
function workOn({ exercise, program }: Shared): SavedProgram | undefined {
  if (!exercise) return undefined;
  const own = attemptAt(exercise);
  return program === exercise.starter || program === own?.workspace.program ? own : undefined;
}

/** Returns false if the address names nothing to open. */
async function openLink(pending: PendingOpening): Promise<boolean> {
  const named = new URLSearchParams(location.hash.slice(1) || location.search);
  const name = named.get("example");
  if (name !== null) {
    const example = EXAMPLES.find((each) => each.name === name.toLowerCase().replace(/\W+$/, ""));
    if (!example) throw new LinkError(`There is no example called “${name}”. Examples lists them all.`);
    const workspace = await fetchExample(example);
    named.delete("embed");
    if (mayOpen(pending, example.title))
      show({
        workspace: { ...workspace, query: named.get("query") ?? workspace.query },
        origin: `#${named}`,
      });
    return true;
  }
  const shared = readFragment(location.hash);
  if (shared) {
    useDisplay.setState({ view: shared.view, isFirstOnly: shared.isFirstOnly, terms: shared.terms });
    const resumed = workOn(shared);
    const { query, dialect, settings, step, replies } = shared;
    if (!resumed) show({ workspace: fromLink(newWorkspace(shared)), step, replies });
    else if (shared.program === shared.exercise?.starter) openSaved(resumed);
    else show({ ...resumed, workspace: { ...resumed.workspace, query, dialect, settings }, step, replies });
    return true;
  }
  const fields = new URLSearchParams(location.search);
  fields.delete("embed");
  if (!fields.has("src")) return false;
  const { fetchProgram } = await loadFiles();
  const workspace = await fetchProgram(fields);
  if (mayOpen(pending, workspace.name)) show({ workspace, origin: `?${fields}` });
  return true;
}

function openCarriedWork(): boolean {
  const carried = takeCarriedWork();
  if (!carried) return false;
  const { shown, id, savedAt, origin } = carried;
  const { view, isFirstOnly, terms, step, replies } = shown;
  useDisplay.setState({ view, isFirstOnly, terms });
  show({
    workspace: newWorkspace(shown),
    id: id ?? undefined,
    savedAt,
    origin: origin ?? undefined,
    step,
    replies,
  });
  return true;
}

/** Opens the link in the address, or else the visitor's own work, or else the first example. */
export async function openFromAddress(): Promise<void> {
  const pending = beginOpening();
  try {
    notify(null);
    if (openCarriedWork() || (await openLink(pending))) return;
  } catch (error) {
    if (pending.isSuperseded()) return;
    notify(`${(error as Error).message} Nothing of yours has been changed.`);
    if (useWorkspace.getState().opening > 0 || isEmbedded) return;
  }
  const saved = isEmbedded ? [] : savedPrograms();
  const own = saved.find(({ id }) => id === (history.state as { id?: string } | null)?.id) ?? saved.at(0);
  if (own) openSaved(own);
  else await openExample(EXAMPLES[0]);
}
