// How the run is being looked at. A link carries `display`.

import { create } from "zustand";
import type { Shared } from "./workspace/workspace.ts";

export type Display = Pick<Shared, "view" | "isFirstOnly" | "terms">;

interface DisplayState extends Display {
  readonly isAskingWhy: boolean;
  /** What the middle of the page is used for. */
  readonly mode: "run" | "practice" | "drills" | "comparison";
  /** The student is to say what comes next, so nothing may show it, or move the cursor there. */
  readonly isFutureHidden: boolean;
  readonly isPresenting: boolean;
  /** The tab that a narrow screen shows. */
  readonly pane: "task" | "code" | "views" | "model";
}

export const useDisplay = create<DisplayState>(() => ({
  view: "tree",
  isFirstOnly: false,
  terms: null,
  isAskingWhy: false,
  mode: "run",
  isFutureHidden: false,
  isPresenting: false,
  pane: "code",
}));

export function toggleWhyNot(): void {
  useDisplay.setState(({ isAskingWhy, view }) => ({
    view: "tree",
    isAskingWhy: view !== "tree" || !isAskingWhy,
  }));
}
