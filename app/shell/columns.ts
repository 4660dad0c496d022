// The shares of the three columns. They are stored as one group, though the page nests two.

import type { Layout } from "react-resizable-panels";
import { prefer, usePreferences } from "../state/workspace/preferences.ts";

/** In percent of the window. The tree is to have two fifths of its area. */
const USUAL = { text: 24.5, views: 57, model: 18.5 };

export const savedLayout = (id: string): Layout | undefined => usePreferences.getState().layouts[id];

export function saveLayout(id: string, layout: Layout): void {
  prefer({ layouts: { ...usePreferences.getState().layouts, [id]: layout } });
}

export function columnShares(): { text: number; modelOfStage: number } {
  const { text, views, model } = { ...USUAL, ...savedLayout("columns") };
  return { text, modelOfStage: (100 * model) / (views + model) };
}

export function saveColumnShares(changes: Partial<ReturnType<typeof columnShares>>): void {
  const { text, modelOfStage } = { ...columnShares(), ...changes };
  const model = ((100 - text) * modelOfStage) / 100;
  saveLayout("columns", { text, views: 100 - text - model, model });
}
