// How the run is being looked at. A link carries `display`.

import { create } from "zustand";
import type { Shared } from "../workspace/workspace.ts";

export type Display = Pick<Shared, "view" | "isFirstOnly" | "terms">;

export const useDisplay = create<Display & { readonly isAskingWhy: boolean }>(() => ({
  view: "tree",
  isFirstOnly: false,
  terms: null,
  isAskingWhy: false,
}));

export function toggleWhyNot(): void {
  useDisplay.setState(({ isAskingWhy, view }) => ({
    view: "tree",
    isAskingWhy: view !== "tree" || !isAskingWhy,
  }));
}
