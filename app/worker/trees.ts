// The worker's part in drawing trees.

import type { Drawer, TreeRequest } from "../../engine/inspection/drawing/drawer.ts";
import { Trees } from "../../engine/inspection/drawing/trees.ts";
import type { Viewer } from "../../engine/inspection/views/snapshot.ts";
import { views } from "./libraries.ts";

/** The run's search, the proof of one of its answers, the search on one side of a comparison, or that of Help's walk. */
export type TreeName =
  | { readonly kind: "search" | "walk" }
  | { readonly kind: "proof"; readonly answer: number }
  | { readonly kind: "compared"; readonly side: number };

export function treesOf(viewerFor: (name: TreeName) => Viewer | null | undefined) {
  const known = new WeakMap<Viewer, Trees>();
  const drawerOf = async (name: TreeName, revealed: number): Promise<Drawer | null> => {
    const proving = name.kind === "proof" && { ...name, ...(await views()) };
    const viewer = viewerFor(name);
    if (!viewer) return null;
    const trees = known.get(viewer) ?? new Trees(viewer);
    known.set(viewer, trees);
    return proving ? trees.proof(proving.answer, proving.proofSource) : trees.search(revealed);
  };
  return {
    tree: async (name: TreeName, request: TreeRequest) =>
      (await drawerOf(name, Math.max(request.cursor, request.revealed)))?.draw(request) ?? null,
    describeMark: async (name: TreeName, id: number, entry: number, revealed: number) =>
      (await drawerOf(name, revealed))?.describe({ id, entry }, revealed) ?? null,
  };
}
