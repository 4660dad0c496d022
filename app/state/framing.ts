// What is shown of a tree that is too large for all its words: the whole, or the current node's neighbours.

import { create } from "zustand";
import type { TreeRequest } from "../../engine/protocol.ts";

/**
 * A run begins `close`. Run gives an `overview`, and steps from there (`stepped`) keep it unless parts of it are
 * folded. `whole` is the user's own wish, and holds until the next run.
 */
export type Framing = "close" | "overview" | "stepped" | "whole";

export const FOLLOWS: Record<Framing, TreeRequest["follows"]> = {
  close: "shape",
  stepped: "summary",
  overview: undefined,
  whole: undefined,
};

/** `isFollowing` is what the tree on screen does. `wishes` counts the user's, each of which ends any zoom. */
export const useFraming = create(() => ({ framing: "close" as Framing, isFollowing: false, wishes: 0 }));

export function frame(framing: Framing): void {
  useFraming.setState(({ wishes }) => ({ framing, wishes: wishes + 1 }));
}

export function toggleFollowing(): void {
  frame(useFraming.getState().isFollowing ? "whole" : "close");
}

export function showOverview(): void {
  if (useFraming.getState().framing !== "whole") frame("overview");
}

/** A far jump on the timeline is for looking around, and so goes back to the overview that steps have left. */
export function noteMove(kind: "step" | "jump"): void {
  const { framing } = useFraming.getState();
  if (framing === "overview" || framing === "stepped")
    useFraming.setState({ framing: kind === "step" ? "stepped" : "overview" });
}
