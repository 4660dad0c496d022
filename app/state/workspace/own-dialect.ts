// The dialect that the student has chosen, and the programs that take it.

import { usePreferences } from "./preferences.ts";
import { edit, useWorkspace } from "./store.ts";
import type { Workspace } from "./workspace.ts";

/** Shorter lines, such as a closing bracket, turn up in any program. */
const TELLING_LINE = 8;
const MOST_KEPT = 0.2;

/** Until the student has chosen one, a new program goes on in the dialect of the last. */
export function dialectForNew(): Workspace["dialect"] {
  return usePreferences.getState().dialect ?? useWorkspace.getState().workspace.dialect;
}

/** Whether the program is a bundled example, as it came. */
export function isExample(): boolean {
  return useWorkspace.getState().origin?.startsWith("#example=") ?? false;
}

/** Whether next to nothing of the example is left in the text. */
export function isWrittenOver(example: string, text: string): boolean {
  const lines = example.split("\n").filter((line) => line.trim().length >= TELLING_LINE);
  return lines.filter((line) => text.includes(line.trim())).length <= lines.length * MOST_KEPT;
}

/** The example that this opening began with, until it is written over. */
let began: { readonly opening: number; readonly program: string } | null = null;

/** What replaces an example is a new program. An example that is about another dialect keeps that one. */
export function editProgram(program: string): void {
  const { workspace, opening } = useWorkspace.getState();
  if (isExample()) began = { opening, program: workspace.program };
  if (began?.opening !== opening || !isWrittenOver(began.program, program)) return edit({ program });
  began = null;
  const isFree = workspace.dialect === "prolog" && !workspace.exercise;
  edit({ program, dialect: isFree ? dialectForNew() : workspace.dialect });
}
