// The worker's part in drawing trees.

import type { Drawer, TreeRequest } from "../../engine/inspection/drawing/drawer.ts";
import { Trees } from "../../engine/inspection/drawing/trees.ts";
import type { Viewer } from "../../engine/inspection/views/snapshot.ts";

/** The run's search, the proof of one of its answers, the search on one side of a comparison, or that of Help's walk. */
export type TreeName =
  | { readonly kind: "search" | "walk" }
  | { readonly kind: "proof"; readonly answer: number }
  | { readonly kind: "compared"; readonly side: number };

export function treesOf(viewerFor: (name: TreeName) => Viewer | null | undefined) {
  const known = new WeakMap<Viewer, Trees>();
  const drawerOf = (name: TreeName, revealed: number): Drawer | null => {
    const viewer = viewerFor(name);
    if (!viewer) return null;
    const trees = known.get(viewer) ?? new Trees(viewer);
    known.set(viewer, trees);
    return name.kind === "proof" ? trees.proof(name.answer) : trees.search(revealed);
  };
  return {
    tree: (name: TreeName, request: TreeRequest) =>
      drawerOf(name, Math.max(request.cursor, request.revealed))?.draw(request) ?? null,
    describeMark: (name: TreeName, id: number, entry: number, revealed: number) =>
      drawerOf(name, revealed)?.describe({ id, entry }, revealed) ?? null,
  };
}
