import { savedFile } from "./files.ts";
import { newId, save } from "./storage.ts";
import { edit, NOT_SAVED, notify, useWorkspace } from "./store.ts";
import { newWorkspace } from "./workspace.ts";

/** Changes another file of the program on screen, where that came from: in its link, or among the saved programs. */
export function editFile(name: string, before: string, text: string): void {
  const { files = {}, dialect } = useWorkspace.getState().workspace;
  if (Object.hasOwn(files, name)) return edit({ files: { ...files, [name]: text } });
  const saved = savedFile(name);
  const workspace = saved?.workspace ?? newWorkspace({ name, program: text, query: "", dialect });
  const id = saved?.workspace.program === before ? saved.id : newId();
  if (saved && id !== saved.id)
    notify(`Another tab has changed ${name}. Both versions are under Programs, and this one counts.`);
  const savedAt = Math.max(Date.now(), (saved?.savedAt ?? 0) + 1);
  if (!save(id, { ...workspace, program: text }, savedAt)) notify(NOT_SAVED);
  // A new object is what marks the run and the tests as out of date.
  edit({ files: { ...files } });
}
