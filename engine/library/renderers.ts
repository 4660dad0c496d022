// The pictures that a program has asked for. They are apart from use_rendering/1, which is loaded on demand.

import { perWorld } from "../core/machine/world.ts";

/** Of two that both accept a value, the earlier says more about it. */
export const RENDERERS = ["chess", "sudoku", "table", "svgtree"] as const;
export type RendererName = (typeof RENDERERS)[number];

export interface RendererOptions {
  /** A table takes the first that has as many columns as it has. */
  readonly headers: readonly (readonly string[])[];
  /** Whether a whole list is drawn as a tree. */
  readonly takesLists: boolean;
}

export const renderersOf = perWorld(() => ({
  wanted: new Map<RendererName, RendererOptions>(),
  /** For the loader to report at the directive that has just run. */
  warnings: new Set<string>(),
}));
