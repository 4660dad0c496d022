// How this visitor likes the page. It is kept in the browser, and never put in a link.

import * as v from "valibot";
import { create } from "zustand";
import { restore } from "./workspace.ts";

const KEY = "choicepoint:preferences";
/** Strides a second. */
export const SPEEDS = [0.5, 1, 2, 4, 10, 30] as const;

const PreferencesSchema = v.object({
  version: v.literal(1),
  theme: v.fallback(v.picklist(["system", "light", "dark"]), "system"),
  stride: v.fallback(v.picklist(["step", "reduction"]), "step"),
  speed: v.fallback(v.picklist(SPEEDS), 2),
  /** The latest first. */
  queries: v.fallback(v.array(v.string()), []),
  /** For each group of panes, each pane's share. */
  layouts: v.fallback(v.record(v.string(), v.record(v.string(), v.number())), {}),
});

export type Preferences = v.InferOutput<typeof PreferencesSchema>;

export function restorePreferences(json: string): Preferences {
  return restore(PreferencesSchema, json) ?? v.parse(PreferencesSchema, { version: 1 });
}

function stored(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

export const usePreferences = create<Preferences>(() => restorePreferences(stored()));

export function prefer(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(usePreferences.getState()));
  } catch {
    // They still hold until the page is closed.
  }
}
