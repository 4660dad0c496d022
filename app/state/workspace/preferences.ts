// How this visitor likes the page. It is kept in the browser, and never put in a link.

import * as v from "valibot";
import { create } from "zustand";
import { isEmbedded, read, write } from "./browser-storage.ts";
import { DialectSchema, restore } from "./workspace.ts";

const KEY = "preferences";
/** Strides a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30] as const;
export const MAGNIFICATION = { least: 1, most: 3, step: 0.125 };

const PreferencesSchema = v.object({
  version: v.literal(1),
  theme: v.fallback(v.picklist(["system", "light", "dark"]), "system"),
  stride: v.fallback(v.picklist(["step", "reduction"]), "step"),
  speed: v.fallback(v.picklist(SPEEDS), 2),
  /** The one that the student last chose, which new programs take. */
  dialect: v.fallback(v.nullable(DialectSchema), null),
  /** The latest first. */
  queries: v.fallback(v.array(v.string()), []),
  /** How much larger Present makes things, and what it shows beside the tree. */
  magnification: v.fallback(
    v.pipe(v.number(), v.minValue(MAGNIFICATION.least), v.maxValue(MAGNIFICATION.most)),
    1.375,
  ),
  presented: v.fallback(
    v.array(
      v.picklist(["program", "domains", "tables", "goal", "stack", "flowchart", "effects", "sentence"]),
    ),
    ["program", "domains", "tables", "stack", "sentence"],
  ),
  hasSeenBackupAdvice: v.fallback(v.boolean(), false),
  /** For each group of panes, each pane's share. */
  layouts: v.fallback(v.record(v.string(), v.record(v.string(), v.number())), {}),
});

export type Preferences = v.InferOutput<typeof PreferencesSchema>;

export function restorePreferences(json: string): Preferences {
  return restore(PreferencesSchema, json) ?? v.parse(PreferencesSchema, { version: 1 });
}

export const usePreferences = create<Preferences>(() => restorePreferences(isEmbedded ? "" : read(KEY)));

/** If they cannot be saved, they still hold until the page is closed. */
export function prefer(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  if (isEmbedded) return;
  // Read afresh, so as not to undo what another tab has set.
  write(KEY, JSON.stringify({ ...restorePreferences(read(KEY)), ...changes }));
}
