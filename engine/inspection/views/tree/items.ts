import type { Place } from "../places.ts";
import type { Code, Prose } from "../../../session/prose.ts";

/** One thing to draw in the search tree. */
export interface TreeItem extends Place {
  /** The same for the same thing at every step. */
  readonly key: string;
  readonly parent: string | null;
  /**
   * A node is a `goal`, or an `answer` once only that is left. A `dead-end` is a try that made no node.
   * An alternative is `waiting` on ChPSt, up `next`, or `cut`. A `summary` stands for folded branches, a `gap` for a chain.
   */
  readonly kind: "goal" | "answer" | "dead-end" | "waiting" | "next" | "cut" | "summary" | "gap";
  readonly lines: readonly Code[];
  /** The label of the edge from the parent. */
  readonly edge: readonly Code[];
  readonly note?: { readonly text: Prose; readonly tone: "failure" | "error" | "success" };
  /** Between the root and the current node. */
  readonly isOnPath?: boolean;
  readonly isCurrent?: boolean;
  /** The number of its entry on ChPSt. */
  readonly choicePoint?: number;
  /** The step that removed a `cut` alternative. */
  readonly cutAt?: number;
  /** In a proof: why the goal holds. */
  readonly reason?: string;
  /** The inner searches that it is in, the outermost first. */
  readonly frames?: readonly Frame[];
}

export interface Frame {
  readonly key: string;
  readonly title: string;
}

/** How often the user has opened each folded item, by key. The text of an item has the key `text-KEY`. */
export type Opened = Readonly<Record<string, number>>;

export interface TreeRequest {
  readonly opened: Opened;
  /** Each node shows its first subgoal and no more. */
  readonly isFirstOnly: boolean;
  /** For paper, where nothing can be opened. The number of items is then not bounded. */
  readonly isUnfolded?: boolean;
}
