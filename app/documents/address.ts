// Opens what the page's address names.

import { LinkError } from "../../engine/pure.ts";
import { chunkLoader } from "../ui/chunks/load-chunk.ts";
import { FIRST_EXAMPLE } from "./examples/first-example.ts";
import { fetchExample } from "./examples/files.ts";
import { openExample } from "./examples/open-example.ts";
import { loadFiles } from "./programs/load-files.ts";
import { useDisplay } from "../state/display.ts";
import { attemptAt, fromLink } from "../state/workspace/attempts.ts";
import { isEmbedded } from "../state/workspace/browser-storage.ts";
import { readFragment } from "../state/workspace/link.ts";
import { mayOpen, show } from "./opening/opening.ts";
import { revisit, type Visit } from "./opening/visits.ts";
import { beginOpening, type PendingOpening } from "./opening/pending-opening.ts";
import { takeCarriedWork } from "./opening/reloading.ts";
import { savedPrograms, type SavedProgram } from "../state/workspace/storage.ts";
import { notify, rememberInHistory, useWorkspace } from "../state/workspace/store.ts";
import { newWorkspace, type Shared } from "../state/workspace/workspace.ts";

const loadCatalogue = chunkLoader(() => import("./examples/catalogue.ts"));

/** The visitor's attempt, if the link sets its exercise or holds that very attempt. */
function workOn({ exercise, program }: Shared): SavedProgram | undefined {
  if (!exercise) return undefined;
  const own = attemptAt(exercise);
  return program === exercise.starter || program === own?.workspace.program ? own : undefined;
}

function showSaved(saved: SavedProgram, place: Visit["place"]): void {
  rememberInHistory(saved.id);
  show({ ...saved, place });
}

/** Returns false if the address names nothing to open. */
async function openLink(pending: PendingOpening, place: Visit["place"]): Promise<boolean> {
  const named = new URLSearchParams(location.hash.slice(1) || location.search);
  const name = named.get("example");
  if (name !== null) {
    const isNamed = (each: { name: string }) => each.name === name.toLowerCase().replace(/\W+$/, "");
    const example = [FIRST_EXAMPLE].find(isNamed) ?? (await loadCatalogue()).EXAMPLES.find(isNamed);
    if (!example) throw new LinkError(`There is no example called “${name}”. Examples lists them all.`);
    const workspace = await fetchExample(example);
    named.delete("embed");
    if (mayOpen(pending, example.title))
      show({
        workspace: { ...workspace, query: named.get("query") ?? workspace.query },
        origin: `#${named}`,
        place,
      });
    return true;
  }
  const shared = readFragment(location.hash);
  if (shared) {
    useDisplay.setState({ view: shared.view, isFirstOnly: shared.isFirstOnly, terms: shared.terms });
    const resumed = workOn(shared);
    const { query, dialect, settings, step, replies } = shared;
    if (!resumed) show({ workspace: fromLink(newWorkspace(shared)), step, replies, place });
    else if (shared.program === shared.exercise?.starter) showSaved(resumed, place);
    else
      show({
        ...resumed,
        workspace: { ...resumed.workspace, query, dialect, settings },
        step,
        replies,
        place,
      });
    return true;
  }
  const fields = new URLSearchParams(location.search);
  fields.delete("embed");
  if (!fields.has("src")) return false;
  const { fetchProgram } = await loadFiles();
  const workspace = await fetchProgram(fields);
  if (mayOpen(pending, workspace.name)) show({ workspace, origin: `?${fields}`, place });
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
export const openFromAddress = () => revisit(openEntry);

async function openEntry(id: string | null, visit: Visit | null): Promise<void> {
  const pending = beginOpening();
  const { workspace = null, origin = null, place = null } = visit ?? {};
  try {
    notify(null);
    if (openCarriedWork() || (await openLink(pending, place))) return;
  } catch (error) {
    if (pending.isSuperseded()) return;
    notify(`${(error as Error).message} Nothing of yours has been changed.`);
    if (useWorkspace.getState().opening > 0 || isEmbedded) return;
  }
  if (workspace) return show({ workspace, origin: origin ?? undefined, place });
  const saved = isEmbedded ? [] : savedPrograms();
  const own = saved.find((each) => each.id === id) ?? saved.at(0);
  if (own) showSaved(own, place);
  else await openExample(FIRST_EXAMPLE);
}
