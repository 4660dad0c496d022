// Which text the program's pane shows. It follows the steps into other files, and back.

import { create } from "zustand";
import { useWorkspace } from "../workspace/store.ts";
import { useRun } from "./store.ts";

/** Null is the program itself. */
export const useShownFile = create<{ readonly name: string | null; readonly line?: number }>(() => ({
  name: null,
}));

export function showFile(name: string | null, line?: number): void {
  useShownFile.setState({ name, line });
}

useRun.subscribe(({ snapshot }, before) => {
  if (!snapshot || snapshot === before.snapshot) return;
  const { clause, subgoal } = snapshot.marks;
  // A step that points at no text leaves the one that is there. Whoever is typing keeps their editor.
  if ((clause ?? subgoal) && !document.activeElement?.closest(".program-editor [contenteditable=true]"))
    showFile(snapshot.file?.name ?? null);
});

useWorkspace.subscribe(({ opening }, before) => opening !== before.opening && showFile(null));
