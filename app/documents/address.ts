// Opens what the page's address names.

import { LinkError } from "../../engine/pure.ts";
import { EXAMPLES } from "./examples/catalogue.ts";
import { fetchExample } from "./examples/files.ts";
import { openExample } from "./examples/open-example.ts";
import { loadFiles } from "./programs/load-files.ts";
import { useDisplay } from "../state/display.ts";
import { attemptAt, fromLink } from "../state/workspace/attempts.ts";
import { isEmbedded } from "../state/workspace/browser-storage.ts";
import { readFragment } from "../state/workspace/link.ts";
import { mayOpen, openSaved, show } from "./opening/opening.ts";
import { beginOpening, type PendingOpening } from "./opening/pending-opening.ts";
import { takeCarriedWork } from "./opening/reloading.ts";
import { savedPrograms, type SavedProgram } from "../state/workspace/storage.ts";
import { notify, useWorkspace } from "../state/workspace/store.ts";
import { newWorkspace, type Shared } from "../state/workspace/workspace.ts";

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
